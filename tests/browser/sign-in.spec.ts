import { ADMIN, expect, signIn, test, visit } from '../support/pages';

test('returns to the page that was asked for, and shows nothing after signing out', async ({ page, project }) => {
  await project.occurrence(await project.notify());
  const bug = `/projects/${project.slug}/bugs/1`;
  await visit(page, bug);
  await signIn(page);
  await expect(page).toHaveURL(bug);

  await page.getByRole('button', { name: 'Account and preferences' }).click();
  await page.getByRole('menuitem', { name: 'Sign out' }).click();
  await expect(page).toHaveURL('/login');
  await visit(page, bug);
  await expect(page.getByRole('heading')).toHaveText('Sign in to Marrow');
});

test('says that a password is wrong, and keeps the address', async ({ page }) => {
  await visit(page, '/login');
  await page.getByLabel('E-mail address').fill(ADMIN.email);
  await page.getByLabel('Password').fill('not the password');
  await page.getByRole('button', { name: 'Sign in' }).click();
  await expect(page.getByText('The e-mail address or the password is wrong.')).toBeVisible();
  await expect(page.getByLabel('E-mail address')).toHaveValue(ADMIN.email);
});

test('shows somebody who is not a member nothing of a project', async ({ page, project, marrow }) => {
  await project.occurrence(await project.notify());
  await signIn(page, await marrow.createUser());
  await expect(page.getByText('No projects yet')).toBeVisible();
  for (const path of ['', '/connect', '/settings', '/bugs/1', '/bugs/1/occurrences/1', '/version']) {
    const response = await page.request.get(`/projects/${project.slug}${path}`);
    expect(response.status(), path).toBe(404);
    expect(await response.text()).not.toMatch(new RegExp(`ArgumentError|${project.apiKey}`));
  }
});

test('follows the browser’s language until the reader picks one', async ({ browser, marrow }) => {
  const page = await browser.newPage({ locale: 'de-AT', baseURL: marrow.url });
  await signIn(page);
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Projekte');
  await page.getByRole('button', { name: 'Konto und Einstellungen' }).click();
  await page.getByRole('menuitemradio', { name: 'English' }).click();
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Projects');
  await expect(page.locator('html')).toHaveAttribute('lang', 'en');
  await page.close();
});
