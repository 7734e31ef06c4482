import { expect, test } from 'vitest';
import { submitSignIn } from '../../support/actions';
import { marrow } from '../../support/integration';
import { createPerson, isSignedIn, newEmail } from '../../support/people';
import { bodyOf } from '../../support/reply';
import { teamWithBugs } from '../../support/team';

const setRank = ({ token }, { id }, isAdmin) =>
  marrow.rest(`/users/${id}`, { token, method: 'PATCH', body: { isAdmin } });

test('somebody who is shut out loses every way in, and their comments keep their name', async () => {
  const { project, people, comment } = await teamWithBugs('owner');
  const [leaver] = people;
  await comment(leaver, 'Mine');
  bodyOf(await project.rest('/bugs/1', { method: 'PATCH', body: { assignee: leaver.email } }));
  bodyOf(await setRank(marrow.address, leaver, true));
  const other = await marrow.createProject();
  bodyOf(await other.rest('/invitations', { body: { email: leaver.email, role: 'viewer' } }));
  bodyOf(await other.rest('/invitations', { token: leaver.token, body: { email: newEmail(), role: 'owner' } }));
  const reset = async () => bodyOf(await marrow.rest('/password-resets', { body: { email: leaver.email } })).token;
  const complete = (token) => marrow.rest('/password-resets/complete', { body: { token, password: leaver.password } });
  const earlierLink = await reset();

  expect(bodyOf(await marrow.rest(`/users/${leaver.id}/shut-out`, { method: 'POST' }))).toMatchObject({
    isAdmin: false,
    canSignIn: false,
  });
  expect(await isSignedIn(leaver.cookie)).toBe(false);
  expect((await marrow.rest('/account', { token: leaver.token })).status).toBe(401);
  expect((await submitSignIn(marrow, leaver)).refusal).toBe('wrong_credentials');
  expect((await complete(earlierLink)).status).toBe(410);
  expect(bodyOf(await other.rest('/invitations')).items).toEqual([]);
  expect(bodyOf(await project.rest('/members')).items.map(({ id }) => id)).not.toContain(leaver.id);
  expect(bodyOf(await project.rest('/bugs/1')).assignee).toBeNull();
  expect(bodyOf(await project.rest('/bugs/1/comments')).items).toMatchObject([{ author: { email: leaver.email } }]);

  await complete(await reset());
  expect((await submitSignIn(marrow, leaver)).redirect).toBe('/');
});

test('a former administrator keeps no reset link, and no bug of a project that is not theirs', async () => {
  const [own, foreign] = [await teamWithBugs('member'), await teamWithBugs('member')];
  const [[former], [victim]] = [own.people, foreign.people];
  bodyOf(await setRank(marrow.address, former, true));
  for (const { project } of [own, foreign]) {
    bodyOf(await project.rest('/bugs/1', { token: former.token, method: 'PATCH', body: { assignee: former.email } }));
  }
  const { token } = bodyOf(
    await marrow.rest('/password-resets', { token: former.token, body: { email: victim.email } }),
  );

  bodyOf(await setRank(marrow.address, former, false));
  const completed = await marrow.rest('/password-resets/complete', { body: { token, password: 'taken over by now' } });
  expect(completed.status).toBe(410);
  expect(bodyOf(await own.project.rest('/bugs/1')).assignee).toBe(former.email);
  expect(bodyOf(await foreign.project.rest('/bugs/1')).assignee).toBeNull();
  expect(
    await marrow.sql('SELECT FROM watchers WHERE (project_id, user_id) = ($1, $2)', [foreign.project.id, former.id]),
  ).toEqual([]);
});

test('of two administrators who unmake each other at once, one remains', async () => {
  const [ada, bob] = [await createPerson({ isAdmin: true }), await createPerson({ isAdmin: true })];
  expect((await setRank(ada, ada, false)).json.error.code).toBe('own_account');
  expect((await setRank(ada, { id: 'nobody' }, false)).status).toBe(404);
  const misspelt = await marrow.rest(`/users/${bob.id}`, { method: 'PATCH', body: { isAdmin: true, admin: false } });
  expect(misspelt.json.error.fields).toEqual(['admin']);
  const replies = await Promise.all([setRank(ada, bob, false), setRank(bob, ada, false)]);
  expect(replies.map(({ status }) => status).sort()).toEqual([200, 403]);
});
