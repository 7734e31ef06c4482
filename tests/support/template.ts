import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { isThrifty } from '@/scripts/steps/thrift.js';
import { checksumOf, readMigrations } from '@/src/db/migrate';
import { hashText } from '@/src/report/hash';
import { ROOT } from './cli';
import { ADMIN, Marrow } from './marrow';

/** Each round of autovacuum starts a process for each database, and only a real power cut would miss fsync. */
const THRIFTY_SETTINGS = "autovacuum_naptime = '2min'\nfsync = off\n";

/**
 * Fills a data folder with a migrated database, and gives its administrator's token if it is to have one.
 * Making one takes seconds, so each is a copy of the first that was made for this build.
 */
export async function copyTemplate(dataDir: string, administrator: boolean) {
  const version = hashText(fs.readFileSync(`${ROOT}dist/.stamp`) + readMigrations().map(checksumOf).join());
  const template = `${ROOT}node_modules/.cache/marrow-tests/${version}-${administrator ? 'administered' : 'empty'}`;
  if (!fs.existsSync(template)) await makeTemplate(template, administrator);
  execFileSync('cp', ['-pR', `${template}/data`, dataDir]);
  if (isThrifty()) fs.appendFileSync(`${dataDir}/postgres/postgresql.conf`, THRIFTY_SETTINGS);
  return administrator ? fs.readFileSync(`${template}/token`, 'utf8') : undefined;
}

async function makeTemplate(template: string, administrator: boolean) {
  const draft = fs.mkdtempSync(path.join(os.tmpdir(), 'marrow-template-'));
  const marrow = new Marrow({ env: { MARROW_DATA_DIR: `${draft}/data` } });
  if (administrator) fs.writeFileSync(`${draft}/token`, (await marrow.createUser({ ...ADMIN, admin: true })).token);
  // Any command migrates the database, even one that then fails.
  else await marrow.cli(['token', 'create', ADMIN.email]);
  // Each copy finds a port of its own.
  fs.rmSync(`${draft}/data/postgres.port`);
  const beside = `${template}.${process.pid}`;
  fs.mkdirSync(path.dirname(template), { recursive: true });
  execFileSync('mv', [draft, beside]);
  // Another test may have been quicker.
  await fs.promises.rename(beside, template).catch(() => fs.promises.rm(beside, { recursive: true }));
}
