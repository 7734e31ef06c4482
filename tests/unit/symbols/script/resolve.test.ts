import { describe, expect, it } from 'vitest';
import { faultedFrames } from '@/src/report/report';
import { MAX_SOURCE_LINE_LENGTH } from '@/src/symbols/script/limits';
import { loadScriptMap } from '@/src/symbols/script/load';
import { sourcePath } from '@/src/symbols/script/paths';
import { resolveScriptFrames } from '@/src/symbols/script/resolve';
import { hosted, mapTo, resolveOne, REVISION, SCRIPT_URL, sourceOf } from '@/tests/support/source-maps';
import { recordedReport, recordings } from '@/tests/support/squash';

const upload = (source: string, changes = {}) => ({ sourcemap: mapTo(source), ...changes });

it.each([
  ['js-2-notify', ['firstHit', 'search', undefined]],
  ['js-chain-3-notify', ['priceOf', 'total', 'checkout', undefined]],
])('resolves the recorded %s as the original server does, and names its functions', async (name, symbols) => {
  const uploads = recordings.filter(({ path }) => path.includes('sourcemap')).map(({ body }) => JSON.parse(body));
  const sent = faultedFrames(recordedReport(name).threads);
  const frames = await resolveScriptFrames(sent, REVISION, sourceOf(...uploads));
  const expected = recordings.find((recording) => recording.name === name)!.expect.resolved_frames!;
  expect(frames).toEqual(
    expected.map((frame, index) =>
      frame
        ? // The original server counts columns from 0.
          { ...frame, column: Number(frame.column) + 1, symbol: symbols[index] }
        : { ...sent[index], unresolved: { reason: 'noScriptMap', revision: REVISION, file: sent[index].file } },
    ),
  );
});

describe('positions', () => {
  // Columns 2 to 4 come from line 1, 5 to 9 from line 2, and the rest from nowhere.
  const sourcemap = mapTo('a.js', { mappings: 'EAAA,GACA,K' });

  it.each([
    [2, undefined],
    [3, 1],
    [5, 1],
    [6, 2],
    [11, undefined],
  ])("takes the browser's column %i to line %s", async (column, line) => {
    const frame = await resolveOne(hosted({ column }), { sourcemap });
    expect(frame.unresolved ?? frame.line).toEqual(line ?? { reason: 'positionNotMapped' });
  });

  it('does not stretch a mapping to a later line', async () => {
    const frame = await resolveOne(hosted({ line: 2 }), upload('a.js'));
    expect(frame.unresolved).toEqual({ reason: 'positionNotMapped' });
  });

  it('keeps the sources, texts and ignore lists of sections apart', async () => {
    const sections = [
      { offset: { line: 0, column: 0 }, map: mapTo('a.js', { sourceRoot: 'lib', sourcesContent: [] }) },
      { offset: { line: 0, column: 50 }, map: mapTo('b.js', { sourcesContent: ['b()'], ignoreList: [0] }) },
      { offset: { line: 2, column: 0 }, map: mapTo('c.js', { sourceRoot: 'src/', sourcesContent: [null] }) },
    ];
    const source = sourceOf({ sourcemap: { version: 3, file: 'app.js', sections } });
    const frames = [hosted({ column: 50 }), hosted({ column: 51 }), hosted({ line: 3 })];
    expect(await resolveScriptFrames(frames, REVISION, source)).toStrictEqual([
      { file: 'lib/a.js', line: 1, column: 1 },
      { file: 'b.js', line: 1, column: 1, inApp: false, source: { firstLine: 1, lines: ['b()'] } },
      { file: 'src/c.js', line: 1, column: 1 },
    ]);
  });

  it('gives three lines on each side, cut and safe to store', async () => {
    const long = `${'x'.repeat(MAX_SOURCE_LINE_LENGTH - 2)}😀😀`;
    const sourcesContent = [`1\n2\r\n3\0\r4\ud800\n  5\u2028${long}\n\n8\n9\n`];
    const frame = await resolveOne(hosted(), { sourcemap: mapTo('a.txt', { mappings: 'AAIA', sourcesContent }) });
    expect(frame.source).toEqual({ firstLine: 2, lines: ['2', '3␀', '4�', '  5', `${long.slice(0, -4)}…`, '', '8'] });
  });
});

