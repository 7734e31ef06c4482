import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { groupReport } from '@/src/grouping/grouping';
import { markApplicationFrames } from '@/src/grouping/in-app';
import { faultedThread, plainReport } from '../../support/reports';

const group = (changes) => groupReport(markApplicationFrames(plainReport(changes)));
const trace = (client, frames, changes = {}) => ({ client, threads: faultedThread(frames), ...changes });

const ruby = (file, symbol = 'total') => trace('ruby', [{ file, symbol }]);
const method = (symbol) => ruby('app/cart.rb', symbol);
const calls = (names, changes?) =>
  trace(
    'ruby',
    Array.from(names, (symbol) => ({ file: 'app/cart.rb', symbol })),
    changes,
  );
const script = (file, symbol = 'total', message = 'boom') =>
  trace('javascript', [{ file, symbol, stage: 'hosted' }], { message });
const asset = (name) => script(`https://shop.example/assets/${name}`);
const named = (symbol, message?) => script('https://shop.example/cart.js', symbol, message);
const java = (...frames) =>
  trace(
    'java',
    frames.map((frame) => ({ module: `com.shop.${frame.split('#')[0]}`, symbol: frame.split('#')[1] })),
  );
const apple = (symbol) => trace('ios', [{ file: 'Cart.m', symbol }]);
const addresses = (...list) =>
  trace(
    'ios',
    list.map((address) => ({ address: `0x${address.toString(16)}` })),
  );
const message = (text) => ({ message: text });
const overflow = (names) => calls(names, { className: 'SystemStackError' });

const hashes = (make, variants) => new Set(variants.map((variant) => group(make(variant)).hash));

