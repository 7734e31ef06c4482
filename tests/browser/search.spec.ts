import fs from 'node:fs';
import { card, expect, faultsOf, signIn, startSession, test, visit } from '../support/pages';

const box = (page) => page.getByRole('combobox', { name: 'Search' });
const options = (page) => page.getByRole('option');
const chips = (page) => page.getByRole('list', { name: 'Terms' }).getByRole('listitem');
const table = (page) => card(page, 'Occurrences');
const rows = (page) => table(page).locator('tbody tr');

test.beforeEach(async ({ project }) => {
  await project.notify({ hostname: 'web1', user_data: { plan: 'gold plus', seats: 10 } });
  await project.notify({ hostname: 'web2', user_data: { plan: 'gold plus', seats: 9 } });
  await project.occurrence(await project.notify({ hostname: 'web2', user_data: { plan: 'free' } }));
  await project.occurrence(await project.notify({ class_name: 'KeyError', user_data: { plan: 'trial' } }));
});

test('completes fields and values by keyboard, from the bug’s own occurrences', async ({ page, project }) => {
  await startSession(page, project.marrow);
  await visit(page, `/projects/${project.slug}/bugs/1`);
  await page.keyboard.press('/');
  await page.keyboard.type('pla');
  await expect(options(page).first()).toContainText('user_data.plan');
  await page.keyboard.press('ArrowDown');
  expect(await faultsOf(page)).toEqual([]);
  await page.keyboard.press('Enter');
  await expect(options(page)).toHaveText(['gold plus', 'free']);
  await page.keyboard.press('ArrowDown');
  await page.keyboard.press('Tab');
  await expect(box(page)).toHaveValue('user_data.plan:"gold plus" ');
  await page.keyboard.press('Enter');
  await expect(rows(page)).toHaveCount(2);
  await expect(box(page)).toBeFocused();

  await page.keyboard.press('Home');
  await page.keyboard.type('hostname:WEB1 ');
  await page.keyboard.press('ArrowLeft');
  await page.getByRole('option', { name: 'web1' }).click();
  await page.keyboard.type('a/b ');
  await expect(box(page)).toHaveValue('hostname:web1 a/b user_data.plan:"gold plus"');

  await page.getByRole('button', { name: 'How to write a search' }).click();
  await expect(page.getByRole('dialog')).toContainText('is:open assigned:me');
  expect(await faultsOf(page)).toEqual([]);
});

test('marks the place of a fault, and shows no results for it', async ({ page, project }) => {
  await startSession(page, project.marrow);
  for (const path of ['/bugs/1', '']) {
    await visit(page, `/projects/${project.slug}${path}?q=invalid+plan:gold`);
    await expect(page.getByRole('search').getByRole('alert').locator('mark')).toHaveText('plan:gold');
    await expect(box(page)).toHaveAccessibleDescription(/There is no field “plan”/);
    await expect(page.locator('tbody tr')).toHaveCount(0);
    expect(await faultsOf(page)).toEqual([]);
  }
  await expect(page.getByText('The search was not run')).toBeVisible();
  await page.getByRole('link', { name: 'Search for it as text' }).click();
  await expect(box(page)).toHaveValue('invalid "plan:gold"');
});

test('carries terms on occurrences into a bug, where chips negate and remove them', async ({ page, project }) => {
  await visit(page, `/projects/${project.slug}?status=all&q=is:open+hostname:web2`);
  await signIn(page);
  await expect(page).toHaveURL(`/projects/${project.slug}?status=all&q=is:open+hostname:web2`);
  await expect(chips(page)).toHaveText(['Status open', 'Hostname web2']);
  await expect(page.getByRole('link', { name: 'All 1' })).toBeVisible();
  await page.getByRole('link', { name: 'ArgumentError' }).click();
  await expect(rows(page)).toHaveCount(2);
  await expect(chips(page)).toHaveText(['Hostname web2']);

  await page.getByRole('link', { name: 'Negate Hostname web2' }).click();
  await expect(rows(page)).toHaveCount(1);
  await expect(box(page)).toHaveValue('-hostname:web2');
  await page.getByRole('link', { name: 'Remove not Hostname web2' }).click();
  await expect(rows(page)).toHaveCount(3);
  await page.goBack();
  await expect(box(page)).toHaveValue('-hostname:web2');
});

