// The tests start hundreds of processes that live for seconds. These settings trade their peak speed and some memory
// for a cheaper start. Only `npm test` uses them.
import { execFileSync } from 'node:child_process';

/** Most processes and pages end before collecting their garbage would have paid. */
export const RARE_COLLECTION = [
  '--initial-old-space-size=400',
  '--max-semi-space-size=64',
  '--no-memory-reducer',
  '--no-flush-bytecode',
  // Every core is busy already, so helper threads only add to the work.
  '--single-threaded-gc',
];

/** Only code that stays hot repays the optimising compiler. */
const LATE_COMPILATION = ['--interrupt-budget=4000000', '--wasm-lazy-validation'];

/** Keeps freed memory for the next allocation, and takes it in huge pages: a page fault is dear in a virtual machine. */
const MALLOC = { hugetlb: 1, arena_max: 1, mmap_threshold: 2 ** 25, trim_threshold: 2 ** 28, top_pad: 2 ** 23 };

/** Applies to all that this process starts from now on. */
export function beThrifty() {
  // V8's flags come and go, and Node.js refuses to start with one that it does not know.
  const known = new Set(execFileSync(process.execPath, ['--v8-options'], { encoding: 'utf8' }).split(/\s+/));
  const isKnown = (flag) => known.has(flag.replace('--no-', '--').split('=')[0]);
  process.env.THRIFTY_NODE_FLAGS = [...RARE_COLLECTION, ...LATE_COMPILATION].filter(isKnown).join(' ');
  process.env.GLIBC_TUNABLES = Object.entries(MALLOC)
    .map(([name, value]) => `glibc.malloc.${name}=${value}`)
    .join(':');
}

export const isThrifty = () => 'THRIFTY_NODE_FLAGS' in process.env;

/** NODE_OPTIONS does not admit these, so whatever starts Node.js passes them. */
export const nodeFlags = () => process.env.THRIFTY_NODE_FLAGS?.match(/\S+/g) ?? [];
