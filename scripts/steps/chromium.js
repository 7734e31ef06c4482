import fs from 'node:fs';
import { canUseApt, installWithApt, onPath } from './programs.js';
import { announced, fail, succeeds, tool } from './run.js';

// The headless shell comes first, since the whole browser draws its own interface for each test.
const NAMES = ['chromium-headless-shell', 'chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];

/** The browser that MARROW_CHROMIUM names, else one on PATH, else the one that Playwright has downloaded. */
export async function findChromium() {
  const chosen = process.env.MARROW_CHROMIUM;
  if (chosen && !fs.existsSync(chosen)) fail(`MARROW_CHROMIUM names ${chosen}, which does not exist.`);
  const { chromium } = await import('@playwright/test');
  return chosen || [...NAMES.map(onPath), chromium.executablePath()].find((file) => file && fs.existsSync(file));
}

export async function ensureChromium() {
  const methods = [
    {
      title: 'Installing Chromium with apt-get',
      possible: canUseApt(),
      install: () => installWithApt(['chromium-headless-shell', 'fonts-liberation']),
    },
    { title: 'Downloading Chromium with Playwright', possible: true, install: byPlaywright },
  ];
  for (const { title, possible, install } of methods) {
    if (possible && !(await findChromium())) await announced(title, install);
  }
  if (!(await findChromium())) fail('Cannot install Chromium. Install it yourself, and name it in MARROW_CHROMIUM.');
}

function byPlaywright() {
  succeeds(tool('playwright'), ['install', '--no-shell', 'chromium']);
}