test('adds columns, sorts and exports by them, and remembers them for that reader', async ({
  page,
  project,
  marrow,
}) => {
  const bug = `/projects/${project.slug}/bugs/1`;
  const seats = table(page).getByRole('columnheader', { name: 'seats' });
  const pick = async (name) => {
    await page.getByRole('button', { name: 'Columns' }).click();
    await page.keyboard.type(name);
    await expect(options(page)).toHaveCount(1);
    expect(await faultsOf(page)).toEqual([]);
    await page.keyboard.press('Enter');
    await page.keyboard.press('Escape');
  };
  await startSession(page, marrow);
  await visit(page, `${bug}?q=has:user_data.seats`);
  await pick('seats');
  await expect(page).toHaveURL(/column=user_data.seats/);
  await seats.getByRole('link').click();
  await expect(rows(page).locator('td:last-child')).toHaveText(['9', '10']);

  await table(page).getByRole('button', { name: 'Export' }).click();
  expect(await faultsOf(page)).toEqual([]);
  const [file] = await Promise.all([
    page.waitForEvent('download'),
    page.getByRole('menuitem', { name: 'CSV' }).click(),
  ]);
  const lines = fs
    .readFileSync(await file.path(), 'utf8')
    .trimEnd()
    .split('\r\n');
  expect(lines.map((line) => line.split(',').at(-1))).toEqual(['user_data.seats', '9', '10']);

  const colleague = await page.context().browser().newPage({ baseURL: marrow.url });
  await signIn(colleague, await marrow.createUser({ admin: true }));
  await visit(colleague, bug);
  await expect(rows(colleague)).toHaveCount(3);
  await expect(colleague.getByRole('columnheader', { name: 'seats' })).toHaveCount(0);
  await colleague.close();

  await visit(page, bug);
  await expect(seats).toBeVisible();
  await pick('seats');
  await expect(seats).toHaveCount(0);
  await pick('not.sent.yet');
  await expect(page).toHaveURL(`${bug}?column=user_data.not.sent.yet`);
});

test('exports the bug list as it is filtered', async ({ page, project }) => {
  await startSession(page, project.marrow);
  await visit(page, `/projects/${project.slug}?q=user_data.plan:trial`);
  await page.getByRole('button', { name: 'Export' }).click();
  const [file] = await Promise.all([
    page.waitForEvent('download'),
    page.getByRole('menuitem', { name: 'JSON Lines' }).click(),
  ]);
  expect(file.suggestedFilename()).toBe(`${project.slug}-bugs.jsonl`);
  expect(JSON.parse(fs.readFileSync(await file.path(), 'utf8'))).toMatchObject({ bug: 2, class_name: 'KeyError' });
});

test('jumps to a project, a page, a bug and an occurrence', async ({ page, project }) => {
  const base = `/projects/${project.slug}`;
  const { id } = await project.occurrence(await project.notify());
  const jump = async (text, address) => {
    await page.keyboard.press('ControlOrMeta+k');
    await page.getByRole('dialog').getByRole('combobox').fill(text);
    await page.keyboard.press('Enter');
    await expect(page).toHaveURL(address);
  };
  await startSession(page, project.marrow);
  await visit(page, '/');
  await jump(id.replace(/(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-').toUpperCase(), `${base}/bugs/1/occurrences/4`);
  await jump('#2', `${base}/bugs/2`);
  await jump(id, `${base}/bugs/1/occurrences/4`);
  await jump('connec', `${base}/connect`);
  await jump('all proj', '/');
  await jump(project.slug, base);

  await page.getByRole('button', { name: 'Go to…' }).click();
  await expect(options(page).first()).toContainText('Bugs');
  expect(await faultsOf(page)).toEqual([]);
  await page.keyboard.type('98765');
  await expect(page.getByRole('dialog').getByRole('status')).toContainText('None of your projects');
});

test('finds and suggests nothing from a project that the reader may not see', async ({ page, project, marrow }) => {
  const { id } = await project.occurrence(await project.notify());
  await signIn(page, await marrow.createUser());
  for (const to of [id, '1']) expect(await (await page.request.get(`/jump?to=${to}`)).json()).toEqual([]);
  for (const path of ['suggestions/fields', 'suggestions/values?field=hostname', 'bugs/export']) {
    expect((await page.request.get(`/projects/${project.slug}/${path}`)).status(), path).toBe(404);
  }
});
