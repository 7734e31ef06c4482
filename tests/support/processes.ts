import { execFileSync } from 'node:child_process';

/** Every live process. A zombie has ended, and only waits for somebody to notice. */
function listProcesses() {
  const lines = execFileSync('ps', ['-A', '-o', 'pid=,ppid=,stat=,args='], { encoding: 'utf8' }).trim().split('\n');
  return lines
    .map((line) => line.trim().split(/\s+/))
    .filter(([, , state]) => !state.startsWith('Z'))
    .map(([pid, parent, , ...words]) => ({ pid: Number(pid), parent: Number(parent), title: words.join(' ') }));
}

export function childrenOf(pid: number) {
  return listProcesses().filter(({ parent }) => parent === pid);
}

export function stillAlive(pids: number[]) {
  return listProcesses().filter(({ pid }) => pids.includes(pid));
}
