// The tests start hundreds of processes that live for seconds. These settings trade their peak speed and some memory
// for a cheaper start. Users' servers, the package test and the benchmarks run without them.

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

export const THRIFTY_ENV = {
  THRIFTY_TESTS: '1',
  GLIBC_TUNABLES: Object.entries(MALLOC)
    .map(([name, value]) => `glibc.malloc.${name}=${value}`)
    .join(':'),
};

export const isThrifty = () => process.env.THRIFTY_TESTS === '1';

/** NODE_OPTIONS does not admit these, so whatever starts Node.js passes them. */
export const nodeFlags = () => (isThrifty() ? V8_FLAGS : []);
