import { failingAt, TestRepository } from '../support/git';
import { card, expect, faultsOf, startSession, test as base, visit } from '../support/pages';

const test = base.extend<{ repository: TestRepository }>({
  repository: async ({}, use) => {
    const repository = new TestRepository();
    await use(repository);
    repository.remove();
  },
});

const cart = (body: string) => `class Cart\n  # In cents.\n  def total\n    ${body}\n  end\nend\n`;

test.beforeEach(({ page, marrow }) => startSession(page, marrow));

test('connects a repository, and shows the suspect commit and the source', async ({ page, project, repository }) => {
  await project.marrow.rest('/account', { method: 'PATCH', body: { editor: 'zed', checkoutFolder: '/code' } });
  repository.commit({ 'lib/cart.rb': cart('0') }, { daysAgo: 9 });
  const revision = repository.commit(
    { 'lib/cart.rb': cart('prices.fetch("<b>sum</b>")') },
    { author: 'grace', message: 'Sum the <i>cart</i>' },
  );
  await project.occurrence(await project.notify(failingAt(revision, ['lib/cart.rb', 4])));
  const bug = `/projects/${project.slug}/bugs/1`;
  await visit(page, bug);
  await expect(page.getByText('This project has no repository.')).toBeVisible();
  await page.getByRole('link', { name: 'Repository settings' }).click();

  const save = async (url: string) => {
    await page.getByLabel('Address', { exact: true }).fill(url);
    await page.getByRole('button', { name: 'Save and fetch' }).click();
  };
  await save(`file://${repository.folder}`);
  await expect(page.locator('main').getByRole('alert')).toContainText('Other transports are refused');
  await save(`${repository.folder}/lib/gone`);
  await expect(page.getByText('There is no git repository at that address.')).toBeVisible();
  await page.getByLabel('Links to the git host').selectOption('template');
  await page.getByLabel('Address of a line').fill('https://git.example/{commit}/{path}#{line}');
  await page.getByLabel('Address of a commit').fill('https://git.example/{commit}');
  await save(repository.folder);
  await expect(page.getByText('Last fetched')).toBeVisible();
  expect(await faultsOf(page)).toEqual([]);

  await visit(page, bug);
  const suspect = card(page, 'Suspect commit');
  await expect(suspect).toContainText(/Sum the <i>cart<\/i>.*grace@example\.com/);
  await expect(suspect.getByRole('link')).toHaveAttribute('href', `https://git.example/${revision}`);
  await suspect.getByText('Show the change that wrote lib/cart.rb:4').click();
  await expect(suspect.locator('pre')).toContainText('- 0+ prices.fetch("<b>sum</b>")');

  for (const address of [bug, `${bug}/occurrences/1`]) {
    await visit(page, address);
    const frame = page.locator('main ol > li').first();
    await expect(frame).toContainText('4 prices.fetch("<b>sum</b>")');
    await expect(frame.getByText('def', { exact: true })).toHaveCSS('color', 'rgb(143, 47, 158)');
    const link = frame.getByRole('link', { name: 'Git host' });
    await expect(link).toHaveAttribute('href', `https://git.example/${revision}/lib/cart.rb#4`);
    await expect(frame.getByRole('link', { name: 'Editor' })).toHaveAttribute('href', 'zed://file/code/lib/cart.rb:4');
    expect(await faultsOf(page)).toEqual([]);
  }
});

test('saves which paths are library code', async ({ page, project }) => {
  await visit(page, `/projects/${project.slug}/settings/repository`);
  await page.getByLabel('Library code').fill('app/models/\n\n');
  await page.getByRole('button', { name: 'Save patterns' }).click();
  await expect(page.getByText('Saved.')).toBeVisible();
  await project.notify();
  expect((await project.bugs())[0].culprit.file).toBe('app/jobs/reminder_job.rb');
});

test('takes a bug from blame to deployed to reopened', async ({ page, marrow, repository }) => {
  const broken = repository.commit({ 'lib/cart.rb': cart('sum!') }, { author: 'grace', message: 'Sum the cart' });
  const project = await marrow.createProject({ repository: repository.folder });
  const after = async (step) => {
    await step;
    await marrow.settle();
    await visit(page, `/projects/${project.slug}/bugs/1`);
  };
  await project.deploy({ revision: broken });
  await after(project.notify(failingAt(broken, ['lib/cart.rb', 4])));
  await expect(card(page, 'Suspect commit')).toContainText('Sum the cart');

  const fix = repository.commit({ 'lib/cart.rb': cart('sum') });
  const short = fix.slice(0, 7);
  await page.getByLabel('Fixing commit').fill(short);
  await page.keyboard.press('Enter');
  await expect(page.locator('main header')).toContainText('Fixed');
  await after(project.deploy({ revision: fix }));
  await expect(page.locator('main header')).toContainText('Fix deployed');
  await after(project.notify(failingAt(fix, ['lib/cart.rb', 4])));
  await expect(page.getByRole('button', { name: 'Mark as fixed' })).toBeVisible();
  await expect(card(page, 'History').getByRole('listitem')).toContainText([
    `Reopened: it recurred on ${short}, which has the fix.`,
    `The fix went live with ${short}.`,
    `admin marked it as fixed by ${short}.`,
  ]);
});

test('leads from the list of deploys to the commits and bugs of one', async ({ page, project, repository }) => {
  await project.rest('/repository', { method: 'PUT', body: { url: repository.folder } });
  const broken = repository.commit({ 'lib/cart.rb': cart('raise') });
  await project.deploy({ revision: broken });
  await project.occurrence(await project.notify(failingAt(broken, ['lib/cart.rb', 4])));
  const revision = repository.commit({}, { message: 'Sum the <i>cart</i>\n\nFixes marrow#1' });
  await project.deploy({ revision });
  await project.marrow.settle();

  await visit(page, `/projects/${project.slug}`);
  await page.getByRole('link', { name: 'Deploys', exact: true }).click();
  await expect(page.getByRole('row').nth(1)).toContainText('1 commit · Sum the <i>cart</i>');
  await page.getByRole('link', { name: revision.slice(0, 7) }).click();
  await expect(card(page, 'Commits')).toContainText('Sum the <i>cart</i>');
  await expect(card(page, 'Bugs fixed')).toContainText('ArgumentError');
  expect(await faultsOf(page)).toEqual([]);
  await page.getByRole('link', { name: broken.slice(0, 7) }).click();
  await expect(card(page, 'Bugs introduced')).toContainText('Suspect commit by ada');

  await project.rest('/bugs/1', { method: 'PATCH', body: { status: 'open' } });
  await project.rest('/bugs/1', { method: 'PATCH', body: { snooze: { until: null, occurrences: 10 } } });
  await page.reload();
  await expect(card(page, 'Bugs introduced')).toContainText('Snoozed');
});