test.each([
  ['release folders', ruby, ['/srv/shop/releases/20260101120000/app/a.rb', '/srv/shop/current/app/a.rb', 'app/a.rb']],
  ['folders named for a commit', ruby, ['/opt/shop/3f2a9c1/app/a.rb', '/opt/shop/9d4c7e02a1b8/app/a.rb']],
  ['gem versions', ruby, ['/usr/lib/gems/pg-1.4.0/lib/pg.rb', 'vendor/bundle/ruby/3.3.0/gems/pg-1.5.2-java/lib/pg.rb']],
  ['numbered folders', ruby, ['/opt/shop-1.2.3/a.rb', '/opt/shop-20260101/a.rb', '/opt/shop_3f2a9c1/a.rb']],
  ['home folders', ruby, ['/Users/ada/shop/a.rb', '/home/ci/shop/a.rb']],
  ['release of a folder named current', ruby, ['/srv/shop/current/app/current/a.rb', 'app/current/a.rb']],
  ['line of an eval', ruby, ['(eval at lib/a.rb:12)', '(eval at lib/a.rb:40)']],
  ['Ruby versions', ruby, ['/usr/lib/ruby/3.1.0/set.rb', '/opt/rubies/3.4.1/lib/ruby/3.4.0/set.rb']],
  ['path separators', ruby, ['app/models/a.rb', 'app\\models\\a.rb', './app/models/a.rb']],
  ['blocks', method, ['total', 'block in total', 'block (2 levels) in total', 'rescue in block in total']],
  ['Ruby 3.4 names', method, ['total', 'Cart#total', 'Shop::Cart.total', 'block in Cart#total']],
  ['template numbers', method, ['_cart_html_erb___1581689406596101484_4340', '_cart_html_erb__42_80']],
  ['callback numbers', method, ['_run__4417203__save__callbacks', '_run__981726354__save__callbacks']],
  [
    'hosts and queries',
    script,
    ['https://a.example/cart.js?v=1', 'http://b.example:8080/cart.js#x', '//c.example/cart.js'],
  ],
  ['Sprockets digests', asset, ['cart.js', `cart-${'5d41402a'.repeat(8)}.js`, 'cart-7c6a180b.js']],
  ['webpack hashes', asset, ['main.8e1f0c2a.chunk.js', 'main.b94d27b9934d3e08a52e.chunk.js']],
  ['webpack chunk numbers', asset, ['482.8e1f0c2a.js', '77.0a1b2c3d.js']],
  ['Vite hashes', asset, ['index-B7kQ_x1a.js', 'index-DxqLmn-Z.js', 'index-CwhatEvr.js', 'index.4f2a9c1b.js']],
  ['versions in a name', asset, ['widget-1.2.3.min.js', 'widget-1.3.0.js']],
  ['ids in the address of an inline script', script, ['https://a.example/orders/1042', 'https://a.example/orders/7']],
  ['blob URLs', script, ['blob:https://a.example/1b9d6bcd', 'blob:https://a.example/6ec0bd7f']],
  ['browsers', named, ['total', 'Cart.total', 'async Object.total [as sum]', 'checkout/total/<', 'total/<']],
  ['minified names', named, ['t', 'Xe', 'n.a', 'aB3', '$', '?']],
  ['minified variables', (name) => named('t', `${name}.total is not a function`), ['e', 'Xt']],
  ['Java lambdas', java, ['Cart#total', 'Cart#lambda$total$0', 'Cart#lambda$total$12', 'Cart#total$lambda$3']],
  ['anonymous classes', java, ['Cart$1#run', 'Cart$12#run']],
  [
    'proxies and accessors',
    (between) => java('Cart#total', between, 'Checkout#pay'),
    [
      'Cart$$EnhancerBySpringCGLIB$$1a2b#total',
      'Cart$$Lambda$41/0x0000000800c03000#run',
      '$Proxy7#total',
      'Cart#access$000',
    ],
  ],
  [
    'Objective-C blocks',
    apple,
    ['-[Cart total]', '__13-[Cart total]_block_invoke', '__13-[Cart total]_block_invoke.27'],
  ],
  [
    'Swift closures',
    apple,
    ['Cart.total()', 'closure #1 in Cart.total()', 'closure #2 in closure #1 in Cart.total() + 84'],
  ],
  ['the depth of a recursion', calls, ['fwm', 'fwwwwm']],
  ['callers beyond 20,000 frames', calls, ['f', `${'f'.repeat(20_000)}m`]],
  ['callers beyond the third', calls, ['abcd', 'abce', 'abc']],
  ['where in its cycle a stack overflowed', overflow, ['abcd'.repeat(9), 'cdab'.repeat(9), `xy${'bcda'.repeat(9)}`]],
  ['where the code was loaded', (slide) => addresses(0x19204a58c + slide, 0x100004128 + slide), [0, 0x4000, 0x2a7c000]],
  [
    'anonymous classes in the class name',
    (className) => ({ className }),
    ['#<Class:0x000055d1>', '#<Class:0x00007f3a>'],
  ],
  ['numbers', message, ['Row 7 took 1.5s', 'Row -1204 took 12s']],
  ['ids', message, ['No order A-77 in <Cart: 0x1c5a2f30>', 'No order ch_3Nk9 in <Cart: 0x600003>']],
  ['lists', message, ['No products (1, 2, 3)', 'No products (4)']],
  ['quoted values', message, ['Unknown user "ada"', "Unknown user 'bob b'"]],
  [
    'addresses',
    message,
    ['ada@a.example: https://a.example/x, /tmp/a/b', 'bob@b.example: http://b.example/?q, /var/c'],
  ],
  ['times', message, ['Late since 2026-01-04 09:30:12 UTC', 'Late since Sat, 19 Dec 2026 17:05:24 -0800']],
  ['later lines', message, ['Failed\nfor ada', 'Failed\nfor bob']],
  ['environments', (environment) => ({ environment }), ['production', 'staging']],
])('one bug whatever the %s', (_name, make, variants) => {
  expect(hashes(make, variants).size).toBe(1);
});

test.each([
  ['files', ruby, ['app/api/v1/a.rb', 'app/api/v2/a.rb', 'app/releases/notes/a.rb', 'app/current/a.rb', 'a.rb']],
  ['functions', method, ['handle_404', 'handle_500', 'sha1', 'sha256', 'f', 'g', '/', '[]']],
  ['callers', calls, ['ab', 'ac', 'abc', 'ba']],
  ['gems', ruby, ['/usr/lib/gems/pg-1.4.0/lib/a.rb', '/usr/lib/gems/pg-search-1.4.0/lib/a.rb']],
  ['scripts', asset, ['order.js', 'order-calendar.js', 'order-Settings.js', 'order-facade.js', 'order-v2.js']],
  ['short real names', named, ['add', 'get', 'run']],
  [
    'errors in one minified script',
    (key) => named('t', `Cannot read properties of null (reading '${key}')`),
    ['id', 'sku'],
  ],
  ['Java classes', java, ['Cart#run', 'Cart$Line#run', 'Order#run']],
  ['cycles', overflow, ['ab'.repeat(9), 'cd'.repeat(9)]],
  ['crashes in the application', (address) => addresses(0x19204a58c, address), [0x100004128, 0x100004274]],
  ['crashes in the system', addresses, [0x19204a58c, 0x191fde804]],
  [
    'messages',
    message,
    ["undefined method `total' for nil", "undefined method `price' for nil", 'key not found: :sku'],
  ],
  ['classes', (className) => ({ className }), ['Http404', 'Http500', 'Cart$Empty', 'Cart$Full']],
])('different %s are different bugs', (_name, make, variants) => {
  expect(hashes(make, variants).size).toBe(variants.length);
});

