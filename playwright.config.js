import { defineConfig } from '@playwright/test';
import { findChromium } from './scripts/steps/chromium.js';
import { RARE_COLLECTION } from './scripts/steps/thrift.js';

export default defineConfig({
  testDir: 'tests/browser',
  outputDir: 'test-results/browser',
  forbidOnly: Boolean(process.env.CI),
  // Each worker runs a whole Marrow beside its browser.
  workers: 2,
  timeout: 120_000,
  expect: { timeout: 15_000 },
  reporter: 'list',
  use: {
    launchOptions: {
      executablePath: await findChromium(),
      // No page lives long enough to repay an optimising compiler, or a graphics card that is emulated.
      args: [
        `--js-flags=--no-opt --no-maglev --min-semi-space-size=32 ${RARE_COLLECTION.join(' ')}`,
        '--disable-gpu',
        '--disable-software-rasterizer',
      ],
    },
    // A new context would fetch and compile the pages' scripts anew. Cookies and storage are still cleared.
    reuseContext: true,
    reducedMotion: 'reduce',
    locale: 'en-US',
    timezoneId: 'UTC',
    viewport: { width: 1440, height: 900 },
    screenshot: 'only-on-failure',
  },
});
