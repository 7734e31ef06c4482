import { uniqueName } from '../support/marrow';
import { pagesOnDisk } from '../support/on-disk';
import { expect, faultsOf, overflowOf, startSession, test, visit } from '../support/pages';
import type { TestProject } from '../support/project';
import { bodyOf } from '../support/reply';
import { RECORDED_KEY, recordings } from '../support/squash';

const WIDE = { width: 1440, height: 900 };
const NARROW = { width: 390, height: 844 };

/** axe sees each page in both themes, widths and languages. Overflow is measured in each language at both widths. */
const SCREENS = [
  { name: 'wide, light and in English', viewport: WIDE, colorScheme: 'light', locale: 'en-US', resized: NARROW },
  { name: 'narrow, dark and in German', viewport: NARROW, colorScheme: 'dark', locale: 'de-DE', resized: WIDE },
] as const;

const LONG = 'Überlang'.repeat(200);

const SIGNED_OUT = ['/login', '/setup', '/invitation?token=:invitation', '/reset?token=:reset', '/unsubscribe'];
const OWN = ['/', '/new', '/me', '/me?relation=watched&status=all', '/account', '/account/alerts', '/users', '/health'];
const SETTINGS = [
  '',
  '/members',
  '/keys',
  '/masking',
  '/fields',
  '/fields/edit',
  '/fields/edit?key=remark',
  '/maps',
  '/repository',
  '/alerts?add=pagerduty',
  '/jira',
  '/annotations',
  '/retention',
];
const OF_PROJECT = [
  '',
  '?status=all&q=nosuch:field',
  '/connect',
  '/feed',
  '/deploys',
  '/deploys/:deploy',
  '/explore?by=class_name&by=environment',
  '/bugs/1',
  '/bugs/2',
  '/bugs/2?view=aggregate&by=hostname&by=user_id',
  '/bugs/3',
  ...['backtrace', 'rails', 'json'].map((tab) => `/bugs/1/occurrences/1?tab=${tab}`),
  ...['backtrace', 'process', 'userData'].map((tab) => `/bugs/2/occurrences/1?tab=${tab}`),
  ...SETTINGS.map((path) => `/settings${path}`),
];
const SIGNED_IN = [
  ...OWN,
  ...OF_PROJECT.map((path) => `/projects/:slug${path}`),
  ...['', '/deploys', '/explore'].map((path) => `/projects/:empty${path}`),
];

/** Gives the project a real report as bug 1, and overlong values everywhere. The result fills the addresses. */
async function furnish(project: TestProject) {
  const { marrow } = project;
  const rails = recordings.find((recording) => recording.name === 'rails-controller')!;
  await project.occurrence((await project.post(rails.body.replace(RECORDED_KEY, project.apiKey))).json.id);
  const backtraces = [{ name: LONG, faulted: true, backtrace: [{ file: LONG, line: 1, symbol: LONG }] }];
  const overlong = ['class_name', 'message', 'hostname', 'user_id', 'environment', LONG].map((key) => [key, LONG]);
  await project.occurrence(await project.notify({ ...Object.fromEntries(overlong), backtraces }));

  const send = async (route, body, method?) => bodyOf(await project.rest(route, { body, method }));
  await send('', { name: LONG.slice(0, 80) }, 'PATCH');
  await send('/bugs/2/comments', {
    body: `@admin ${LONG}\n\n    ${LONG}\n\n${'| wide '.repeat(30)}\n${'|-'.repeat(30)}`,
  });
  await send('/annotations', { bugs: [2], attribute: LONG.slice(0, 60), value: LONG });
  await send('/fields/remark', { type: 'markdown', required: ['ios', 'android'] }, 'PUT');
  await project.deploy({ revision: project.report().revision, version: LONG, build: LONG, hostname: LONG }, LONG);
  const invitation = await send('/invitations', { email: `${uniqueName('x'.repeat(50))}@example.com`, role: 'member' });
  const reset = bodyOf(await marrow.rest('/password-resets', { body: { email: 'admin@example.com' } }));
  await marrow.settle();
  return {
    slug: project.slug,
    empty: (await marrow.createProject()).slug,
    deploy: (await send('/deploys', undefined)).items[0].id,
    invitation: new URL(invitation.link).searchParams.get('token'),
    reset: new URL(reset.link).searchParams.get('token'),
  };
}

test('these tests open every page', () => {
  const opened = [...SIGNED_OUT, ...SIGNED_IN].map((address) => address.split('?')[0]);
  const isOpened = (page: string) =>
    opened.some((address) => new RegExp(`^${page.replace(/\[\w+\]/g, '[^/]+')}$`).test(address));
  expect(pagesOnDisk().filter((page) => !isOpened(page))).toEqual([]);
});

for (const { name, resized, ...screen } of SCREENS) {
  test.describe(name, () => {
    test.use({ ...screen, timezoneId: 'America/Los_Angeles' });

    test('no page overflows, or has a serious fault of accessibility', async ({ page, project }) => {
      test.slow();
      const values = await furnish(project);
      const check = async (pattern: string) => {
        await page.setViewportSize(screen.viewport);
        const response = await visit(
          page,
          pattern.replace(/(?<=[/=]):(\w+)/g, (_, key) => values[key]),
        );
        expect.soft(response.status(), pattern).toBe(pattern.endsWith('/bugs/3') ? 404 : 200);
        expect.soft(await faultsOf(page), pattern).toEqual([]);
        await page.setViewportSize(resized);
        // A chart follows its card a moment later.
        await expect
          .configure({ soft: true, timeout: 3000 })
          .poll(() => overflowOf(page), `${pattern}, resized`)
          .toEqual([]);
      };
      for (const pattern of SIGNED_OUT) await check(pattern);
      await startSession(page, project.marrow);
      for (const pattern of SIGNED_IN) await check(pattern);
    });
  });
}
