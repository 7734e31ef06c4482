import { card, expect, faultsOf, startSession, test, visit } from '../support/pages';

const classes = (page) => page.locator('tbody tr a');
const bar = (page) => page.getByRole('group', { name: 'Actions for the chosen bugs' });

async function press(page, ...keys: string[]) {
  for (const key of keys) await page.keyboard.press(key);
}

/** Bugs 1 to 5, with the last at the top of the list. */
test.beforeEach(async ({ page, project }) => {
  for (const [index, class_name] of ['Ash', 'Birch', 'Cedar', 'Elm', 'Fir'].entries())
    await project.notify({ class_name, occurred_at: new Date(Date.now() - (9 - index) * 60_000).toISOString() });
  await project.bugs();
  await startSession(page, project.marrow);
  await visit(page, `/projects/${project.slug}`);
});

test('works through the list by keyboard alone', async ({ page, project }) => {
  // Keys work a moment after the page has been taken over. This one leads to the top however often it is pressed.
  await expect(async () => {
    await press(page, 'k');
    await expect(classes(page).first()).toBeFocused({ timeout: 500 });
  }).toPass();
  await press(page, 'j', 'f');
  await expect(classes(page)).toHaveText(['Fir', 'Cedar', 'Birch', 'Ash']);
  await expect(page.getByRole('link', { name: 'Cedar' })).toBeFocused();

  await press(page, 's');
  await expect(page.getByRole('menuitem', { name: 'For an hour' })).toBeFocused();
  await press(page, 'Enter');
  await expect(classes(page)).toHaveText(['Fir', 'Birch', 'Ash']);

  await press(page, 'x', 'j', 'x');
  await expect(bar(page).getByRole('status')).toHaveText('2 chosen');
  expect(await faultsOf(page)).toEqual([]);
  await press(page, 'm');
  await expect(classes(page)).toHaveText(['Fir', 'Birch']);

  await press(page, 'a');
  await expect(page.getByRole('menuitemradio').first()).toBeFocused();
  await press(page, 'Enter');
  await expect(page.getByRole('img', { name: 'Assigned to' })).toHaveCount(1);

  await press(page, 'k', 'd');
  await expect(page.getByRole('dialog', { name: 'Delete bug 5?' })).toBeVisible();
  await press(page, 'Enter');
  await expect(classes(page)).toHaveText(['Birch']);
  expect(await project.bugs({ sort: 'firstSeen:asc' })).toMatchObject([
    { number: 1, occurrenceCount: 2, assignee: 'admin@example.com' },
    { number: 3, status: 'open', snooze: { until: expect.any(String) } },
    { number: 4, status: 'fixed' },
  ]);
  await press(page, 'Enter');
  await expect(page).toHaveURL(/bugs\/1$/);
});

test('ticks a range, and leaves typing in the search box alone', async ({ page }) => {
  await page.getByLabel('Choose bug #4').click();
  await page.getByLabel('Choose bug #2').click({ modifiers: ['Shift'] });
  await page.getByLabel('Search', { exact: true }).pressSequentially('fix');
  await expect(bar(page).getByRole('status')).toHaveText('3 chosen');
  await bar(page).getByRole('button', { name: 'Irrelevant' }).click();
  await expect(classes(page)).toHaveText(['Fir', 'Ash']);
  await expect(bar(page)).toBeHidden();
});

test('snoozes, merges, undoes and deletes on a bug’s page', async ({ page, project }) => {
  await visit(page, `/projects/${project.slug}/bugs/2`);
  await page.getByRole('button', { name: 'Snooze' }).click();
  await page.getByRole('menuitem', { name: 'Another time or count' }).click();
  await page.getByLabel('Until').fill('2020-01-01T10:00');
  await page.getByRole('dialog').getByRole('button', { name: 'Snooze' }).click();
  await expect(page.getByLabel('Until')).toHaveAttribute('aria-invalid', 'true');
  await page.getByLabel('Until').clear();
  await page.getByLabel('More occurrences').fill('25');
  await page.keyboard.press('Enter');
  await expect(page.getByText('for 25 more occurrences', { exact: true })).toBeVisible();

  await page.getByRole('button', { name: 'More actions' }).click();
  await page.getByRole('menuitem', { name: 'Merge into' }).click();
  await page.getByLabel('Number of the other bug').fill('#4');
  await page.keyboard.press('Enter');
  await expect(page).toHaveURL(/bugs\/4$/);
  await card(page, 'Merged into this bug').getByRole('button', { name: 'Undo' }).click();
  await expect(page.getByText('undid the merge of #2 into #4')).toBeVisible();

  await page.getByRole('button', { name: 'More actions' }).click();
  await page.getByRole('menuitem', { name: 'Delete' }).click();
  await page.getByRole('dialog').getByRole('button', { name: 'Delete' }).click();
  await expect(page).toHaveURL(`/projects/${project.slug}`);
  await expect(classes(page)).toHaveText(['Fir', 'Cedar', 'Birch', 'Ash']);
});
