import { expect, onTestFinished, test } from 'vitest';
import { submitSignIn } from '../../support/actions';
import { startDirectory } from '../../support/directory';
import { privateServer } from '../../support/integration';
import { ADMIN } from '../../support/marrow';
import { cookiesOf } from '../../support/reply';

test('signs people in by LDAP, beside passwords', async () => {
  const directory = await startDirectory([
    { uid: 'ada', cn: 'Ada Lovelace', mail: 'Ada@example.com' },
    { uid: 'bob', cn: 'Bob', mail: 'bob@example.com' },
    { uid: 'printer', cn: 'Printer' },
  ]);
  onTestFinished(directory.stop);
  const server = await privateServer({ env: directory.env, args: ['--role', 'web'] });
  const outcomeOf = async (email, password = `${email}'s password`) => {
    const reply = await submitSignIn(server, { email, password });
    return (
      reply.refusal ??
      /\w+@example\.com/.exec((await server.request('/account', { headers: { cookie: cookiesOf(reply) } })).text)[0]
    );
  };

  expect([await outcomeOf('ada'), await outcomeOf('ADA@example.com', "ada's password")]).toEqual(
    Array(2).fill('ada@example.com'),
  );
  expect(await server.sql("SELECT name FROM users WHERE email LIKE 'ada%'")).toEqual([{ name: 'Ada Lovelace' }]);
  for (const [login, password] of [
    ['ada', 'wrong'],
    ['ada', ''],
    ['ad*', "ada's password"],
    ['nobody)(uid=ada', "ada's password"],
  ])
    expect(await outcomeOf(login, password), login).toBe('wrong_credentials');
  expect(await outcomeOf('printer')).toBe('no_verified_email');

  // Whoever invites an address can open its account. They must not share it with its owner.
  const invitation = await (
    await server.createProject()
  ).rest('/invitations', { body: { email: 'bob@example.com', role: 'viewer' } });
  const token = new URL(invitation.json.link).searchParams.get('token');
  await server.rest('/invitations/sign-up', { body: { token, password: 'the inviter chose this' } });
  expect(await outcomeOf('bob@example.com', 'the inviter chose this')).toBe('bob@example.com');
  expect([await outcomeOf('bob'), await outcomeOf('bob@example.com', 'the inviter chose this')]).toEqual([
    'bob@example.com',
    'wrong_credentials',
  ]);

  await directory.stop();
  expect([await outcomeOf('ada'), await outcomeOf(ADMIN.email, ADMIN.password)]).toEqual([
    'provider_failed',
    ADMIN.email,
  ]);
});
