import { createHash, randomBytes } from 'node:crypto';
import { Refusal } from '@/src/http/refusal';

export function newSecret(): string {
  return randomBytes(32).toString('base64url');
}

/** What is stored in place of a secret. It needs no salt or slowness, since a secret is 256 random bits. */
export function hashSecret(secret: string): string {
  return createHash('sha256').update(secret).digest('hex');
}

/** Finds the row of a one-time link, unless it has expired. */
export function liveLink(token: string): { hash: string; expiresAt: { gt: Date } } {
  return { hash: hashSecret(token), expiresAt: { gt: new Date() } };
}

export function spentLink(): Refusal {
  return new Refusal(410, 'link_spent', 'This link has been used, has expired or was withdrawn. Ask for a new one.');
}
