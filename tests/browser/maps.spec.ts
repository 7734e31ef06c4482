import { replay, scriptError, sourceMap, uploadSourceMap } from '../support/maps';
import { ADMIN, card, expect, faultsOf, startSession, test, visit } from '../support/pages';

test.beforeEach(({ page, marrow }) => startSession(page, marrow));

test('says why a frame is not resolved, and keeps its link working when the map comes', async ({
  page,
  project,
  marrow,
}) => {
  await project.occurrence(await project.notify(scriptError(1)));
  await project.rest('/bugs/1', { method: 'PATCH', body: { assignee: ADMIN.email } });
  const base = `/projects/${project.slug}/bugs`;
  await visit(page, `${base}/1/occurrences/1`);
  await expect(page.getByText(/^No map for revision 9d41c07 and .*app\.js$/)).toBeVisible();

  await uploadSourceMap(project, sourceMap(['src/cart.ts']));
  await marrow.settle();
  await visit(page, `${base}/1/occurrences/1?tab=backtrace`);
  await expect(page).toHaveURL(`${base}/2/occurrences/1?tab=backtrace`);
  const frame = page.locator('main ol > li');
  await expect(frame).toContainText(/src\/cart\.ts:2.*throw new Error\(\);/);
  expect(await faultsOf(page)).toEqual([]);
  await page.getByRole('button', { name: 'As sent' }).click();
  await expect(frame).toHaveText('ahttps://shop.example/app.js:1:1');

  await visit(page, `${base}/1?since=7d`);
  await expect(page).toHaveURL(`${base}/2?since=7d`);
  await expect(card(page, 'Why this is one bug')).toContainText(`#1, assigned to ${ADMIN.email}`);
});

test('shows the methods that a bare Java name may stand for', async ({ page, project }) => {
  for (const name of ['java-1-deploy', 'java-2-deobfuscation']) await replay(project, name);
  await project.occurrence((await replay(project, 'java-3-notify')).json.id);
  await visit(page, `/projects/${project.slug}/bugs/1`);
  await expect(card(page, 'Latest backtrace').locator('ol > li').nth(1).getByRole('listitem')).toHaveCount(3);
  await expect(card(page, 'Latest backtrace')).toContainText('int reopen(int[])');
});

test('lists maps, and deletes one only when asked twice', async ({ page, project }) => {
  await uploadSourceMap(project, sourceMap(['src/cart.ts']));
  await visit(page, `/projects/${project.slug}/settings/maps`);
  expect(await faultsOf(page)).toEqual([]);
  await page.getByRole('button', { name: 'Delete app.js' }).click();
  await expect(page.locator('tbody td').first()).toHaveText('app.jsJavaScriptproduction9d41c07hosted → original');
  page.once('dialog', (dialog) => dialog.accept());
  await page.getByRole('button', { name: 'Delete app.js' }).click();
  await expect(page.getByText('No maps yet')).toBeVisible();
});

test('gives browsers and apps a report-only key, and another once that is revoked', async ({ page, project }) => {
  const { reportKey } = (await project.rest('')).json;
  await visit(page, `/projects/${project.slug}/settings/keys`);
  await page.getByRole('button', { name: 'New report-only key' }).click();
  await expect(page.locator('tbody tr')).toHaveCount(3);
  page.once('dialog', (dialog) => dialog.accept());
  await page.getByRole('button', { name: `Revoke ${reportKey}` }).click();
  await expect(page.getByRole('row', { name: reportKey })).toContainText('Revoked');
  expect(await faultsOf(page)).toEqual([]);

  const successor = await page.locator('tbody code').last().innerText();
  for (const client of ['javascript', 'cocoa', 'java']) {
    await visit(page, `/projects/${project.slug}/connect?client=${client}`);
    await expect(page.locator('pre')).toContainText(successor);
    await expect(page.locator('pre')).not.toContainText(project.apiKey);
  }
});