describe('choosing a map', () => {
  const bestFirst = [SCRIPT_URL, '//shop.example/assets/app.js', '/assets/app.js', 'assets/app.js', 'app.js'];

  it.each(bestFirst)('prefers %s to any less specific name, whatever the query', async (best) => {
    const uploads = bestFirst.slice(bestFirst.indexOf(best)).map((file, rank) => upload(`${rank}.js`, { file }));
    expect((await resolveOne(hosted({ file: `${SCRIPT_URL}?v=1/2#top` }), ...uploads)).file).toBe('0.js');
  });

  it.each(['pp.js', '/app.js', 'admin/app.js', 'https://other.example/assets/app.js'])(
    'passes over %s',
    async (file) => {
      const { unresolved } = await resolveOne(hosted({ file: `${SCRIPT_URL}?token=1` }), upload('a.js', { file }));
      expect(unresolved).toEqual({ reason: 'noScriptMap', revision: REVISION, file: SCRIPT_URL });
    },
  );

  it('matches an escaped URL, and takes the newest of two maps', async () => {
    const file = '@modal/[id].js';
    const frame = hosted({ file: 'https://shop.example/%40modal/%5Bid%5D.js' });
    expect((await resolveOne(frame, upload('old.js', { file }), upload('new.js', { file }))).file).toBe('new.js');
  });

  it("borrows another revision's chain for a whole URL, but not for a path", async () => {
    const other = { revision: 'abcdef0' };
    const second = upload('a.ts', { ...other, from: 'compiled', file: 'a.js' });
    const first = (file: string) => upload('a.js', { ...other, to: 'compiled', file });
    expect((await resolveOne(hosted(), first(SCRIPT_URL), second)).file).toBe('a.ts');
    expect((await resolveOne(hosted(), first('/assets/app.js'), second)).unresolved?.reason).toBe('noScriptMap');
  });
});

describe('chains', () => {
  const first = upload('../build/a.js', { to: 'compiled' });
  const second = upload('a.ts', { from: 'compiled', file: 'a.js' });

  it('starts at the stage of the frame', async () => {
    expect((await resolveOne(hosted({ file: 'build/a.js', stage: 'compiled' }), first, second)).file).toBe('a.ts');
  });

  it('goes as far as the maps lead', async () => {
    const reached = { file: 'build/a.js', line: 1, column: 1 };
    expect(await resolveOne(hosted(), first)).toEqual(reached);
    expect(await resolveOne(hosted(), first, { ...second, sourcemap: mapTo('a.ts', { mappings: '' }) })).toEqual(
      reached,
    );
  });

  it('ends a cycle after one round', async () => {
    const back = upload('round/app.js', { from: 'compiled', to: 'hosted', file: 'a.js' });
    expect((await resolveOne(hosted(), first, back)).file).toBe('round/app.js');
  });
});

describe('frames that stay as they are', () => {
  it('gives back the very frames that are not positions in a script', async () => {
    const sent = [{ file: 'app.js', line: 1, column: 1 }, { address: '0x10' }, { stage: 'hosted' }];
    const frames = await resolveScriptFrames(sent, REVISION, sourceOf(upload('a.js')));
    expect(frames.map((frame) => sent.indexOf(frame as never))).toEqual([0, 1, 2]);
  });

  it('says what a frame lacks', async () => {
    const frames = await resolveScriptFrames([hosted(), hosted({ column: undefined })], undefined, sourceOf());
    expect(frames.map(({ unresolved }) => unresolved?.reason)).toEqual(['noRevision', 'noColumn']);
  });

  it('resolves the others when one stored map is damaged', async () => {
    const source = sourceOf(upload('a.js'));
    const damaged = { from: 'hosted', to: 'original', file: 'b.js', open: async () => loadScriptMap(Buffer.from('{')) };
    const maps = [damaged, ...(await source.mapsOf(REVISION))];
    const frames = [hosted({ file: '/b.js' }), hosted()];
    expect(await resolveScriptFrames(frames, REVISION, { ...source, mapsOf: async () => maps })).toMatchObject([
      { unresolved: { reason: 'mapFailed' } },
      { file: 'a.js' },
    ]);
  });
});

it.each([
  ['../../src/cart.ts', 'src/cart.ts'],
  ['webpack:///./src/cart.ts', 'src/cart.ts'],
  ['webpack://shop/./src/Cart.vue?5f2c', 'src/Cart.vue'],
  ['webpack://@acme/shop/./src/cart.ts', 'src/cart.ts'],
  ['webpack://_N_E/../node_modules/react/index.js', 'node_modules/react/index.js'],
  ['webpack:///./node_modules/babel-loader/lib!./src/cart.js', 'src/cart.js'],
  ['webpack-internal:///(app-pages-browser)/./app/(shop)/page.tsx', 'app/(shop)/page.tsx'],
  ['turbopack:///[project]/app/[id]/page.tsx', 'app/[id]/page.tsx'],
  ['file:///srv/my%20shop/cart.ts', '/srv/my shop/cart.ts'],
  ['..\\src\\cart.ts', 'src/cart.ts'],
  ['https://esm.sh/preact@10/src/index.js', 'https://esm.sh/preact@10/src/index.js'],
])('shows the source %s as %s', (source, path) => {
  expect(sourcePath(source)).toBe(path);
});
