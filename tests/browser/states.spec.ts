import type { Page } from '@playwright/test';
import { expect, test as tolerant } from '../support/browser';
import { card, faultsOf, startSession, test, visit } from '../support/pages';

const heading = (page: Page) => page.getByRole('main').getByRole('heading', { level: 1 });

test('a missing page, project, bug or occurrence gets 404 and a way back', async ({ page, project, marrow }) => {
  await project.occurrence(await project.notify());
  const base = `/projects/${project.slug}`;
  await startSession(page, marrow);
  for (const address of ['/nowhere', '/projects/nowhere', `${base}/bugs/2`, `${base}/bugs/1/occurrences/2`]) {
    expect((await visit(page, address))?.status(), address).toBe(404);
    await expect(heading(page)).toHaveText('Nothing here');
    await expect(page).toHaveTitle(/Marrow/);
  }
  expect(await faultsOf(page)).toEqual([]);
  await page.getByRole('link', { name: 'Go to the projects' }).click();
  await expect(heading(page)).toHaveText('Projects');
});

test('a project with no reports says what to do next', async ({ page, project, marrow }) => {
  await startSession(page, marrow);
  await visit(page, `/projects/${project.slug}/explore`);
  await page.getByRole('link', { name: 'Connect an application' }).click();
  await expect(heading(page)).toHaveText('Connect an application');
  await page.getByRole('navigation', { name: 'Project' }).getByRole('link', { name: 'Deploys' }).click();
  await page.getByRole('link', { name: 'Show the command' }).click();
  await expect(page.getByText('Run this in your repository after each deploy')).toBeVisible();
});

test('a bar shows until a slow page has come, also once the menu that led there has closed', async ({
  page,
  marrow,
}) => {
  await startSession(page, marrow);
  await visit(page, '/');
  let answer = () => {};
  const answered = new Promise<void>((resolve) => (answer = resolve));
  await page.route('**/account?_rsc=*', (route) => answered.then(() => route.continue()));
  await page.getByRole('button', { name: 'Account and preferences' }).click();
  await page.getByRole('menuitem', { name: 'Your account' }).click();
  await expect(page.getByRole('menu')).toBeHidden();
  const bar = page.getByRole('progressbar', { name: 'Loading' });
  await expect(bar).toBeVisible();
  answer();
  await expect(heading(page)).toHaveText('Your account');
  await expect(bar).toHaveCount(0);
});

// What follows fails on purpose, so the console has errors.

tolerant('a form keeps what was typed when the connection is lost', async ({ page, project, marrow }) => {
  await startSession(page, marrow);
  await visit(page, `/projects/${project.slug}/settings/masking`);
  await page.getByLabel('Further key names').fill('tax_number');
  await page.context().setOffline(true);
  await page.getByRole('button', { name: 'Save' }).click();
  await expect(page.getByRole('main').getByRole('alert')).toContainText('The server did not confirm this.');
  await page.context().setOffline(false);
  await page.getByRole('button', { name: 'Save' }).click();
  await expect(page.getByText('Saved.')).toBeVisible();
  expect((await project.rest('/masking')).json.maskedKeys).toEqual(['tax_number']);
});

tolerant(
  'a card that cannot be read leaves the rest of its page, and can be tried again',
  async ({ page, project, marrow }) => {
    await project.occurrence(await project.notify());
    await startSession(page, marrow);
    await marrow.sql('ALTER TABLE column_choices RENAME fields TO out_of_reach');
    try {
      for (const query of ['?view=aggregate', '']) {
        await visit(page, `/projects/${project.slug}/bugs/1${query}`);
        await expect(card(page, 'Occurrences').getByRole('alert')).toContainText('This could not be loaded.');
      }
    } finally {
      await marrow.sql('ALTER TABLE column_choices RENAME out_of_reach TO fields');
    }
    await expect(heading(page)).toHaveText('ArgumentError');
    await expect(page.getByRole('main')).toContainText('app/models/invoice.rb');
    expect(await faultsOf(page)).toEqual([]);
    await page.getByRole('button', { name: 'Try again' }).click();
    await expect(card(page, 'Occurrences').getByRole('cell', { name: 'invalid date' })).toBeVisible();
  },
);

for (const { what, table, topBars } of [
  { what: 'a page', table: 'api_tokens', topBars: 1 },
  { what: 'the top bar', table: 'projects', topBars: 0 },
]) {
  tolerant(`when ${what} cannot be read, the reader is told and can try again`, async ({ page, marrow }) => {
    await startSession(page, marrow);
    await marrow.sql(`ALTER TABLE ${table} RENAME name TO out_of_reach`);
    try {
      expect((await page.goto('/account'))?.status()).toBe(500);
      await expect(heading(page)).toHaveText('This page could not be loaded');
    } finally {
      await marrow.sql(`ALTER TABLE ${table} RENAME out_of_reach TO name`);
    }
    await expect(page.getByRole('banner')).toHaveCount(topBars);
    expect(await faultsOf(page)).toEqual([]);
    await page.getByRole('button', { name: 'Try again' }).click();
    await expect(heading(page)).toHaveText('Your account');
  });
}

tolerant('when the root layout fails, the reader is told in their language and theme', async ({ page, marrow }) => {
  await page.context().addCookies([
    { name: 'marrow.locale', value: 'de', url: marrow.url },
    { name: 'marrow.theme', value: 'dark', url: marrow.url },
  ]);
  // The root layout asks this for the reader's time zone.
  await page.addInitScript(() => {
    Intl.DateTimeFormat.prototype.resolvedOptions = () => {
      throw new Error('No time zone');
    };
  });
  await page.goto('/login');
  await expect(heading(page)).toHaveText('Diese Seite konnte nicht geladen werden');
  await expect(page.locator('html')).toHaveCSS('color-scheme', 'dark');
  expect(await faultsOf(page)).toEqual([]);
});

test.describe('without scripts', () => {
  test.use({ javaScriptEnabled: false });

  test('a form is still posted, and shows its refusal', async ({ page }) => {
    await page.goto('/login');
    await page.getByLabel('E-mail address').fill('nobody@example.com');
    await page.getByLabel('Password').fill('not the password');
    await page.getByRole('button', { name: 'Sign in' }).click();
    await expect(page.getByRole('alert')).toHaveText('The e-mail address or the password is wrong.');
  });
});
