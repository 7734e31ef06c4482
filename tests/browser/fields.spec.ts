import { BATCH_OCCURRENCES } from '@/src/project-fields/stored-reports';
import { declare, stallRewrites, store } from '../support/fields';
import { card, expect, faultsOf, startSession, test, visit } from '../support/pages';

const press = (scope, name) => scope.getByRole('button', { name, exact: true }).click();

test('promotes a key, sees its column on old occurrences, aggregates by it and narrows by a value', async ({
  page,
  project,
}) => {
  await store(project, [{ plan: 'gold' }, { plan: 'free' }, { plan: 'free' }, {}]);
  const bug = `/projects/${project.slug}/bugs/1`;
  await startSession(page, project.marrow);
  await visit(page, `${bug}/occurrences/1?tab=userData`);
  await page.getByRole('link', { name: 'Make plan a field' }).click();
  await page.getByLabel('Label in English').fill('Subscription');
  await page.getByLabel('Label in German').fill('Abo');
  await page.getByRole('checkbox', { name: 'Column' }).check();
  await press(page, 'Preview');
  await expect(page.getByText('3 stored values convert, and 0 do not.')).toBeVisible();
  await press(page, 'Apply');
  await expect(card(page, 'Declared fields').getByRole('row', { name: 'Subscription' })).toContainText('String');

  await project.marrow.settle();
  await visit(page, bug);
  const occurrences = card(page, 'Occurrences');
  await expect(occurrences.getByRole('columnheader').last()).toHaveText('Subscription');
  await expect(occurrences.locator('tbody td:last-child')).toHaveText(['–', 'free', 'free', 'gold']);

  await visit(page, `${bug}?view=aggregate&by=user_data.plan`);
  const counts = card(page, 'Subscription');
  await expect(counts).toContainText('50%');
  await counts.getByRole('link', { name: 'gold', exact: true }).first().click();
  await expect(page).toHaveURL(/q=user_data.plan:gold/);
  await expect(counts).toContainText('100%');
  await expect(occurrences.locator('tbody td:last-child')).toHaveText(['gold']);

  await page.context().addCookies([{ name: 'marrow.locale', value: 'de', url: project.marrow.url }]);
  await visit(page, bug);
  await expect(page.getByRole('columnheader', { name: 'Abo' })).toBeVisible();
});

test('changes a type with a preview and progress, and undoes it', async ({ page, project }) => {
  await declare(project, 'seats', { type: 'string', column: true });
  await store(project, [...Array(BATCH_OCCURRENCES + 249).fill({ seats: '007' }), { seats: 'many' }]);
  const newestTwo = async () => {
    await visit(page, `/projects/${project.slug}/bugs/1`);
    return card(page, 'Occurrences').locator('tbody tr:nth-child(-n+2) td:last-child');
  };
  await startSession(page, project.marrow);
  await visit(page, `/projects/${project.slug}/settings/fields`);
  await card(page, 'Declared fields').getByRole('link', { name: 'seats' }).click();
  await page.getByLabel('Type', { exact: true }).selectOption('Boolean');
  await press(page, 'Preview');
  await expect(page.getByText('0 stored values convert, and 1,250 do not.')).toBeVisible();
  await page.getByLabel('Type', { exact: true }).selectOption('Integer');
  await press(page, 'Preview');
  await expect(
    page.getByRole('status').filter({ hasText: '1,249 stored values convert, and 1 does not.' }),
  ).toContainText('many');

  const release = await stallRewrites(project);
  await press(page, 'Apply');
  await expect(page.getByText('1,000 of 1,250')).toBeVisible();
  expect(await faultsOf(page)).toEqual([]);
  await release();
  await expect(page.getByRole('progressbar', { name: 'Updating stored occurrences' })).toBeHidden();
  await expect(page.getByRole('list', { name: 'Values of the wrong type' })).toContainText('many');
  await expect(await newestTwo()).toHaveText(['many', '7']);

  await visit(page, `/projects/${project.slug}/settings/fields`);
  const change = card(page, 'Changes')
    .getByRole('listitem')
    .filter({ hasText: 'Changed seats from String to Integer.' });
  await press(change, 'Undo');
  await expect(change).toContainText('Undone');
  await project.marrow.settle();
  await expect(await newestTwo()).toHaveText(['many', '007']);
});

test('settles drift by ignoring one key and making a secret of another', async ({ page, project }) => {
  await store(project, [{ debug: 1, iban: 'CH93' }]);
  await startSession(page, project.marrow);
  await visit(page, `/projects/${project.slug}/settings/fields`);
  await press(page, 'Ignore debug');
  await expect(page.getByLabel('Ignored keys')).toHaveValue('debug');
  await page.getByRole('link', { name: 'Declare iban' }).click();
  await page.getByLabel('Type', { exact: true }).selectOption('Secret');
  await page.getByLabel('Minimum length').fill('some');
  await press(page, 'Preview');
  await expect(page.getByLabel('Minimum length')).toHaveAttribute('aria-invalid', 'true');
  await page.getByLabel('Minimum length').clear();
  await press(page, 'Preview');
  await expect(page.getByText('This cannot be undone.')).toBeVisible();
  await press(page, 'Erase and apply');
  await expect(page.getByText('The declarations match what arrives.')).toBeVisible();
  await expect(card(page, 'Changes').getByRole('listitem').first()).toContainText('Final');

  await card(page, 'Declared fields').getByRole('link', { name: 'iban' }).click();
  await press(page, 'Remove');
  await expect(page.getByText('No fields are declared yet')).toBeVisible();
  await expect(page.getByRole('list', { name: 'Undeclared keys' })).toContainText('[masked]');
});

test('shows each value as its type says, and runs none of them', async ({ page, project }) => {
  const types = { contact: 'email', site: 'url', trap: 'url', notes: 'markdown', page: 'html', due: 'date' };
  for (const [key, type] of Object.entries(types)) await declare(project, key, { type, tab: 'request' });
  const user_data = {
    contact: 'ada@example.com',
    site: 'https://example.com/orders',
    trap: 'javascript:alert(1)',
    notes: `${'Long. '.repeat(50)}**The end** <b>raw</b>`,
    page: '<img src=x onerror=alert(1)>',
    due: '2026/03/01',
  };
  await project.occurrence(await project.notify({ user_data }));
  await startSession(page, project.marrow);
  await visit(page, `/projects/${project.slug}/bugs/1/occurrences/1?tab=request`);

  const fields = card(page, 'Project fields');
  const outside = await fields.locator('a:not([href^="/"])').evaluateAll((links) => links.map(({ href }) => href));
  expect(outside).toEqual(['mailto:ada@example.com', 'https://example.com/orders']);
  await expect(fields.locator('strong')).toHaveText('The end');
  await expect(fields.locator('b, img')).toHaveCount(0);
  for (const text of [user_data.page, '<b>raw</b>', 'Mar 1, 2026']) await expect(fields).toContainText(text);
  await expect(page.getByRole('region', { name: 'Warnings' })).toHaveText(
    'user_data.trap is not an http or https URL.',
  );
  expect(await faultsOf(page)).toEqual([]);
});
