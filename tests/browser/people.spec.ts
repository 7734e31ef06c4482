import { once } from 'node:events';
import http from 'node:http';
import { uniqueName } from '../support/marrow';
import { ADMIN, card, expect, faultsOf, signIn, startSession, test, visit } from '../support/pages';
import { Server } from '../support/server';
import { freePort } from '../support/wait';

const secretOn = (page) => page.getByRole('status').locator('code').innerText();

async function expectSound(page) {
  // The title streams in after a refresh.
  await expect(page).toHaveTitle(/Marrow/);
  for (const width of [390, 1440]) {
    await page.setViewportSize({ width, height: 900 });
    expect(await faultsOf(page)).toEqual([]);
  }
}

/** A reverse proxy that names the server in `Host` and forwards nothing, as nginx does unless told otherwise. */
async function proxyTo(target: string, port: number) {
  const proxy = http.createServer((request, response) => {
    const options = { method: request.method, headers: { ...request.headers, host: new URL(target).host } };
    const onward = http.request(target + request.url, options, (reply) =>
      reply.pipe(response.writeHead(reply.statusCode, reply.headers)),
    );
    request.pipe(onward.on('error', () => response.destroy()));
  });
  await once(proxy.listen(port, '127.0.0.1').unref(), 'listening');
  return proxy;
}

test('a newcomer joins by link as a viewer, is made owner, and deletes the project', async ({
  page,
  browser,
  marrow,
  project,
}) => {
  await project.occurrence(await project.notify());
  const base = `/projects/${project.slug}`;
  await startSession(page, marrow);
  await visit(page, `${base}/settings/members`);
  await page.getByLabel('E-mail address').fill(`${uniqueName('grace')}@example.com`);
  await page.getByLabel('Role', { exact: true }).selectOption('Viewer');
  await page.getByRole('button', { name: 'Create a link' }).click();
  const link = await secretOn(page);
  await expectSound(page);

  const guest = await browser.newPage({ baseURL: marrow.url, locale: 'en-US' });
  await visit(guest, link);
  await guest.getByLabel('Name').fill('Grace');
  await guest.getByLabel('Password').fill(ADMIN.password);
  await guest.getByRole('button', { name: 'Create the account and join' }).click();
  await expect(guest).toHaveURL(base);
  for (const path of ['', '/masking', '/fields', '/keys', '/maps', '/repository']) {
    await visit(guest, `${base}/settings${path}`);
    await expect(guest.locator('main form')).toHaveCount(0);
  }
  await visit(guest, link);
  await expect(guest.getByRole('heading')).toHaveText('This link does not work');

  await visit(page, `${base}/settings/members`);
  page.once('dialog', (dialog) => dialog.accept());
  await page.getByRole('button', { name: 'Hand over to Grace' }).click();
  await expect(page.getByLabel('Role of Grace')).toHaveValue('owner');

  await visit(guest, `${base}/settings`);
  await guest.getByLabel('New name of production').fill('live');
  await guest.getByRole('button', { name: 'Rename' }).click();
  await expect(guest.getByRole('button', { name: 'Delete live' })).toBeVisible();
  await guest.getByLabel('to confirm').fill(project.slug);
  await guest.getByRole('button', { name: 'Delete for good' }).click();
  await expect(guest.getByText('No projects yet')).toBeVisible();
  await guest.close();
});

test('somebody who is shut out gets back in by a reset link, makes a token and picks a language', async ({
  page,
  marrow,
}) => {
  const { email } = await marrow.createUser();
  await startSession(page, marrow);
  await visit(page, '/users');
  const row = page.getByRole('listitem').filter({ hasText: email });
  page.on('dialog', (dialog) => dialog.accept());
  await row.getByRole('button', { name: 'Make administrator' }).click();
  await expect(row.getByText('Administrator', { exact: true })).toBeVisible();
  await row.getByRole('button', { name: 'Shut out' }).click();
  await expect(row.getByRole('button')).toHaveText(['Create a reset link']);
  await expect(row).toContainText('Shut out');
  await row.getByRole('button').click();
  const link = await secretOn(page);
  await expectSound(page);
  await page.context().clearCookies();
  await visit(page, link);
  await page.getByLabel('New password').fill('another long password');
  await page.getByRole('button', { name: 'Set the password' }).click();
  await expect(page).toHaveURL('/');

  await visit(page, '/account');
  await page.getByLabel('What it is for').fill('Nightly script');
  await page.getByRole('button', { name: 'Create a token' }).click();
  expect((await marrow.rest('/account', { token: await secretOn(page) })).json.email).toBe(email);
  await expect(card(page, 'API tokens').getByText('Nightly script')).toBeVisible();
  await expectSound(page);
  await page.getByLabel('Language').selectOption('Deutsch');
  await page.getByRole('button', { name: 'Save' }).click();
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Ihr Konto');
});

test('works through a proxy at MARROW_URL and by IP address, and names the setting at any other proxy', async ({
  page,
}) => {
  const [port, otherPort] = [await freePort(), await freePort()];
  const server = await Server.launch({ env: { MARROW_URL: `http://localhost:${port}` } });
  const proxies = [await proxyTo(server.url, port), await proxyTo(server.url, otherPort)];
  try {
    await visit(page, `http://localhost:${otherPort}/login`);
    await expect(page.getByText(`but MARROW_URL is http://localhost:${port}`)).toBeVisible();
    for (const origin of [`http://localhost:${port}`, server.url]) {
      await visit(page, `${origin}/users`);
      await expect(page.getByText('MARROW_URL')).toHaveCount(0);
      await signIn(page);
      await page.getByRole('button', { name: 'Create a reset link' }).click();
      expect(await secretOn(page)).toContain(`${origin}/reset?token=`);
    }
  } finally {
    await page.goto('about:blank');
    for (const proxy of proxies) proxy.close();
    await server.remove();
  }
});
