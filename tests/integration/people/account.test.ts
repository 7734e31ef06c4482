import { expect, test } from 'vitest';
import { callAction, submitSignIn, submitted } from '../../support/actions';
import { marrow } from '../../support/integration';
import { createPerson, isSignedIn, openSession } from '../../support/people';
import { bodyOf, cookiesOf } from '../../support/reply';

const password = 'another long password';
const complete = async (token) =>
  (await marrow.request('/api/rest/v1/password-resets/complete', { body: { token, password } })).status;
const issue = async ({ email }) => bodyOf(await marrow.rest('/password-resets', { body: { email } })).token;

const maySignIn = async (person) => isSignedIn(cookiesOf(await submitSignIn(marrow, person)));

test('a reset link from the command line works once, and ends every session and API token', async () => {
  const person = await createPerson();
  const { link } = await marrow.cliJson(['user', 'reset-link', person.email]);
  const token = new URL(link).searchParams.get('token');
  expect(JSON.stringify(await marrow.sql('SELECT * FROM password_resets'))).not.toContain(token);
  expect(await isSignedIn(person.cookie)).toBe(true);
  expect((await Promise.all([complete(token), complete(token)])).sort()).toEqual([204, 410]);
  expect(await isSignedIn(person.cookie)).toBe(false);
  expect((await marrow.rest('/account', { token: person.token })).status).toBe(401);
  expect(await maySignIn(person)).toBe(false);
  expect(await maySignIn({ ...person, password })).toBe(true);
});

test('a reset link ends when it is replaced or expires', async () => {
  const person = await createPerson();
  const [replaced, expired] = [await issue(person), await issue(person)];
  expect(await complete(replaced)).toBe(410);
  await marrow.sql("UPDATE password_resets SET expires_at = now() - interval '1 second' WHERE user_id = $1", [
    person.id,
  ]);
  expect(await complete(expired)).toBe(410);
});

test('a change of password takes the current one, and ends other sessions and reset links', async () => {
  const person = await createPerson();
  const [other, reset] = [await openSession(person), await issue(person)];
  const change = (currentPassword) =>
    callAction(
      marrow,
      '/account',
      'app/(app)/account/actions.ts#changeOwnPassword',
      submitted({ currentPassword, password }),
      { cookie: person.cookie },
    );
  expect((await change('a guess')).refusal).toBe('wrong_password');
  expect(await isSignedIn(other)).toBe(true);
  await change(person.password);
  expect([await isSignedIn(person.cookie), await isSignedIn(other), await complete(reset)]).toEqual([true, false, 410]);
  expect(await maySignIn({ ...person, password })).toBe(true);
});

test('a token notes its use, and only its holder can revoke it', async () => {
  const [{ token }, stranger] = await Promise.all([createPerson(), createPerson()]);
  const made = bodyOf(await marrow.rest('/account/tokens', { token, body: { name: 'CI' } }));
  const listed = async () => bodyOf(await marrow.rest('/account/tokens', { token })).items.at(-1);
  const use = async () => (await marrow.rest('/account', { token: made.token })).status;
  const revoke = async (as) =>
    (await marrow.rest(`/account/tokens/${made.id}`, { method: 'DELETE', token: as })).status;
  expect(await listed()).toEqual({ id: made.id, name: 'CI', createdAt: made.createdAt, usedAt: null });
  expect([await revoke(stranger.token), await use()]).toEqual([404, 200]);
  expect(Date.parse((await listed()).usedAt)).toBeGreaterThanOrEqual(Date.parse(made.createdAt));
  expect([await revoke(token), await use()]).toEqual([204, 401]);
});

test('a profile is saved in parts, and its locale sets the language of pages', async () => {
  const { token, cookie } = await createPerson();
  const save = (body) => marrow.rest('/account', { method: 'PATCH', token, body });
  bodyOf(await save({ editor: 'zed', checkoutFolder: 'C:\\code', commitEmails: ['Ada@laptop', 'ada@laptop'] }));
  expect(bodyOf(await save({ locale: 'de' }))).toMatchObject({
    locale: 'de',
    editor: 'zed',
    checkoutFolder: 'C:\\code',
    commitEmails: ['ada@laptop'],
  });
  expect((await marrow.request('/account', { headers: { cookie } })).text).toContain('<html lang="de"');
  expect((await save({ editor: 'ed', checkoutFolder: 'code' })).json.error.fields).toEqual([
    'editor',
    'checkoutFolder',
  ]);
  expect((await save({ isAdmin: true })).status).toBe(422);
});
