import { execFileSync } from 'node:child_process';
import { card, expect, tab, test, visit } from '../support/pages';

test('leads from an empty database to the user data of a first error', async ({ page, emptyServer }) => {
  await test.step('a stranger cannot become the administrator', async () => {
    await visit(page, emptyServer.url);
    await expect(page.getByText('There is no administrator yet')).toBeVisible();
    await visit(page, `${emptyServer.url}/setup?token=guessed`);
    await expect(page.getByRole('heading')).toHaveText('This link does not work');
  });

  await test.step('an address that the browser accepts and Marrow does not is refused with the rule', async () => {
    await visit(page, emptyServer.setupLink!);
    await page.getByLabel('Name').fill('Ada');
    await page.getByLabel('E-mail address').fill('admin@localhost');
    await page.getByLabel('Password').fill('a long enough password');
    await page.getByRole('button', { name: 'Create the account' }).click();
    await expect(page.getByLabel('E-mail address')).toHaveAttribute('aria-invalid', 'true');
    await expect(page.getByLabel('E-mail address')).toHaveAccessibleDescription(/full domain/);
  });

  await test.step('the printed link creates the administrator', async () => {
    await page.getByLabel('E-mail address').fill('Ada@Example.com');
    await page.getByRole('button', { name: 'Create the account' }).click();
    await expect(page.getByText('No projects yet')).toBeVisible();
    expect(await emptyServer.sql('SELECT email, is_admin FROM users')).toEqual([
      { email: 'ada@example.com', is_admin: true },
    ]);
  });

  await test.step('a new project waits for its first report', async () => {
    await page.getByRole('link', { name: 'New project' }).click();
    await page.getByLabel('Name').fill('Café Shop');
    await expect(page.getByLabel('Slug')).toHaveValue('cafe-shop');
    await page.getByRole('button', { name: 'Create the project' }).click();
    await expect(page.getByRole('status')).toHaveText('Waiting for a report');
    await expect(page.getByRole('banner')).toContainText('Café Shop');
  });

  await test.step('the snippet, run as it is copied, turns the page into the bug list', async () => {
    await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
    await page.getByRole('button', { name: 'Copy code' }).click();
    const command = await page.evaluate(() => navigator.clipboard.readText());
    const reply = execFileSync('sh', ['-c', command], {
      encoding: 'utf8',
      stdio: 'pipe',
      env: { PATH: process.env.PATH },
    });
    expect(Object.keys(JSON.parse(reply))).toEqual(['id']);
    await expect(page.getByRole('row').nth(1)).toContainText('lib/cart.rb:12 in total');
  });

  await test.step('the bug lists its occurrence, which shows its user data', async () => {
    await page.getByRole('link', { name: 'KeyError' }).click();
    const table = card(page, 'Occurrences');
    await expect(table.getByRole('columnheader')).toHaveText(['No.', 'Time', 'Message', 'Hostname']);
    await expect(table.getByRole('cell')).toHaveText(['#1', /now|ago/, 'key not found: :price', 'app01']);
    await table.getByRole('link', { name: '#1' }).click();
    await expect(page.getByRole('heading', { level: 1 })).toHaveText('KeyError on app01');
    await tab(page, 'User Data').click();
    await expect(card(page, 'User Data').getByRole('listitem')).toHaveText('plangold');
  });

  await test.step('the link works only once', async () => {
    await visit(page, emptyServer.setupLink!);
    await expect(page.getByRole('heading')).toHaveText('This link does not work');
  });
});
