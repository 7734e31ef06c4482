import { once } from 'node:events';
import fs from 'node:fs';
import http from 'node:http';
import type { AddressInfo } from 'node:net';
import path from 'node:path';
import { buildSync } from 'esbuild';
import { expect, startSession, test, visit } from '../support/pages';
import { folderWith, framesOf, REVISION } from '../support/source-maps';

const SOURCES = {
  'src/prices.ts': `export interface Line {
  sku: string;
  cents?: number;
}

export function priceOf(line: Line): number {
  if (line.cents === undefined) throw new RangeError(\`No price for \${line.sku}\`);
  return line.cents;
}`,
  'src/app.ts': `import { priceOf, type Line } from './prices';

class Cart {
  constructor(private readonly lines: Line[]) {}

  total(): number {
    let sum = 0;
    for (const line of this.lines) sum += priceOf(line);
    return sum;
  }
}

addEventListener('click', function checkOut() {
  document.title = String(new Cart([{ sku: 'TEA-09' }]).total());
});`,
};

test('shows an error from minified TypeScript at its line and function', async ({ page, context, project, marrow }) => {
  const root = folderWith(SOURCES);
  const outfile = path.join(root, 'dist/app.js');
  // The map has no sources' text, so what the page shows of it has come from the command.
  const options = { bundle: true, minify: true, sourcemap: true, sourcesContent: false };
  buildSync({ entryPoints: [path.join(root, 'src/app.ts')], outfile, ...options });
  const script = fs.readFileSync(outfile);
  const upload = await marrow.cli(
    ['upload', 'sourcemaps', 'dist', '--environment', 'production', '--revision', REVISION, '--url-prefix', '/assets'],
    { cwd: root, env: { MARROW_URL: marrow.url, MARROW_KEY: project.apiKey } },
  );
  fs.rmSync(root, { recursive: true });
  expect(upload).toMatchObject({ code: 0, stdout: `Uploaded 1 of 1 source maps for ${REVISION} in production.\n` });

  const site = http.createServer(({ url }, response) => {
    if (url === '/') response.setHeader('content-type', 'text/html');
    response.end(url === '/' ? '<button>Pay</button><script src="/assets/app.js?v=2"></script>' : script);
  });
  await once(site.listen(0, '127.0.0.1').unref(), 'listening');
  const shop = await context.newPage();
  await shop.goto(`http://127.0.0.1:${(site.address() as AddressInfo).port}/`);
  const [error] = await Promise.all([shop.waitForEvent('pageerror'), shop.getByRole('button').click()]);
  await shop.close();
  site.close();

  const backtrace = framesOf(error.stack!).map(({ file, line, column, symbol }) => {
    return { type: 'js:hosted', url: file, line, column, symbol };
  });
  expect(error.stack).not.toMatch(/priceOf|Cart|checkOut/);
  const id = await project.notify({
    client: 'javascript',
    revision: REVISION,
    class_name: error.name,
    message: error.message,
    backtraces: [{ name: 'Active Thread', faulted: true, backtrace }],
  });
  const { bugNumber, number, threads } = await project.occurrence(id);
  expect(threads[0].frames).toMatchObject([
    { file: 'src/prices.ts', line: 7, column: 39, symbol: 'priceOf', inApp: true },
    { file: 'src/app.ts', line: 8, symbol: 'Cart.total' },
    { file: 'src/app.ts', line: 14, symbol: 'checkOut' },
  ]);

  await startSession(page, marrow);
  await visit(page, `/projects/${project.slug}/bugs/${bugNumber}/occurrences/${number}`);
  const top = page.locator('main ol > li').first();
  await expect(top).toContainText('src/prices.ts:7');
  await expect(top).toContainText('priceOf');
  await expect(top).toContainText('if (line.cents === undefined) throw new RangeError');
});
