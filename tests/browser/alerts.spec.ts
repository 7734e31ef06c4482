import { once } from 'node:events';
import Provider from 'oidc-provider';
import { card, expect, faultsOf, startSession, test as base, visit } from '../support/pages';
import { Server } from '../support/server';
import { jira, JIRA_ACCOUNT, mailServer, receiver } from '../support/services';
import { freePort } from '../support/wait';

/** Anybody may sign in under any address, which is verified unless it begins with "unverified". */
async function startProvider(marrowUrl: string, port: number) {
  const provider = new Provider(`http://127.0.0.1:${port}`, {
    clients: [
      { client_id: 'marrow', client_secret: 'the secret', redirect_uris: [`${marrowUrl}/login/oidc/callback`] },
    ],
    claims: { email: ['email', 'email_verified'], profile: ['name'] },
    findAccount: (_, id) => ({
      accountId: id,
      claims: () => ({ sub: id, email: id, email_verified: !id.startsWith('unverified'), name: 'Ada Lovelace' }),
    }),
  });
  // Its sign-in page would load a font from another host.
  provider.use(async (context, next) => {
    await next();
    if (typeof context.body === 'string') context.body = context.body.replace(/@import url\([^)]*\);?/g, '');
  });
  const listening = provider.listen(port, '127.0.0.1').unref();
  await once(listening, 'listening');
}

const test = base.extend({
  smtp: [
    async ({}, use) => {
      const smtp = await mailServer();
      await use(smtp);
      smtp.close();
    },
    { scope: 'worker' },
  ],
  marrow: [
    async ({ smtp }, use) => {
      const port = await freePort();
      const oidc = {
        MARROW_OIDC_ISSUER: `http://127.0.0.1:${port}`,
        MARROW_OIDC_CLIENT_ID: 'marrow',
        MARROW_OIDC_CLIENT_SECRET: 'the secret',
      };
      const env = {
        ...oidc,
        MARROW_OIDC_NAME: 'Acme',
        MARROW_OIDC_DOMAINS: 'acme.example',
        MARROW_SMTP_URL: smtp.url,
        MARROW_OUTBOUND_ALLOW: '127.0.0.1',
      };
      const server = await Server.launch({ env });
      await startProvider(server.url, port);
      await use(server);
      await server.remove();
    },
    { scope: 'worker', timeout: 120_000 },
  ],
});

async function signInAtProvider(page, email: string) {
  await page.context().clearCookies();
  await visit(page, '/account');
  await page.getByRole('link', { name: 'Sign in with Acme' }).click();
  await page.locator('[name=login]').fill(email);
  await page.locator('[name=password]').fill('any');
  await page.getByRole('button', { name: 'Sign-in' }).click();
  await page.getByRole('button', { name: 'Continue' }).click();
}

test('signs in by OpenID Connect those whom the provider vouches for, and says why not others', async ({ page }) => {
  for (const [email, name] of [
    ['ada@acme.example', 'Ada Lovelace'],
    ['admin@example.com', 'admin'],
  ]) {
    await signInAtProvider(page, email);
    await expect(page).toHaveURL('/account');
    await expect(page.getByRole('textbox', { name: 'Name', exact: true })).toHaveValue(name);
  }
  await signInAtProvider(page, 'unverified@acme.example');
  await expect(page.getByText('no verified e-mail address')).toBeVisible();
  await signInAtProvider(page, 'stranger@elsewhere.example');
  await expect(page.getByText('Ask for an invitation')).toBeVisible();
  await page.goto('/login/oidc/callback?code=stolen&state=1');
  await expect(page.getByText('began in another browser')).toBeVisible();
});

test('adds a channel, sends a test, and reads in the log why it failed', async ({ page, project }) => {
  const hook = await receiver();
  hook.scripted.push([404, 'no_such_hook']);
  await startSession(page, project.marrow);
  await visit(page, `/projects/${project.slug}/settings/alerts?add=webhook`);
  await page.getByLabel('URL').fill(hook.url);
  await page.getByLabel('Spike').check();
  await page.getByRole('button', { name: 'Add the channel' }).click();
  await expect(page.getByText(/^whsec_/)).toBeVisible();
  await expect(card(page, 'Channels')).toContainText('New bug, Reopened, Spike');
  await page.getByRole('button', { name: 'Send a test' }).click();
  await expect(card(page, 'Delivery log')).toContainText('One attempt failed: HTTP 404: no_such_hook');
  await page.getByRole('button', { name: 'Send a test' }).click();
  await expect(card(page, 'Delivery log').getByText('Sent')).toBeVisible();
  await page.getByRole('link', { name: 'Edit' }).click();
  await card(page, 'Channels').getByLabel('Reopened').uncheck();
  await card(page, 'Channels').getByRole('button', { name: 'Save' }).click();
  await expect(card(page, 'Channels')).toContainText('New bug, Spike');
  await page.setViewportSize({ width: 390, height: 844 });
  expect(await faultsOf(page)).toEqual([]);
  hook.close();
});

test('asks for every occurrence of a bug, and stops that by the link in the mail', async ({ page, project, smtp }) => {
  await project.occurrence(await project.notify());
  await startSession(page, project.marrow);
  await visit(page, `/projects/${project.slug}/bugs/1`);
  await page.getByLabel('At every occurrence').check();
  await card(page, 'Mail me').getByRole('button', { name: 'Save' }).click();
  await expect(page.getByText('Saved.')).toBeVisible();
  await project.notify();
  await expect.poll(() => smtp.to('admin@example.com')).toHaveLength(1);
  await page.context().clearCookies();
  await page.setContent(smtp.to('admin@example.com')[0].html);
  await visit(page, await page.getByRole('link', { name: 'Unsubscribe' }).getAttribute('href'));
  await page.getByRole('button', { name: 'Unsubscribe' }).click();
  await expect(page.getByText('Saved.')).toBeVisible();
  expect((await project.rest('/bugs/1/subscription')).json.everyOccurrence).toBe(false);
});

test('connects Jira, creates an issue from a bug, and copies a feed that parses', async ({ page, project }) => {
  const site = await jira();
  await project.occurrence(await project.notify({ message: '<&\u0001]]>' }));
  await startSession(page, project.marrow);
  await visit(page, `/projects/${project.slug}/settings/jira`);
  for (const [name, value] of Object.entries({ site: site.url, ...JIRA_ACCOUNT, projectKey: 'SHOP' }))
    await page.locator(`[name=${name}]`).fill(value);
  await page.getByRole('button', { name: 'Save and check' }).click();
  await expect(page.getByText('Connected.')).toBeVisible();
  await visit(page, `/projects/${project.slug}/bugs/1`);
  await page.getByRole('button', { name: 'Create an issue' }).click();
  await expect(page.getByRole('link', { name: 'SHOP-2' })).toHaveAttribute('href', `${site.url}/browse/SHOP-2`);
  site.close();

  await page.getByRole('button', { name: 'Export' }).click();
  await page.getByRole('menuitem', { name: 'Atom feed' }).click();
  await page.getByRole('button', { name: 'Create my feed token' }).click();
  const xml = await (await fetch(await page.locator('code').innerText())).text();
  const content = await page.evaluate(
    (text) => new DOMParser().parseFromString(text, 'text/xml').querySelector('entry content').textContent,
    xml,
  );
  expect(content).toBe('<&\ufffd]]>');
});
