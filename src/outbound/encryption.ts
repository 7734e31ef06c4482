import { createCipheriv, createDecipheriv, hkdfSync, randomBytes } from 'node:crypto';
import { storedSecret } from '@/src/config/data-folder';
import { settings } from '@/src/config/settings';

const CIPHER = 'aes-256-gcm';
const KEY_BYTES = 32;
const NONCE_BYTES = 12;
const TAG_BYTES = 16;

/** Encrypts a credential for the database. Each purpose has its own key, so a value is of no use in another column. */
export function encrypt(purpose: string, text: string, secret = instanceSecret()): string {
  const nonce = randomBytes(NONCE_BYTES);
  const cipher = createCipheriv(CIPHER, keyFor(purpose, secret), nonce);
  return Buffer.concat([nonce, cipher.update(text), cipher.final(), cipher.getAuthTag()]).toString('base64');
}

/** Null when the value was encrypted under another secret, or has been changed since. */
export function decrypt(purpose: string, stored: string, secret = instanceSecret()): string | null {
  const bytes = Buffer.from(stored, 'base64');
  try {
    const decipher = createDecipheriv(CIPHER, keyFor(purpose, secret), bytes.subarray(0, NONCE_BYTES), {
      authTagLength: TAG_BYTES,
    }).setAuthTag(bytes.subarray(-TAG_BYTES));
    return Buffer.concat([decipher.update(bytes.subarray(NONCE_BYTES, -TAG_BYTES)), decipher.final()]).toString();
  } catch {
    return null;
  }
}

function keyFor(purpose: string, secret: string): Buffer {
  return Buffer.from(hkdfSync('sha256', secret, '', `marrow ${purpose}`, KEY_BYTES));
}

// A command has no supervisor to hand it the secret.
function instanceSecret(): string {
  return settings().secret ?? storedSecret(settings().dataDir);
}
