import { once } from 'node:events';
import fs from 'node:fs';
import http from 'node:http';
import type { AddressInfo } from 'node:net';
import path from 'node:path';
import { buildSync } from 'esbuild';
import { ROOT } from '../support/cli';
import { card, expect, faultsOf, startSession, tab, test, visit } from '../support/pages';
import { raised, sentryCli } from '../support/sentry';
import { folderWith } from '../support/source-maps';

const APP = `import * as Sentry from '@sentry/browser';

Sentry.init({ dsn: document.body.dataset.dsn, release: 'shop@2.4.0' });
Sentry.setTag('plan', 'gold');

function priceOf(line: { sku: string; cents?: number }): number {
  if (line.cents === undefined) throw new RangeError(\`No price for \${line.sku}\`);
  return line.cents;
}

document.querySelector('button')!.addEventListener('click', () => {
  console.log('Checking out');
  document.title = String(priceOf({ sku: 'TEA-09' }));
});`;

test('shows a minified error of @sentry/browser, from another origin, at its original line', async ({
  page,
  context,
  project,
}) => {
  const root = folderWith({ 'src/app.ts': APP });
  const outfile = path.join(root, 'dist/app.js');
  const options = { bundle: true, minify: true, sourcemap: true, nodePaths: [path.join(ROOT, 'node_modules')] };
  buildSync({ entryPoints: [path.join(root, 'src/app.ts')], outfile, ...options });
  for (const command of ['inject', 'upload'])
    expect((await sentryCli(project, root, ['sourcemaps', command, 'dist'])).code).toBe(0);
  const script = fs.readFileSync(outfile);
  fs.rmSync(root, { recursive: true });

  const html = `<body data-dsn="${project.dsn}"><button id="pay">Pay</button><script src="/app.js"></script>`;
  const site = http.createServer(({ url }, response) => {
    if (url === '/') response.setHeader('content-type', 'text/html');
    response.end(url === '/' ? html : script);
  });
  await once(site.listen(0, '127.0.0.1').unref(), 'listening');
  const shop = await context.newPage();
  await shop.goto(`http://127.0.0.1:${(site.address() as AddressInfo).port}/`);
  await shop.getByRole('button').click();
  await expect
    .poll(() => project.bugs())
    .toMatchObject([{ culprit: { file: 'src/app.ts', line: 7, symbol: 'priceOf' } }]);
  await shop.close();
  site.close();

  await startSession(page, project.marrow);
  await visit(page, `/projects/${project.slug}/bugs/1/occurrences/1`);
  await expect(page.getByRole('heading', { level: 1 })).toHaveText(/^RangeError in .*Chrom/);
  await expect(page.getByText('throw new RangeError(`No price for ${line.sku}`);').first()).toBeVisible();
  await tab(page, 'Breadcrumbs').click();
  await expect(card(page, 'What led up to it')).toContainText(/RangeError.*Checking out.*button#pay/s);
  await tab(page, 'User Data').click();
  await expect(page.getByRole('link', { name: 'gold' })).toBeVisible();
});

test('shows local variables and contexts, also on a narrow screen', async ({ page, project }) => {
  const long = 'Überlang'.repeat(80);
  const frames = [
    { filename: 'flask/app.py', lineno: 9, in_app: false, context_line: 'dispatch()', vars: { rule: long } },
    { filename: 'shop/cart.py', lineno: 7, in_app: true, context_line: long, vars: { sku: 'TEA-09' } },
  ];
  const breadcrumbs = [{ category: long, message: long, level: 'warning', data: { [long]: long } }, {}];
  const event = {
    ...raised('KeyError', frames),
    breadcrumbs,
    release: long,
    contexts: { shop: { region: 'eu-west' } },
  };
  await project.occurrence(await project.capture(event));
  await startSession(page, project.marrow);
  await page.setViewportSize({ width: 390, height: 844 });
  for (const [name, text] of Object.entries({
    backtrace: 'TEA-09',
    breadcrumbs: 'What led up to it',
    context: 'eu-west',
  })) {
    await visit(page, `/projects/${project.slug}/bugs/1/occurrences/1?tab=${name}`);
    await expect(page.getByText(text)).toBeVisible();
    expect(await faultsOf(page), name).toEqual([]);
  }
});
