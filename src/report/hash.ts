import { createHash } from 'node:crypto';

/** 128 bits of SHA-256 as 32 hex digits, which fit a `uuid` column. Indexes hold these in place of client text. */
export function hashText(text: string): string {
  return createHash('sha256').update(text).digest('hex').slice(0, 32);
}
