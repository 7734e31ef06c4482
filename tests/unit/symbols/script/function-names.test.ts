import { describe, expect, it } from 'vitest';
import { loadScriptMap } from '@/src/symbols/script/load';
import { markAt } from '@/src/symbols/script/outline';
import { parseOutline } from '@/src/symbols/script/parse-outline';
import { prepareScriptMap } from '@/src/symbols/script/prepare';
import { resolveScriptFrames } from '@/src/symbols/script/resolve';
import { crash, hosted, mapTo, resolveOne, REVISION, sourceOf } from '@/tests/support/source-maps';

async function traceOf(...program: Parameters<typeof crash>) {
  const { frames, upload } = crash(...program);
  const resolved = await resolveScriptFrames(frames, REVISION, sourceOf(upload));
  return resolved.filter(({ unresolved }) => !unresolved).map(({ line, symbol }) => `${line} ${symbol ?? '-'}`);
}

const CHECKOUT = `function priceOf(line: { cents?: number }): number {
  if (!line.cents) throw new RangeError('No price');
  return line.cents;
}
function each<Item>(items: Item[], callback: (item: Item) => void) {
  for (const item of items) callback(item);
}
class Cart {
  constructor(private lines: object[]) { this.total(); }
  total() { each(this.lines, (line) => { priceOf(line); }); }
}
const checkout = () => new Cart([{}]);
const alias = checkout;
alias();`;

describe('with the text of the source', () => {
  it('names the function that holds each frame, not the one it calls or is called as', async () => {
    expect((await traceOf(CHECKOUT)).slice(0, 7)).toEqual([
      '2 priceOf',
      '10 Cart.total.<anonymous>',
      '6 each',
      '10 Cart.total',
      '9 new Cart',
      '12 checkout',
      '14 -',
    ]);
  });

  it.each([
    ['a.js', 'function outer() { function inner() {} HERE }', 'outer'],
    ['a.js', 'function outer() { const s = "function x() {"; /* } */ `${/}/}`; HERE }', 'outer'],
    ['a.js', 'function done() {} HERE', null],
    ['a.js', 'run(() => { HERE })', null],
    ['a.js', 'function load() { a(() => b(() => HERE)) }', 'load.<anonymous>'],
    ['a.js', 'const shown = function own() { HERE }', 'own'],
    ['a.js', 'const rows = list.map(() => HERE)', null],
    ['a.js', 'Cart.prototype.total = function () { with (this) return HERE }', 'Cart.total'],
    ['a.js', 'const api = { async *pages() { HERE } }', 'pages'],
    ['a.js', 'const api = { "on-load": () => HERE }', 'on-load'],
    ['a.js', 'const api = { [key]() { HERE } }', null],
    ['a.js', 'const Cart = class { get size() { HERE } }', 'Cart.size'],
    ['a.js', 'class Cart { #empty = () => HERE }', 'Cart.#empty'],
    ['a.js', 'export default function () { HERE }', 'default'],
    ['a.js', 'function typed(x: ?number): %checks { HERE }', 'typed'],
    ['a.jsx', "const Row = () => <b onClick={() => {}}>it's {HERE}</b>", 'Row'],
    ['a.ts', 'const cast = (<T>(x: T) => <string>HERE) satisfies F', 'cast'],
    ['a.ts', '@Component({}) export class Page { @Input() open(@Inject(X) x) { HERE } }', 'Page.open'],
    ['a.tsx', 'function List<T,>({ rows }: Props<T>) { return <ul>{HERE}</ul> }', 'List'],
    ['a.vue', '<p>it\'s {{ a }}</p><script setup generic="T extends A<B>">function save() { HERE }</script>', 'save'],
  ])('%s: %s is in %s', (path, code, name) => {
    const outline = parseOutline(path, `\r\n${code}`)!;
    expect(markAt(outline, { line: 1, column: code.indexOf('HERE') })?.[2] ?? null).toBe(name);
  });

  it.each([
    ['a.coffee', 'total = (x) => x'],
    ['a.js', 'function broken( {'],
    ['a.js', '['.repeat(100_000)],
  ])('has no outline for what it cannot parse (%#)', (path, code) => {
    expect(parseOutline(path, code)).toBeNull();
  });
});

describe('without it', () => {
  it('keeps a map whose source takes too long to parse', () => {
    const sourcesContent = [`${'<T>(x = '.repeat(60)}1${')'.repeat(60)}`];
    const map = loadScriptMap(prepareScriptMap(mapTo('a.ts', { sourcesContent }), 100));
    expect(map.originalOf({ line: 0, column: 0 })?.source).toMatchObject({ path: 'a.ts', outline: null });
  });

  it('names a function only where the declaration and its caller agree, or minifying kept the name', async () => {
    expect((await traceOf(CHECKOUT, { sourcesContent: false })).slice(0, 7)).toEqual([
      '2 priceOf',
      '10 -',
      '6 each',
      '10 total',
      '9 -',
      '12 -',
      '14 -',
    ]);
  });

  it('does not name a callback after the parameter that it is called as', async () => {
    const program = `const fail = [function (done) { done(); }];
      const thrower = () => { throw new Error(); };
      fail[0](thrower);`;
    expect((await traceOf(program, { sourcesContent: false }))[0]).toBe('2 -');
  });

  it.each([
    ['t', undefined],
    ['new Xe', undefined],
    ['Object.a [as total]', undefined],
    ['e.<computed>', undefined],
    ['async t.total [as sum]', 'total'],
    ['Qe/render', 'render'],
  ])('keeps of the name %s: %s', async (symbol, kept) => {
    expect((await resolveOne(hosted({ symbol }), { sourcemap: mapTo('a.js') })).symbol).toBe(kept);
  });
});
