import { settings } from '@/src/config/settings';
import { prisma } from '@/src/db/prisma';
import { Refusal } from '@/src/http/refusal';
import type { Account } from './account';
import { hashSecret, newSecret } from './secrets';
import { createUser, type NewUser } from './users';

export async function hasAdministrator(): Promise<boolean> {
  return (await prisma().user.count({ where: { isAdmin: true } })) > 0;
}

/** A link that creates the administrator, or null once there is one. Links of earlier starts stay good until then. */
export async function issueSetupLink(): Promise<string | null> {
  if (await hasAdministrator()) {
    await prisma().setupLink.deleteMany();
    return null;
  }
  const token = newSecret();
  await prisma().setupLink.create({ data: { hash: hashSecret(token) } });
  return `${settings().url}/setup?token=${token}`;
}

export async function isSetupToken(token: string): Promise<boolean> {
  const link = await prisma().setupLink.findUnique({ where: { hash: hashSecret(token) } });
  return link !== null && !(await hasAdministrator());
}

export async function completeSetup(token: string, user: NewUser): Promise<Account> {
  const spent = new Refusal(403, 'setup_link_spent', 'This set-up link is not valid, or has been used.');
  if (!(await isSetupToken(token))) throw spent;
  return prisma().$transaction(async (transaction) => {
    // Of two people who submit at once, only the first finds links to delete.
    const { count } = await transaction.setupLink.deleteMany();
    if (count === 0) throw spent;
    return createUser({ ...user, isAdmin: true }, transaction);
  });
}
