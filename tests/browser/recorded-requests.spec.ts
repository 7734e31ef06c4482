import { card, expect, startSession, test, visit } from '../support/pages';
import { RECORDED_KEY, recordings } from '../support/squash';

/** The tabs beside Backtrace and JSON, for one request of each shape. */
const TABS = {
  'cocoa-3-notify-signal': ['Process', 'Device'],
  'java-android': ['Device', 'User Data'],
  'java-nested': ['Nested exceptions', 'Context', 'User Data'],
  'js-user-data': ['Request', 'Browser', 'User Data'],
  'rails-controller': ['Request', 'Rails', 'Process', 'Browser', 'User Data'],
  'ruby-plain': ['Process'],
  'ruby-wrapped': ['Nested exceptions', 'Process', 'User Data'],
};

const COLUMNS = {
  android: ['Device', 'OS', 'Version'],
  cocoa: ['Device', 'OS', 'OS version', 'Version'],
  java: ['Hostname'],
  javascript: ['Browser', 'Browser OS', 'Path'],
  rails: ['Host', 'Controller', 'Action'],
  ruby: ['Hostname'],
};

test('renders every page and tab for every recorded request', async ({ page, project, marrow }) => {
  test.slow();
  const errors = [];
  for (const { name, method, path, headers, body, expect: expected } of recordings) {
    if (method !== 'POST' || !/notify|deploy/.test(path)) continue;
    const reply = await marrow.request(path, { headers, body: body.replaceAll(RECORDED_KEY, project.apiKey) });
    expect(reply.status, name).toBe(expected.status);
    if (expected.class_name) errors.push({ name, id: reply.json.id, expected });
  }
  expect(errors.length).toBeGreaterThan(30);

  await startSession(page, marrow);
  const bugs = await project.bugs();
  await visit(page, `/projects/${project.slug}`);
  await expect(page.locator('tbody tr')).toHaveCount(bugs.length);
  for (const { number, className, client } of bugs) {
    await visit(page, `/projects/${project.slug}/bugs/${number}`);
    await expect(page.getByRole('heading', { level: 1 })).toHaveText(className);
    await expect(card(page, 'Occurrences').getByRole('columnheader')).toHaveText([
      'No.',
      'Time',
      'Message',
      ...COLUMNS[client],
    ]);
    await expect(page.locator('.recharts-bar-rectangle path').first()).toBeVisible();
  }

  for (const { name, id, expected } of errors) {
    await test.step(name, async () => {
      const { bugNumber, number } = await project.occurrence(id);
      await visit(page, `/projects/${project.slug}/bugs/${bugNumber}/occurrences/${number}`);
      await expect(page.getByRole('heading', { level: 1 })).toContainText(expected.class_name);
      const { file, address } = expected.top_frame;
      await expect(page.locator('main ol > li').first()).toContainText(
        address ? `0x${address.toString(16)}` : file || 'could not tell',
      );

      const tabs = page.getByRole('navigation', { name: 'Details' }).getByRole('link');
      if (TABS[name])
        await expect(tabs).toHaveText(
          ['Backtrace', ...TABS[name], 'JSON'].map((label) => new RegExp(`^${label}\\d?$`)),
        );
      for (const each of (await tabs.all()).slice(1)) {
        await each.click();
        await expect(each).toHaveAttribute('aria-current', 'true');
        await expect(page.getByRole('heading', { level: 2 }).first()).toBeVisible();
      }
      await expect(page.locator('pre')).toContainText(id);
    });
  }
});
