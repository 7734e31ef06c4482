import { createHmac } from 'node:crypto';
import sql from 'sql-template-tag';
import { settings } from '@/src/config/settings';
import { inTransaction, query as queryPool } from '@/src/db/query';
import { Refusal } from '@/src/http/refusal';
import { hashSecret } from './secrets';

export const GUESS_WINDOW_MINUTES = 5;
export const KNOWN_BROWSER_SECONDS = 365 * 24 * 60 * 60;

/** Wrong passwords in one window. One address cannot use up an account's allowance. */
export const MAX_GUESSES = { ofAccountFromAddress: 10, ofAccount: 30, fromAddress: 50, byHolder: 10 } as const;

interface Allowance {
  name: string;
  max: number;
}

const canonical = (email: string): string => email.trim().toLowerCase();

/** What a browser keeps to show that it has signed in to this account before. */
export function knownBrowserProof(email: string): string {
  return createHmac('sha256', settings().secret ?? '')
    .update(`known browser ${canonical(email)}`)
    .digest('base64url');
}

/** A known browser has an allowance that strangers cannot touch, so they cannot lock it out. */
export function signInAllowances(email: string, address: string, proof: string | undefined): Allowance[] {
  const account = canonical(email);
  // Comparing hashes tells nothing through the time that it takes.
  if (hashSecret(proof ?? '') === hashSecret(knownBrowserProof(email))) {
    return [{ name: `known ${account}`, max: MAX_GUESSES.byHolder }];
  }
  return [
    { name: `address ${address}`, max: MAX_GUESSES.fromAddress },
    { name: `account ${account}`, max: MAX_GUESSES.ofAccount },
    { name: `pair ${address} ${account}`, max: MAX_GUESSES.ofAccountFromAddress },
  ];
}

/** For a session or a token that is asked for the password again. */
export function signedInAllowances(email: string): Allowance[] {
  return [{ name: `signed in ${email}`, max: MAX_GUESSES.byHolder }];
}

/** Runs a check of a password, or refuses with 429. It counts first, so that guesses sent at once gain nothing. */
export async function limitGuesses(allowances: Allowance[], check: () => Promise<void>): Promise<void> {
  await countGuess(allowances);
  await check();
  for (const { name } of allowances) {
    await queryPool(sql`UPDATE password_guesses SET count = count - 1 WHERE hash = ${hashSecret(name)} AND count > 0`);
  }
}

async function countGuess(allowances: Allowance[]): Promise<void> {
  await queryPool(sql`
    DELETE FROM password_guesses
    WHERE hash IN (SELECT hash FROM password_guesses WHERE ends_at <= now() FOR UPDATE SKIP LOCKED)`);
  // A refusal rolls back, so it neither uses up another allowance nor prolongs the wait.
  await inTransaction(async (query) => {
    for (const { name, max } of allowances) {
      const [counted] = await query<{ count: number; seconds: number }>(sql`
        INSERT INTO password_guesses AS earlier (hash, count, ends_at)
        VALUES (${hashSecret(name)}, 1, now() + ${GUESS_WINDOW_MINUTES}::int * interval '1 minute')
        ON CONFLICT (hash) DO UPDATE SET count = earlier.count + 1
        RETURNING count, greatest(1, ceil(date_part('epoch', ends_at - now()))) AS seconds`);
      if (counted && counted.count > max) {
        throw new Refusal(429, 'too_many_guesses', `Too many wrong passwords. Try again in ${counted.seconds} s.`, {
          headers: { 'retry-after': String(counted.seconds) },
        });
      }
    }
  });
}
