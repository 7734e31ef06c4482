import { spawnSync, type SpawnOptions } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { prepareDataFolder, readIfPresent, writeSecret } from '@/src/config/data-folder';
import { errorMessage, StartError } from '@/src/config/start-error';
import { findBinaries, majorVersion } from './binaries';
import { chooseOwner, handOver, type Owner } from './owner';

export const LOOPBACK = '127.0.0.1';
/** Of the role and of the database. */
const NAME = 'marrow';
// It lies inside the cluster, so that the two are created, copied and restored together.
const PASSWORD_FILE = 'marrow-password';
const DRAFT_PREFIX = 'postgres-draft-';
const DRAFT_ABANDONED_AFTER_MS = 10 * 60_000;

/** Written to postgresql.conf once, for the operator to change. JIT costs short queries more than it saves. */
const INITIAL_SETTINGS = {
  shared_buffers: '64MB',
  work_mem: '8MB',
  io_method: 'sync',
  // In a storm, the default minute leaves hundreds of megabytes of filed reports in the inbox.
  autovacuum_naptime: '10s',
  jit: 'off',
  log_checkpoints: 'off',
  max_logical_replication_workers: '0',
};

/** A PostgreSQL data directory, and what is needed to run it. */
export interface Cluster {
  folder: string;
  owner: Owner | undefined;
  password: string;
}

/** Gives the data folder's cluster, which the first use creates. */
export function prepareCluster(dataDir: string): Cluster {
  prepareDataFolder(dataDir);
  removeAbandonedDrafts(dataDir);
  const folder = path.join(dataDir, 'postgres');
  const owner = chooseOwner(folder);
  const readVersion = (): string | undefined => readIfPresent(path.join(folder, 'PG_VERSION'))?.trim();
  if (readVersion() === undefined && !holdsFiles(folder)) createCluster(folder, owner);

  const [found, shipped] = [readVersion(), String(majorVersion())];
  if (found === undefined) throw new StartError(`${folder} is not empty, and is not a PostgreSQL data directory.`);
  if (found !== shipped) {
    throw new StartError(
      `${folder} belongs to PostgreSQL ${found}, and this Marrow embeds PostgreSQL ${shipped}. Nothing was changed; see docs/operation.md.`,
    );
  }
  const passwordFile = path.join(folder, PASSWORD_FILE);
  const password = readIfPresent(passwordFile)?.trim();
  if (!password) throw new StartError(`The embedded database's password is missing from ${passwordFile}.`);
  return { folder, owner, password };
}

export function connectionUrl({ password }: Cluster, port: number): string {
  // The mode is spelled out so that a PGSSLMODE meant for another server does not apply.
  return `postgresql://${NAME}:${password}@${LOOPBACK}:${port}/${NAME}?sslmode=disable`;
}

/** The arguments and options that make a PostgreSQL program work on a folder. */
export function invocation(folder: string, owner: Owner | undefined): { args: string[]; options: SpawnOptions } {
  // A child enters its working folder before it gives up root. Through /proc it can then name that folder
  // even though it may not pass through the ones above.
  const directory = owner && process.platform === 'linux' ? '/proc/self/cwd' : folder;
  // Without a locale of its own PostgreSQL would take the user's, which may not be installed.
  const env = { NODE_ENV: process.env.NODE_ENV, LC_ALL: 'C' };
  return { args: ['-D', directory], options: { ...owner, cwd: folder, env } };
}

/** The cluster is built aside and renamed, so neither a kill nor a race can leave half of one. */
function createCluster(folder: string, owner: Owner | undefined): void {
  const binaries = findBinaries(owner);
  const draft = fs.mkdtempSync(path.join(path.dirname(folder), DRAFT_PREFIX));
  const { args, options } = invocation(draft, owner);
  const run = (program: string, leading: string[], trailing: string[] = [], input = ''): void => {
    const command = path.join(binaries, program);
    const { status, error, stderr } = spawnSync(command, [...leading, ...args, ...trailing], { ...options, input });
    if (status === 0) return;
    const cause = error?.message ?? stderr.toString().trim().split('\n')[0];
    throw new StartError(`Cannot create the embedded database in ${folder} (${cause ?? 'interrupted'}).`);
  };

  try {
    handOver(draft, owner);
    // The built-in locale knows Unicode case, and sorts alike whatever C library the machine has.
    const text = ['--encoding=UTF8', '--locale=C', '--locale-provider=builtin', '--builtin-locale=C.UTF-8'];
    const settings = Object.entries(INITIAL_SETTINGS).map(([name, value]) => `--set=${name}=${value}`);
    run('initdb', [`--username=${NAME}`, '--auth=reject', ...text, ...settings]);
    fs.writeFileSync(path.join(draft, 'pg_hba.conf'), `host all ${NAME} ${LOOPBACK}/32 scram-sha-256\n`, {
      flush: true,
    });
    const passwordFile = path.join(draft, PASSWORD_FILE);
    const statements = `ALTER ROLE ${NAME} PASSWORD '${writeSecret(passwordFile)}'\nCREATE DATABASE ${NAME}\n`;
    if (owner) fs.chownSync(passwordFile, owner.uid, owner.gid);
    run('postgres', ['--single'], ['-c', 'exit_on_error=on', 'postgres'], statements);
    moveUnlessTaken(draft, folder);
  } finally {
    fs.rmSync(draft, { recursive: true, force: true });
  }
}

function moveUnlessTaken(draft: string, folder: string): void {
  try {
    fs.renameSync(draft, folder);
  } catch (error) {
    if (holdsFiles(folder)) return;
    throw new StartError(`Cannot create ${folder} (${errorMessage(error)}). It must not be a mount point or a link.`);
  }
}

function holdsFiles(folder: string): boolean {
  return fs.existsSync(folder) && fs.readdirSync(folder).length > 0;
}

function removeAbandonedDrafts(dataDir: string): void {
  for (const name of fs.readdirSync(dataDir).filter((entry) => entry.startsWith(DRAFT_PREFIX))) {
    const draft = path.join(dataDir, name);
    const changedAt = fs.statSync(draft, { throwIfNoEntry: false })?.mtimeMs ?? Date.now();
    if (Date.now() - changedAt > DRAFT_ABANDONED_AFTER_MS) fs.rmSync(draft, { recursive: true, force: true });
  }
}
