// What browser tests of the pages import: a page that fails the test on any error in its console.
import fs from 'node:fs';
import { createRequire } from 'node:module';
import type { Page } from '@playwright/test';
import { submitSignIn } from './actions';
import { ADMIN, expect, test as base } from './browser';
import type { Marrow } from './marrow';
import { cookiesOf } from './reply';

export { ADMIN, expect };

const AXE = fs.readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8');

export const test = base.extend({
  page: async ({ page }, use) => {
    const errors: string[] = [];
    page.on('pageerror', (error) => errors.push(error.message));
    page.on('console', (message) => {
      // Tests ask for missing pages on purpose, and check the status themselves.
      if (message.type() === 'error' && !message.text().includes('status of 404')) errors.push(message.text());
    });
    await use(page);
    expect(errors).toEqual([]);
  },
});

const sessions = new WeakMap<Marrow, string>();

/** Signs in as the administrator without opening a page. Tests share the session, so one that ends it uses `signIn`. */
export async function startSession(page: Page, marrow: Marrow) {
  if (!sessions.has(marrow)) sessions.set(marrow, cookiesOf(await submitSignIn(marrow, ADMIN)));
  const cookies = sessions.get(marrow).split('; ');
  await page
    .context()
    .addCookies(cookies.map((cookie) => cookie.split('=')).map(([name, value]) => ({ name, value, url: marrow.url })));
}

export async function signIn(page: Page, { email, password } = ADMIN) {
  if (!page.url().includes('/login')) await visit(page, '/login');
  await page.locator('[name=email]').fill(email);
  await page.locator('[name=password]').fill(password);
  await page.locator('[type=submit]').click();
  await page.waitForURL((url) => url.pathname !== '/login');
}

/** Opens a page and waits until React has taken it over, so that typing is not lost. */
export async function visit(page: Page, address: string) {
  const response = await page.goto(address);
  await page.evaluate(hydration);
  return response;
}

/** Runs in the page. `waitForFunction` would compile Playwright's own scripts there for this alone. */
async function hydration() {
  const idle = () => new Promise((resolve) => requestIdleCallback(resolve, { timeout: 1000 }));
  const isTakenOver = (element: Element) => Object.keys(element).some((key) => key.startsWith('__reactProps'));
  while (![...document.querySelectorAll('a, button, input:not([type=hidden])')].every(isTakenOver)) await idle();
  // React marks elements while it renders, and runs their effects afterwards.
  await idle();
}

export function card(page: Page, title: string | RegExp) {
  return page.locator('section').filter({ has: page.getByRole('heading', { level: 2, name: title, exact: true }) });
}

export function tab(page: Page, name: string) {
  return page.getByRole('navigation', { name: 'Details' }).getByRole('link', { name });
}

/** What axe finds serious, and whether the page is wider than the window. */
export async function faultsOf(page: Page) {
  // Next.js takes the title away for a moment at each change of a page, so axe's one look would miss it at times.
  await expect(page).toHaveTitle(/\S/);
  await page.evaluate(`void (window.axe ?? (() => { ${AXE} })())`);
  const violations = await page.evaluate(
    async () =>
      (await window.axe.run({ resultTypes: ['violations'], rules: { 'document-title': { enabled: false } } }))
        .violations,
  );
  const faults = violations
    .filter(({ impact }) => impact === 'serious' || impact === 'critical')
    .map(({ id, nodes }) => `${id}: ${nodes[0].html.slice(0, 200)}`);
  return [...faults, ...(await overflowOf(page))];
}

export async function overflowOf(page: Page) {
  const overflow = await page.evaluate(() => document.documentElement.scrollWidth - window.innerWidth);
  return overflow > 0 ? [`${overflow} px too wide`] : [];
}
