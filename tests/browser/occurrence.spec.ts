import { card, expect, startSession, tab, test, visit } from '../support/pages';

test.beforeEach(({ page, marrow }) => startSession(page, marrow));

async function open(page, project, changes, query = '') {
  const { bugNumber, number } = await project.occurrence(await project.notify(changes));
  await visit(page, `/projects/${project.slug}/bugs/${bugNumber}/occurrences/${number}${query}`);
}

test('searches and copies user data, and shows each form of a described value', async ({ page, project }) => {
  const address = {
    language: 'ruby',
    class_name: 'Hash',
    inspect: '{:city=>"Oslo"}',
    yaml: ':city: Oslo\n',
    json: null,
  };
  await open(page, project, { user_data: { cart: { lines: [{ sku: 'MUG-01' }] }, address } }, '?tab=userData');
  const tree = card(page, 'User Data');
  await expect(tree).toContainText('{:city=>"Oslo"}');
  await tree.getByRole('button', { name: 'YAML' }).click();
  await expect(tree).toContainText(':city: Oslo');

  await tree.getByRole('searchbox').fill('mug');
  await expect(tree.locator('mark')).toHaveText('MUG');
  await expect(tree).not.toContainText('Oslo');
  await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
  await tree.getByRole('button', { name: 'Copy cart' }).click();
  expect(JSON.parse(await page.evaluate(() => navigator.clipboard.readText()))).toEqual({ lines: [{ sku: 'MUG-01' }] });
});

test('folds library frames, and reaches the end of a very long trace', async ({ page, project }) => {
  const gem = (line) => ({ file: '/usr/lib/gems/rack-3.0.1/lib/rack.rb', line, symbol: 'call' });
  const own = Array.from({ length: 10_000 }, (_, index) => ({ file: 'lib/tree.rb', line: index + 1, symbol: 'walk' }));
  await open(page, project, {
    backtraces: [{ name: 'main', faulted: true, backtrace: [own[0], gem(7), gem(8), ...own.slice(1)] }],
  });
  await expect(page.getByText('rack.rb:8')).toBeHidden();
  await page.getByRole('button', { name: '2 library frames' }).click();
  await expect(page.getByText('rack.rb:8')).toBeVisible();
  for (let step = 0; step < 3; step++) await page.locator('main li > button', { hasText: 'Show more' }).click();
  await expect(page.locator('main ol > li').last()).toContainText('lib/tree.rb:10000');
});

test('steps through occurrences in time, staying on the tab', async ({ page, project }) => {
  await project.notify({ hostname: 'late', occurred_at: new Date(Date.now() - 1000).toISOString() });
  await open(
    page,
    project,
    { hostname: 'early', occurred_at: new Date(Date.now() - 9000).toISOString() },
    '?tab=process',
  );
  await expect(page.getByRole('button', { name: 'Previous' })).toBeDisabled();
  await page.getByRole('link', { name: 'Next' }).click();
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('ArgumentError on late');
  await expect(tab(page, 'Process')).toHaveAttribute('aria-current', 'true');
});

test('shows a warning, and a plain title where the client’s field is missing', async ({ page, project }) => {
  await open(page, project, { pid: 'n/a' });
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Occurrence of ArgumentError');
  await expect(page.getByRole('region', { name: 'Warnings' })).toHaveText(
    'pid is not a whole number, so it is kept as user data.',
  );
});

test('shows markup from a client as text, on every page and tab', async ({ page, project }) => {
  const markup = '<img src=x id=planted>{name}</script>';
  const backtraces = [{ name: markup, faulted: true, backtrace: [{ file: markup, line: 1, symbol: markup }] }];
  const parent_exceptions = [{ class_name: markup, message: markup, backtraces }];
  await open(page, project, {
    class_name: markup,
    message: markup,
    hostname: markup,
    backtraces,
    parent_exceptions,
    [markup]: markup,
    ['__proto__']: markup,
  });
  const base = `/projects/${project.slug}`;
  const tabs = ['backtrace', 'nested', 'process', 'userData', 'json'].map(
    (name) => `${base}/bugs/1/occurrences/1?tab=${name}`,
  );
  for (const address of [base, `${base}/bugs/1`, ...tabs]) {
    await visit(page, address);
    await expect(page.locator('main section', { hasNotText: /^Annotations/ }).last()).toContainText(markup);
    await expect(page.locator('#planted')).toHaveCount(0);
  }
});

test('opens another thread on request, and shows a time from a fast clock as now', async ({ page, project }) => {
  const thread = (name, faulted) => ({ name, faulted, backtrace: [{ file: `${name}.rb`, line: 1 }] });
  const occurred_at = new Date(Date.now() + 3 * 60_000).toISOString();
  await open(page, project, { occurred_at, backtraces: [thread('idle', false), thread('busy', true)] });
  await expect(page.getByText('idle.rb')).toHaveCount(0);
  await page.getByRole('button', { name: 'idle 1 frame' }).click();
  await expect(page.getByText('idle.rb:1')).toBeVisible();
  await page.getByRole('link', { name: 'Bug #1' }).click();
  await expect(page.getByText('Last seen').locator('+ dd')).toHaveText('just now');
});
