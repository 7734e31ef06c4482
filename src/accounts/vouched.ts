import { randomUUID } from 'node:crypto';
import { prisma } from '@/src/db/prisma';
import { Refusal } from '@/src/http/refusal';
import { oneLine } from '@/src/report/text';
import { closeEntrances } from './entrances';
import { MAX_NAME_LENGTH } from './limits';
import { emailSchema } from './users';

/** Somebody whom a directory or an identity provider has recognised. */
export interface Vouched {
  provider: string;
  /** What the provider knows them by for good. */
  subject: string;
  /** Only if the provider answers for it. */
  email: unknown;
  name: unknown;
  /** Whether an address may get a new account without an invitation. */
  mayJoin: (email: string) => boolean;
}

/** The id of their account. At their first sign-in it is found by their address, or else made. */
export async function accountOfVouched({ provider, subject, mayJoin, ...sent }: Vouched): Promise<string> {
  const identity = { providerId: provider, accountId: subject };
  const known = await prisma().credential.findUnique({ where: { providerId_accountId: identity } });
  if (known) return known.userId;
  const email = emailSchema.safeParse(sent.email).data;
  if (!email) throw new Refusal(403, 'no_verified_email', 'The provider gave no verified e-mail address.');

  return prisma().$transaction(async (transaction) => {
    const existing = await transaction.user.findUnique({ where: { email }, include: { credentials: true } });
    // An address that has been given to somebody else must not bring them the account.
    if (existing?.credentials.some(({ providerId }) => providerId === provider)) {
      throw new Refusal(403, 'other_identity', `The account of ${email} belongs to another identity at the provider.`);
    }
    if (
      !existing &&
      !mayJoin(email) &&
      (await transaction.invitation.count({ where: { email, expiresAt: { gt: new Date() } } })) === 0
    ) {
      throw new Refusal(403, 'not_invited', `${email} has no account here, and no invitation.`);
    }
    // Anybody can invite any address, and open its account with the link. Now its real owner has come.
    if (existing && !existing.emailVerified) {
      const { text, values } = closeEntrances(existing.id);
      await transaction.$executeRawUnsafe(text, ...values);
    }
    const name = (typeof sent.name === 'string' && oneLine(sent.name, MAX_NAME_LENGTH)) || email.replace(/@.*/, '');
    const verified = { emailVerified: true, credentials: { create: { id: randomUUID(), ...identity } } };
    const user = await transaction.user.upsert({
      where: { email },
      create: { id: randomUUID(), email, name, ...verified },
      update: verified,
    });
    return user.id;
  });
}
