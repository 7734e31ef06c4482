import { card, expect, faultsOf, startSession, test, visit } from '../support/pages';

test('a bug is annotated, edited and restored; others follow in bulk, and the list is narrowed', async ({
  page,
  project,
}) => {
  for (const name of ['FirstError', 'SecondError', 'ThirdError'])
    await project.occurrence(await project.notify({ class_name: name }));
  const base = `/projects/${project.slug}`;
  await startSession(page, project.marrow);
  await visit(page, `${base}/settings/annotations`);
  await page.getByLabel('Attribute').fill('team');
  await page.getByLabel('Suggested values').fill('payments\nsearch');
  await page.getByRole('button', { name: 'Save' }).click();
  await expect(page.getByRole('listitem').filter({ hasText: 'payments, search' })).toBeVisible();

  await visit(page, `${base}/bugs/1`);
  const notes = card(page, 'Annotations');
  await notes.getByRole('link', { name: 'Annotate' }).click();
  await notes.getByLabel('Attribute').fill('team');
  await expect(notes.locator('datalist option[value=search]')).toBeAttached();
  await notes.getByLabel('Value').fill('payments');
  await notes.getByRole('button', { name: 'Add' }).click();
  await notes.getByRole('link', { name: 'Edit team' }).click();
  const versions = notes.getByRole('list', { name: 'Versions' }).getByRole('listitem');
  await expect(versions).toHaveCount(1);
  await notes.getByLabel('Value').fill('<b>search</b>');
  await notes.getByRole('button', { name: 'Save' }).click();
  await expect(versions).toHaveText([/<b>search<\/b>admin/, /paymentsadmin/]);
  expect(await faultsOf(page)).toEqual([]);
  await notes.getByRole('button', { name: 'Restore' }).click();
  await expect(versions).toHaveText([/^payments/, /search/, /^payments/]);
  await expect(card(page, 'History')).toContainText('<b>search</b>');

  await visit(page, base);
  await page.getByRole('row').filter({ hasText: 'SecondError' }).getByRole('checkbox').check();
  await page.keyboard.press('n');
  const dialog = page.getByRole('dialog');
  await dialog.getByLabel('Attribute', { exact: true }).fill('team');
  await dialog.getByLabel('Value', { exact: true }).fill('payments');
  await dialog.getByRole('button', { name: 'Add' }).click();
  const count = page.getByRole('navigation', { name: 'Bugs by annotation' }).getByRole('link');
  await expect(count).toHaveText('team: payments2');
  await count.click();
  await expect(page.getByRole('row').filter({ hasText: 'Error' })).toHaveText([/SecondError.*payments/, /FirstError/]);
});
