import { defineConfig } from 'vitest/config';
import { nodeFlags } from './scripts/steps/thrift.js';

/** The tests of a folder that need a running Marrow. */
const withServer = (name) => ({
  extends: true,
  test: {
    name,
    include: [`tests/${name}/**/*.test.ts`],
    globalSetup: 'tests/support/global-setup.ts',
    setupFiles: 'tests/support/use-shared-database.ts',
    testTimeout: 120_000,
    hookTimeout: 120_000,
    expect: { poll: { timeout: 30_000, interval: 150 } },
  },
});

export default defineConfig({
  resolve: { alias: { '@': import.meta.dirname } },
  test: {
    // Each warms up a Marrow of its own. Projects do not heed `--maxWorkers`.
    maxWorkers: 2,
    // Loading the product anew takes longer than most files' tests, so the files of a worker share their modules.
    isolate: false,
    execArgv: nodeFlags(),
    projects: [
      {
        extends: true,
        test: { name: 'unit', include: ['tests/unit/**/*.test.{ts,tsx}'], testTimeout: 30_000 },
      },
      withServer('integration'),
      withServer('system'),
    ],
  },
});
