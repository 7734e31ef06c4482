import { card, expect, startSession, test, visit } from '../support/pages';

const classes = (page) => page.locator('tbody tr a');
const minutesAgo = (minutes) => new Date(Date.now() - minutes * 60_000).toISOString();

test.beforeEach(({ page, marrow }) => startSession(page, marrow));

test('filters and sorts the bug list, and keeps both in the address', async ({ page, project }) => {
  await project.notify({ class_name: 'Frequent', occurred_at: minutesAgo(30) });
  await project.notify({ class_name: 'Frequent', occurred_at: minutesAgo(20) });
  await project.notify({ class_name: 'Recent', message: 'basket is locked', occurred_at: minutesAgo(5) });
  await project.notify({ class_name: 'Staged', environment: 'staging', occurred_at: minutesAgo(10) });
  await project.bugs();
  await visit(page, `/projects/${project.slug}`);
  await expect(classes(page)).toHaveText(['Recent', 'Staged', 'Frequent']);

  await page.getByRole('button', { name: 'Environment' }).click();
  await page.getByRole('menuitemradio', { name: 'production' }).click();
  await expect(classes(page)).toHaveText(['Recent', 'Frequent']);
  await page.getByRole('link', { name: 'Count' }).click();
  await expect(classes(page)).toHaveText(['Frequent', 'Recent']);
  await page.getByLabel('Search', { exact: true }).fill('ASKET');
  await page.keyboard.press('Enter');
  await expect(classes(page)).toHaveText(['Recent']);
  await expect(page).toHaveURL(/\?environment=production&sort=count&q=ASKET$/);
});

test('shows a new bug without a reload', async ({ page, project }) => {
  await project.occurrence(await project.notify({ class_name: 'Old', occurred_at: minutesAgo(1) }));
  await visit(page, `/projects/${project.slug}`);
  await project.notify({ class_name: 'New' });
  await expect(classes(page)).toHaveText(['New', 'Old']);
});

test('moves a bug that is marked as fixed out of the open ones', async ({ page, project }) => {
  await project.occurrence(await project.notify());
  await visit(page, `/projects/${project.slug}/bugs/1`);
  await page.getByRole('button', { name: 'Mark as fixed' }).click();
  await expect(page.getByRole('button', { name: 'Reopen' })).toBeVisible();
  await page.getByRole('link', { name: 'Bugs', exact: true }).click();
  await expect(page.getByText('No open bugs')).toBeVisible();
  await page.getByRole('link', { name: 'Fixed 1' }).click();
  await expect(classes(page)).toHaveText(['ArgumentError']);
});

test('sorts and pages a bug’s occurrences on the server', async ({ page, project }) => {
  for (let index = 0; index < 30; index++) await project.notify({ hostname: `app${99 - index}` });
  await project.bugs();
  await visit(page, `/projects/${project.slug}/bugs/1`);
  const table = card(page, 'Occurrences');
  const hosts = table.locator('tbody td:last-child');
  await table.getByRole('link', { name: 'Hostname' }).click();
  await expect(page).toHaveURL(/sort=hostname:asc/);
  await table.getByRole('link', { name: 'Next' }).click();
  await expect(hosts).toHaveText(['app95', 'app96', 'app97', 'app98', 'app99']);
  await table.getByRole('link', { name: 'Previous' }).click();
  await expect(hosts).toHaveCount(25);
  await expect(hosts.first()).toHaveText('app70');
});

test('marks deploys on the histogram, and says why occurrences are one bug', async ({ page, project, marrow }) => {
  const deploy = { revision: project.report().revision, deployed_at: minutesAgo(30), version: '4.2.0' };
  await marrow.request('/api/1.0/deploy', {
    body: { project: { api_key: project.apiKey }, environment: { name: 'production' }, deploy },
  });
  await project.occurrence(await project.notify());
  await visit(page, `/projects/${project.slug}/bugs/1`);
  const histogram = card(page, '1 occurrence');
  await expect(histogram.locator('.recharts-reference-line')).toHaveCount(1);
  await histogram.getByRole('button', { name: 'Show as a table' }).click();
  await expect(histogram.getByRole('row').last()).toContainText('Deploy 4.2.0');
  await expect(page.getByText('Since deploy').locator('+ dd')).toContainText('4.2.0');
  await expect(card(page, 'Why this is one bug').getByRole('definition')).toHaveText([
    'production',
    'ArgumentError',
    'app/models/invoice.rb in due_date',
    'app/jobs/reminder_job.rb in perform',
  ]);
});

test('masks the key names that the settings add', async ({ page, project }) => {
  await visit(page, `/projects/${project.slug}/settings/masking`);
  await page.getByLabel('Further key names').fill('tax_number\n\n iban ');
  await page.getByRole('button', { name: 'Save' }).click();
  await expect(page.getByText('Saved.')).toBeVisible();
  const { userData } = await project.occurrence(
    await project.notify({ user_data: { tax_number: '12/345', plan: 'gold' } }),
  );
  expect(userData).toEqual({ tax_number: '[masked]', plan: 'gold' });
});