test("a framework's wrapper is grouped by the application frames of its cause", () => {
  const cause = java('Cart#total');
  const { reason, culprit } = group(
    trace('java', [{ module: 'java.lang.Thread', symbol: 'run' }], { related: [cause] }),
  );
  expect(reason).toMatchObject({ by: 'applicationFrames', frames: [{ file: null, symbol: 'com.shop.Cart.total' }] });
  expect(culprit).toMatchObject({ module: 'com.shop.Cart' });
});

describe('a fingerprint', () => {
  const hash = (fingerprint, changes) => group({ ...changes, fingerprint }).hash;

  test('replaces the class and the frames, and leaves the culprit', () => {
    expect(hash(['db'], method('a'))).toBe(hash(['db'], { className: 'Other' }));
    expect(hash(['a', 'b'], {})).not.toBe(hash(['ab'], {}));
    expect(group({ ...method('a'), fingerprint: ['db'] })).toMatchObject({
      reason: { by: 'fingerprint', parts: ['db'] },
      culprit: { symbol: 'a' },
    });
  });

  test('changes nothing if it is only {{ default }}', () => {
    expect(group({ ...method('a'), fingerprint: ['{{default}}'] })).toEqual(group(method('a')));
  });

  test('splits a bug if it has more than {{ default }}', () => {
    const eu = hash(['{{ default }}', 'eu'], method('a'));
    expect(eu).toBe(hash(['{{default}}', 'eu'], method('block in a')));
    expect(eu).not.toBe(hash(['{{ default }}', 'us'], method('a')));
    expect(eu).not.toBe(hash(['{{ default }}', 'eu'], method('b')));
  });
});

describe('for any trace', () => {
  const seeded = { seed: 2, numRuns: 300 };
  const name = fc.stringMatching(/^[g-z]{3,8}$/);
  const ours = fc.record({ file: name.map((base) => `app/${base}.rb`), symbol: name, line: fc.nat() });
  const theirs = fc.record({ file: name.map((gem) => `/usr/lib/gems/${gem}-1.0.0/a.rb`), symbol: name });

  test('lines, library frames and the message do not count', () => {
    fc.assert(
      fc.property(fc.array(fc.tuple(fc.array(theirs), ours), { minLength: 1 }), fc.string(), (steps, text) => {
        const plain = steps.map(([, frame]) => frame);
        const noisy = steps.flatMap(([libraries, frame]) => [...libraries, { ...frame, line: frame.line + 1 }]);
        expect(group(trace('ruby', noisy, { message: text })).hash).toBe(group(trace('ruby', plain)).hash);
      }),
      seeded,
    );
  });

  test('another innermost function is another bug', () => {
    fc.assert(
      fc.property(ours, fc.array(ours), (top, rest) => {
        const renamed = { ...top, symbol: `${top.symbol}_now` };
        expect(group(trace('ruby', [renamed, ...rest])).hash).not.toBe(group(trace('ruby', [top, ...rest])).hash);
      }),
      seeded,
    );
  });

  test('the hash has 32 digits and the reason is small and fit to store', () => {
    const text = fc.tuple(fc.string({ unit: 'binary' }), fc.nat(300)).map(([part, times]) => part.repeat(times));
    const frames = fc.array(fc.record({ file: text, symbol: text, module: text }, { requiredKeys: [] }));
    fc.assert(
      fc.property(fc.constantFrom('ruby', 'javascript', 'java', 'ios'), frames, text, (client, sent, words) => {
        const { hash, reason } = group(trace(client, sent, { message: words, className: words }));
        expect(hash).toMatch(/^[0-9a-f]{32}$/);
        expect(JSON.stringify(reason)).not.toMatch(/(?<!\\)\\ud[89a-f]/);
        expect(JSON.stringify(reason).length).toBeLessThan(10_000);
      }),
      seeded,
    );
  });
});
