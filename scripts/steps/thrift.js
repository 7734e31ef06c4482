// The tests start hundreds of processes that live for seconds. These settings trade their peak speed and some memory
// for a cheaper start. Users' servers, the package test and the benchmarks run without them.
import { execFileSync } from 'node:child_process';

const V8_FLAGS = [
  // Only code that stays hot repays the optimising compiler.
  '--interrupt-budget=4000000',
  '--wasm-lazy-validation',
  // Every core is busy already, so helper threads only add to the work.
  '--single-threaded-gc',
  '--initial-old-space-size=200',
];

/** Keeps freed memory for the next allocation, and takes it in huge pages: a page fault is dear in a virtual machine. */
const MALLOC = { hugetlb: 1, arena_max: 1, mmap_threshold: 2 ** 25, trim_threshold: 2 ** 28, top_pad: 2 ** 23 };

/** Applies to all that this process starts from now on. */
export function beThrifty() {
  // V8's flags come and go, and Node.js refuses to start with one that it does not know.
  const known = new Set(execFileSync(process.execPath, ['--v8-options'], { encoding: 'utf8' }).split(/\s+/));
  process.env.THRIFTY_NODE_FLAGS = V8_FLAGS.filter((flag) => known.has(flag.split('=')[0])).join(' ');
  process.env.GLIBC_TUNABLES = Object.entries(MALLOC)
    .map(([name, value]) => `glibc.malloc.${name}=${value}`)
    .join(':');
}

export const isThrifty = () => 'THRIFTY_NODE_FLAGS' in process.env;

/** NODE_OPTIONS does not admit these, so whatever starts Node.js passes them. */
export const nodeFlags = () => process.env.THRIFTY_NODE_FLAGS?.match(/\S+/g) ?? [];
