import { randomBytes, randomUUID } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { errorCode, errorMessage, StartError } from './start-error';

/** Makes the data folder if it is missing. One that exists keeps its permissions. */
export function prepareDataFolder(dataDir: string): void {
  try {
    fs.mkdirSync(path.dirname(dataDir), { recursive: true });
    fs.mkdirSync(dataDir, { recursive: true, mode: 0o700 });
    fs.accessSync(dataDir, fs.constants.R_OK | fs.constants.W_OK | fs.constants.X_OK);
  } catch (error) {
    throw new StartError(`Cannot use the data folder ${dataDir} (${errorMessage(error)}). Check MARROW_DATA_DIR.`);
  }
}

export function readIfPresent(file: string): string | undefined {
  try {
    return fs.readFileSync(file, 'utf8');
  } catch (error) {
    if (errorCode(error) === 'ENOENT') return undefined;
    throw new StartError(`Cannot read ${file} (${errorMessage(error)}).`);
  }
}

/** Writes a new secret that only the file's owner can read. */
export function writeSecret(file: string): string {
  const secret = randomBytes(32).toString('hex');
  fs.writeFileSync(file, `${secret}\n`, { mode: 0o600, flag: 'wx', flush: true });
  return secret;
}

export function secretFile(dataDir: string): string {
  return path.join(dataDir, 'secret');
}

/** The secret that signs sessions and encrypts credentials, generated on first use. */
export function storedSecret(dataDir: string): string {
  prepareDataFolder(dataDir);
  const file = secretFile(dataDir);
  const stored = readIfPresent(file)?.trim();
  if (stored === '') throw new StartError(`${file} is empty. Delete it, and Marrow generates a new secret.`);
  if (stored) return stored;

  // A link appears whole and never replaces a file, so processes that start together agree on one secret.
  const draft = `${file}.${randomUUID()}`;
  writeSecret(draft);
  try {
    fs.linkSync(draft, file);
  } catch (error) {
    if (errorCode(error) !== 'EEXIST') fs.copyFileSync(draft, file, fs.constants.COPYFILE_EXCL);
  } finally {
    fs.rmSync(draft);
  }
  return storedSecret(dataDir);
}
