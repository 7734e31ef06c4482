import { enqueue } from '../support/inbox';
import { card, expect, startSession, tab, test, visit } from '../support/pages';
import { reportWith } from '../support/squash';

test('the health page shows a report that was set aside, and retries it', async ({ page, project, marrow }) => {
  await enqueue(project, [{ ...reportWith({}), occurredAt: 'mend me' }]);
  await marrow.settle();
  await startSession(page, marrow);
  await visit(page, '/health');
  const setAside = card(page, 'Set aside');
  await expect(setAside).toContainText(new RegExp(`A report of ${project.slug}.*mend me`));
  await marrow.sql("UPDATE inbox SET report = replace(report, 'mend me', '2026-01-01T00:00:00.000Z')");
  await setAside.getByRole('button', { name: 'Retry all' }).click();
  await expect(setAside).toContainText('No report or job has failed.');
  expect(await project.bugs()).toHaveLength(1);
});

test('retention is set and a user erased from the settings, and an expired occurrence says so', async ({
  page,
  project,
  marrow,
}) => {
  for (const user_id of ['ada', 'bob', 'ada', 'eve'])
    await project.occurrence(await project.notify({ user_id, plan: 'gold' }));
  await marrow.sql("UPDATE occurrences SET received_at = now() - interval '9 days' WHERE project_id = $1", [
    project.id,
  ]);
  await marrow.sql('DELETE FROM storage_blocks');
  await startSession(page, marrow);
  await visit(page, `/projects/${project.slug}/settings/retention`);
  await page.getByLabel('User ID').fill('eve');
  await page.getByLabel('I know').check();
  await page.getByRole('button', { name: 'Erase for good' }).click();
  await expect(page.getByText('Erasing has started.')).toBeVisible();
  expect(await project.bugs()).toMatchObject([{ occurrenceCount: 3, userCount: 2 }]);

  await page.getByLabel('Days to keep details').fill('7');
  await page.getByRole('button', { name: 'Save' }).click();
  await expect(page.getByText('Saved')).toBeVisible();
  await marrow.settle();
  await visit(page, `/projects/${project.slug}/bugs/1/occurrences/2?tab=userData`);
  await expect(page.getByRole('main')).toContainText(/details of this occurrence have expired.*gold/);
  await expect(tab(page, 'Backtrace')).toHaveCount(0);
});
