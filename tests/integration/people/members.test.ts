import { expect, test } from 'vitest';
import { marrow } from '../../support/integration';
import { ADMIN } from '../../support/marrow';
import { createPerson, join, newEmail } from '../../support/people';
import { bodyOf } from '../../support/reply';

const { password } = ADMIN;
const codeOf = ({ status, json }) => json?.error?.code ?? status;

async function team(...roles) {
  const project = await marrow.createProject();
  // Its creator would be a further owner.
  await marrow.sql('DELETE FROM memberships WHERE project_id = $1', [project.id]);
  const people = await Promise.all(roles.map(async (role) => join(project, await createPerson(), role)));
  return {
    project,
    people,
    invite: ({ token }, email, role = 'member') => project.rest('/invitations', { token, body: { email, role } }),
    setRole: ({ token }, { id }, role) => project.rest(`/members/${id}`, { method: 'PATCH', token, body: { role } }),
    remove: ({ token }, { id }) => project.rest(`/members/${id}`, { method: 'DELETE', token }),
    roleOf: async ({ email }) =>
      bodyOf(await project.rest('/members')).items.find((each) => each.email === email)?.role,
  };
}

const signUp = (token) => marrow.request('/api/rest/v1/invitations/sign-up', { body: { token, password } });

test('an invitation makes one account, however many submit it at once, and is stored only as a hash', async () => {
  const { project, people, invite, roleOf } = await team('owner');
  const email = newEmail();
  const { token, link } = bodyOf(await invite(people[0], email.toUpperCase(), 'viewer'));
  expect(link).toBe(`${marrow.url}/invitation?token=${token}`);
  const stored = await marrow.sql('SELECT * FROM invitations WHERE project_id = $1', [project.id]);
  expect(stored).toHaveLength(1);
  expect(JSON.stringify(stored)).not.toContain(token);
  const replies = await Promise.all([signUp(token), signUp(token), signUp(token)]);
  expect(replies.map(codeOf).sort()).toEqual([201, 'link_spent', 'link_spent']);
  expect(await roleOf({ email })).toBe('viewer');
});

test('an invitation gives its maker no way into an account that exists', async () => {
  const {
    people: [owner],
    invite,
    roleOf,
  } = await team('owner');
  const guest = await createPerson();
  const { token } = bodyOf(await invite(owner, guest.email));
  const accept = (person) => marrow.rest('/invitations/accept', { token: person.token, body: { token } });
  expect(codeOf(await signUp(token))).toBe('email_taken');
  bodyOf(await marrow.rest('/account', { method: 'PATCH', token: owner.token, body: { commitEmails: [guest.email] } }));
  expect(codeOf(await accept(owner))).toBe('other_invitee');
  expect(codeOf(await accept(guest))).toBe(200);
  expect(await roleOf(guest)).toBe('member');
  expect(codeOf(await invite(owner, guest.email))).toBe('already_member');
});

test('an invitation ends when it expires, is replaced or withdrawn, or its maker loses their role', async () => {
  const {
    project,
    people: [owner, demoted, removed],
    invite,
    setRole,
    remove,
  } = await team('owner', 'administrator', 'administrator');
  const links = await Promise.all(
    [owner, owner, owner, demoted, removed].map(async (maker) => bodyOf(await invite(maker, newEmail()))),
  );
  await marrow.sql("UPDATE invitations SET expires_at = now() - interval '1 second' WHERE id = $1", [links[0].id]);
  expect(codeOf(await signUp(links[0].token))).toBe('link_spent');
  const replacement = bodyOf(await invite(owner, links[1].email));
  bodyOf(await project.rest(`/invitations/${links[2].id}`, { method: 'DELETE' }));
  bodyOf(await setRole(owner, demoted, 'member'));
  bodyOf(await remove(owner, removed));
  for (const { token } of links) expect(codeOf(await signUp(token))).toBe('link_spent');
  expect(codeOf(await signUp(replacement.token))).toBe(201);
});

test('an administrator neither makes nor touches an owner', async () => {
  const {
    people: [owner, , administrator],
    invite,
    setRole,
    remove,
  } = await team('owner', 'owner', 'administrator');
  const attempts = [
    invite(administrator, newEmail(), 'owner'),
    setRole(administrator, administrator, 'owner'),
    setRole(administrator, owner, 'viewer'),
    remove(administrator, owner),
  ];
  expect((await Promise.all(attempts)).map(codeOf)).toEqual(Array(4).fill('forbidden'));
});

test('a project keeps an owner, even when two leave at once', async () => {
  const { people, remove, setRole } = await team('owner', 'owner');
  const outcomes = (await Promise.all(people.map((owner) => remove(owner, owner)))).map(codeOf);
  expect(outcomes.toSorted()).toEqual([204, 'last_owner']);
  const last = people[outcomes.indexOf('last_owner')];
  expect(codeOf(await setRole(last, last, 'member'))).toBe('last_owner');
});

test('handing over makes the member an owner, and the owner an administrator', async () => {
  const { project, people, roleOf } = await team('owner', 'viewer');
  bodyOf(await project.rest(`/members/${people[1].id}/hand-over`, { method: 'POST', token: people[0].token }));
  expect(await Promise.all(people.map(roleOf))).toEqual(['administrator', 'owner']);
});

test('somebody who leaves sees and hears nothing more, and their bugs are unassigned', async () => {
  const {
    project,
    people: [member],
    remove,
  } = await team('member');
  await project.occurrence(await project.notify());
  bodyOf(await project.rest('/bugs/1', { method: 'PATCH', body: { assignee: member.email } }));
  const { token } = member;
  bodyOf(await project.rest('/bugs/1/subscription', { method: 'PUT', token, body: { everyOccurrence: true } }));
  await marrow.sql(
    `INSERT INTO deliveries (project_id, user_id, target, alert_id, alert, state)
     SELECT $1, $2, $3, gen_random_uuid(), '{"event": "bug.opened"}', unnest('{sent,pending,held}'::delivery_state[])`,
    [project.id, member.id, member.email],
  );
  bodyOf(await remove(member, member));
  expect(await marrow.sql('SELECT state FROM deliveries WHERE user_id = $1', [member.id])).toEqual([{ state: 'sent' }]);
  expect(await marrow.sql('SELECT FROM subscriptions WHERE user_id = $1', [member.id])).toEqual([]);
  expect((await project.rest('', { token: member.token })).status).toBe(404);
  expect(bodyOf(await project.rest('/bugs/1')).assignee).toBeNull();
});
