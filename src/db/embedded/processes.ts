import fs from 'node:fs';
import { errorCode } from '@/src/config/start-error';

// Only Linux has /proc. Elsewhere a pid is taken at its word, as PostgreSQL itself takes it.
const HAS_PROC = process.platform === 'linux';

/** How the `cluster_name` of an embedded database starts. */
export const CLUSTER_PREFIX = 'marrow-';

/** A name for the cluster that its processes carry in their titles. It stays the same if the folder is renamed. */
export function clusterName(folder: string): string {
  const { dev, ino } = fs.statSync(folder, { bigint: true });
  return `${CLUSTER_PREFIX}${dev}-${ino}`;
}

/** Whether the process serves this cluster: it is not gone, not a zombie, and not a stranger that got the same pid. */
export function servesCluster(pid: number, folder: string): boolean {
  if (!HAS_PROC) return signal(pid, 0);
  return new RegExp(`\\b${clusterName(folder)}\\b`).test(readProc(pid, 'cmdline'));
}

/** A backend in the middle of a statement outlives a killed server, and holds the cluster against the next. */
export function endOrphanedBackends(folder: string): void {
  if (!HAS_PROC) return;
  const title = `postgres: ${clusterName(folder)}:`;
  for (const pid of fs.readdirSync('/proc').map(Number).filter(Number.isInteger)) {
    if (!readProc(pid, 'cmdline').startsWith(title)) continue;
    const parent = Number(/^PPid:\s*(\d+)/m.exec(readProc(pid, 'status'))?.[1]);
    if (!servesCluster(parent, folder)) signal(pid, 'SIGKILL');
  }
}

/** Gives whether there was a process of ours to take the signal. */
export function signal(pid: number, name: NodeJS.Signals | 0): boolean {
  try {
    return process.kill(pid, name);
  } catch (error) {
    if (errorCode(error) === 'ESRCH' || errorCode(error) === 'EPERM') return false;
    throw error;
  }
}

function readProc(pid: number, file: string): string {
  try {
    return fs.readFileSync(`/proc/${pid}/${file}`, 'utf8');
  } catch {
    return '';
  }
}
