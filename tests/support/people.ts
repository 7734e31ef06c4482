// Accounts on the shared server, made without a command's start-up time.
import { hashPassword } from 'better-auth/crypto';
import { testUtils } from 'better-auth/plugins';
import { accountColumns } from '@/src/accounts/account';
import { createAuth } from '@/src/accounts/auth';
import { createToken } from '@/src/accounts/tokens';
import { prisma } from '@/src/db/prisma';
import type { Role } from '@/src/projects/roles';
import { marrow } from './integration';
import { ADMIN, uniqueName } from './marrow';

export type Person = Awaited<ReturnType<typeof createPerson>>;

export const newEmail = () => `${uniqueName('person')}@example.com`;

// Hashing a password is slow on purpose. So all share one hash, and their sessions open without it.
let passwordHash: Promise<string> | undefined;
let auth: ReturnType<typeof createAuth> | undefined;

/** An account with an API token and a session. Its password is the administrator's. */
export async function createPerson({ isAdmin = false } = {}) {
  const [id, email, { password }] = [crypto.randomUUID(), newEmail(), ADMIN];
  const hash = await (passwordHash ??= hashPassword(password));
  const credentials = { create: { id, accountId: id, providerId: 'credential', password: hash } };
  const account = await prisma().user.create({
    data: { id, email, name: email.split('@')[0], isAdmin, emailVerified: true, credentials },
    select: accountColumns,
  });
  const { token } = await createToken(account, 'Tests');
  return { ...account, password, token, cookie: await openSession(account) };
}

/** The `Cookie` header of a new session. */
export async function openSession({ id }: { id: string }) {
  const { test } = await (auth ??= createAuth([testUtils()])).$context;
  return (await test.getAuthHeaders({ userId: id })).get('cookie');
}

export async function isSignedIn(cookie: string) {
  return (await marrow.request('/account', { headers: { cookie } })).status === 200;
}

export async function join(project: { id: number }, person: Person, role: Role) {
  await prisma().membership.create({ data: { projectId: project.id, userId: person.id, role } });
  return person;
}
