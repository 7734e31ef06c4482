import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { readIfPresent } from '@/src/config/data-folder';
import { StartError } from '@/src/config/start-error';
import { findBinaries } from './binaries';
import { invocation, LOOPBACK, type Cluster } from './cluster';
import { handOver } from './owner';
import { choosePort, rememberPort } from './port';
import { clusterName, endOrphanedBackends, servesCluster, signal } from './processes';

const POLL_MS = 25;
const LAUNCH_ATTEMPTS = 5;
const RELAUNCH_PAUSE_MS = 200;
const MAX_LOG_BYTES = 10 * 1024 * 1024;
/** Makes PostgreSQL end its sessions, write a checkpoint and exit. */
const FAST_SHUTDOWN = 'SIGINT';

// Memory and the rest stay in postgresql.conf, where an operator can change them.
const FIXED_SETTINGS = { listen_addresses: LOOPBACK, unix_socket_directories: '', fsync: 'on' };

/** PostgreSQL's main process, as its lock file describes it. */
export interface Postmaster {
  pid: number;
  port: number;
  /** `starting`, `ready` or `stopping`; undefined in its first moments. */
  status: string | undefined;
}

const lockFile = ({ folder }: Cluster): string => path.join(folder, 'postmaster.pid');
const logFile = ({ folder }: Cluster): string => `${folder}.log`;

function readLockFile(cluster: Cluster): Postmaster | undefined {
  const [pid, , , port, , , , status] = readIfPresent(lockFile(cluster))?.split('\n') ?? [];
  return Number(pid) > 0 ? { pid: Number(pid), port: Number(port), status: status?.trim() } : undefined;
}

export function runningPostmaster(cluster: Cluster): Postmaster | undefined {
  const postmaster = readLockFile(cluster);
  return postmaster && servesCluster(postmaster.pid, cluster.folder) ? postmaster : undefined;
}

/** Gives a server that is ready, whoever started it. It waits as long as recovery or a shutdown takes. */
export async function ensureRunning(cluster: Cluster): Promise<Postmaster> {
  let failures = 0;
  for (;;) {
    const postmaster = runningPostmaster(cluster);
    if (postmaster?.status === 'ready') return postmaster;
    hurryShutdown(cluster);
    if (postmaster) await sleep(POLL_MS);
    else if (await launch(cluster)) continue;
    // A launch also fails when another process wins the race, or killed backends have yet to go.
    else if (++failures < LAUNCH_ATTEMPTS) await sleep(RELAUNCH_PAUSE_MS);
    else
      throw new StartError(`The embedded database did not start (${lastComplaint(cluster)}). See ${logFile(cluster)}.`);
  }
}

/** After a plain `kill`, PostgreSQL refuses new sessions and waits for the old to end, which Marrow's never do. */
export function hurryShutdown(cluster: Cluster): void {
  const postmaster = runningPostmaster(cluster);
  if (postmaster?.status === 'stopping') signal(postmaster.pid, FAST_SHUTDOWN);
}

export async function stopPostmaster(cluster: Cluster, { pid }: Postmaster): Promise<void> {
  signal(pid, FAST_SHUTDOWN);
  while (servesCluster(pid, cluster.folder)) await sleep(POLL_MS);
}

/** Gives whether the new server got ready, as opposed to exiting. */
async function launch(cluster: Cluster): Promise<boolean> {
  const { folder, owner } = cluster;
  const program = path.join(findBinaries(owner), 'postgres');
  handOver(folder, owner);
  fs.chmodSync(folder, 0o700);
  const port = await choosePort(cluster);
  clearRemains(cluster);

  const { args, options } = invocation(folder, owner);
  const settings = Object.entries({ ...FIXED_SETTINGS, port, cluster_name: clusterName(folder) });
  const log = openLog(cluster);
  // Detached, so that Ctrl-C does not reach it before the processes that still need it have finished.
  const child = spawn(program, [...args, ...settings.map(([name, value]) => `--${name}=${value}`)], {
    ...options,
    detached: true,
    stdio: ['ignore', log, log],
  });
  fs.closeSync(log);
  await once(child, 'spawn');
  child.unref();

  while (child.exitCode === null && child.signalCode === null) {
    const postmaster = readLockFile(cluster);
    if (postmaster?.status === 'ready' && postmaster.pid === child.pid) {
      rememberPort(cluster, port);
      return true;
    }
    await sleep(POLL_MS);
  }
  return false;
}

/** PostgreSQL clears a dead server's lock file itself, but not if the pid is a zombie's or has been given out again. */
function clearRemains(cluster: Cluster): void {
  endOrphanedBackends(cluster.folder);
  const file = lockFile(cluster);
  const pid = readLockFile(cluster)?.pid;
  const writtenAt = fs.statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? Date.now();
  // A file with no pid is a power cut's work, unless a server is writing it this moment.
  const misleading =
    pid === undefined
      ? Date.now() - writtenAt > RELAUNCH_PAUSE_MS
      : signal(pid, 0) && !servesCluster(pid, cluster.folder);
  if (misleading) fs.rmSync(file, { force: true });
}

function openLog(cluster: Cluster): number {
  const file = logFile(cluster);
  if ((fs.statSync(file, { throwIfNoEntry: false })?.size ?? 0) > MAX_LOG_BYTES) fs.renameSync(file, `${file}.old`);
  return fs.openSync(file, 'a', 0o600);
}

function lastComplaint(cluster: Cluster): string {
  const complaints = readIfPresent(logFile(cluster))?.match(/(?<=(FATAL|PANIC): +)\S.*/g);
  return complaints?.at(-1) ?? 'it gave no reason';
}
