import { fileMany } from '../support/inbox';
import { card, expect, startSession, test, visit } from '../support/pages';

const hoursAgo = (hours) => new Date(Date.now() - hours * 3_600_000).toISOString();
const bars = (page, field) => card(page, field).getByRole('listitem');

test.beforeEach(async ({ page, project }) => {
  const own = Array.from({ length: 40 }, (_, index) => ({
    release: project.report().revision,
    hostname: index < 36 ? 'app3' : 'app1',
    occurred_at: hoursAgo(index % 2 ? 30 : 0.1),
    user_data: { plan: ['gold', 'free', 'free', null][index % 4] },
  }));
  const others = Array.from({ length: 100 }, (_, index) => ({
    class_name: 'Other',
    release: project.report().revision,
    hostname: `app${index % 10}`,
    occurred_at: hoursAgo(5),
  }));
  await fileMany(project, [...own, ...others]);
  await startSession(page, project.marrow);
});

test('says on a bug’s first screen what stands out', async ({ page, project }) => {
  await visit(page, `/projects/${project.slug}/bugs/1`);
  const finding = card(page, 'What stands out').getByRole('listitem');
  await expect(finding).toHaveText('90% have Hostname app3, against 10% elsewhere');
  await expect(finding).toBeInViewport();
  await finding.getByRole('link').click();
  await expect(card(page, '36 occurrences')).toBeVisible();

  // Until the reader chooses, user data has its place, and a release that only repeats the revision has none.
  await page.getByRole('link', { name: 'Aggregate', exact: true }).click();
  await expect(bars(page, 'Hostname')).toHaveText([/app3/]);
  await expect(bars(page, 'plan').first()).toHaveText('free1850%');
  await expect(card(page, 'Release')).toHaveCount(0);
});

test('narrows charts, histogram and table together, in steps that stack and can be negated', async ({
  page,
  project,
}) => {
  await visit(page, `/projects/${project.slug}/bugs/1?view=aggregate&by=hostname&by=user_data.plan`);
  await expect(bars(page, 'plan')).toHaveText(['free2050%', 'gold1025%', 'Missing1025%']);
  await expect(card(page, 'plan').locator('.recharts-bar')).toHaveCount(3);
  await expect(card(page, 'Combinations').locator('tbody tr').first()).toHaveText('app3free1845%');

  await bars(page, 'plan').getByRole('link', { name: 'free', exact: true }).click();
  await expect(bars(page, 'Hostname')).toHaveText(['app31890%', 'app1210%']);
  await page.getByRole('link', { name: 'Leave out app3' }).click();
  await expect(card(page, '2 occurrences')).toBeVisible();
  await page.reload();
  expect(new URL(page.url()).searchParams.get('q')).toBe('user_data.plan:free -hostname:app3');
  await expect(bars(page, 'Hostname')).toHaveText(['app12100%']);
  await expect(card(page, 'Occurrences').locator('tbody tr')).toHaveCount(2);
});

test('aggregates a whole project, over a chosen time or one bar of the histogram', async ({ page, project }) => {
  await visit(page, `/projects/${project.slug}/explore?by=class_name&by=lat`);
  await expect(page.getByText('Unknown, or declared non-aggregating: lat')).toBeVisible();
  await expect(bars(page, 'Class')).toHaveText(['Other10071%', 'ArgumentError4029%']);
  await page.getByRole('button', { name: 'Time range' }).click();
  await page.getByRole('button', { name: 'Last 24 hours' }).click();
  await expect(bars(page, 'Class')).toHaveText(['Other10083%', 'ArgumentError2017%']);

  const tallest = card(page, '120 occurrences').locator('.recharts-bar-rectangle path').first();
  await tallest.hover();
  await expect(page.locator('.recharts-tooltip-wrapper').first()).toContainText('Occurrences100');
  await tallest.click();
  await expect(bars(page, 'Class')).toHaveText(['Other100100%']);
});
