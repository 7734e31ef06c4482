import { expect, test } from 'vitest';
import { markApplicationFrames } from '@/src/grouping/in-app';
import { faultedThread, plainReport } from '../../support/reports';

const inApp = (client, frame, fields = {}) =>
  markApplicationFrames(plainReport({ client, fields, threads: faultedThread([frame]) })).threads[0].frames[0].inApp;

test.each([
  ['rails', { file: 'app/models/gem.rb' }],
  ['rails', { file: 'app/views/gems/show.html.erb' }],
  ['rails', { file: 'app/controllers/vendor/orders_controller.rb' }],
  ['rails', { file: 'gems/billing/lib/billing.rb' }],
  ['rails', { file: '/srv/shop/current/lib/cart.rb' }],
  ['javascript', { file: 'https://shop.example/assets/squashed-fruit.js' }],
  ['javascript', { file: 'https://shop.example/checkout' }],
  ['java', { file: 'Main.java', module: 'com.shop.Main' }],
  ['java', { module: 'javalin.shop.Main', symbol: 'run' }],
  ['android', { file: 'Cart.kt', module: 'com.squareup.cash.Cart' }],
  ['ios', { file: 'Shop/SHCart.m' }],
  ['ios', { address: '0x415c' }],
  ['cocoa', { address: '0x104a0c128' }],
  ['unheard-of', { file: 'src/main.zig' }],
])('%s: %j is the application', (client, frame) => {
  expect(inApp(client, frame)).toBe(true);
});

test.each([
  ['rails', { file: '/usr/local/bundle/gems/rack-3.1.8/lib/rack.rb' }],
  ['rails', { file: 'vendor/bundle/ruby/3.3.0/gems/rack-3.1.8/lib/rack.rb' }],
  ['rails', { file: '.bundle/ruby/3.3.0/bundler/gems/pool-0a1b2c3d4e5f/lib/pool.rb' }],
  ['ruby', { file: '/home/ada/.rbenv/versions/3.3.6/lib/ruby/3.3.0/net/http.rb' }],
  ['ruby', { file: '/usr/local/bundle/bin/sidekiq' }],
  ['ruby', { file: '<internal:kernel>' }],
  ['javascript', { file: 'webpack:///./node_modules/react/index.js' }],
  ['javascript', { file: 'chrome-extension://abcdef/content.js' }],
  ['javascript', { file: 'https://shop.example/assets/squash.min-0a1b2c3d.js?body=1' }],
  ['javascript', { file: 'https://unpkg.com/htmx.org@2.0.3' }],
  ['javascript', { symbol: 'Array.map' }],
  ['javascript', { stage: 'hosted' }],
  ['java', { file: 'Method.java', module: 'java.lang.reflect.Method' }],
  ['jetty', { file: 'Server.java', module: 'org.eclipse.jetty.server.Server' }],
  ['android', { module: 'androidx.fragment.app.Fragment', symbol: 'performCreate' }],
  ['android', { module: 'kotlinx.coroutines.DispatchedTask', symbol: 'run' }],
  ['ios', { module: 'UIKitCore', symbol: 'UIApplicationMain' }],
  ['ios', { file: 'Pods/Alamofire/Source/Session.swift' }],
  ['ios', { address: '0x3a0fb0c3' }],
  ['ios', { address: '0x19204a58c' }],
  ['cocoa', { address: '0x7ff80a1b2c3d' }],
  ['unheard-of', { file: '/app/node_modules/pg/lib/client.js' }],
])('%s: %j is a library', (client, frame) => {
  expect(inApp(client, frame)).toBe(false);
});

test('a path under the root is judged without the root', () => {
  const root = '/opt/gems/shop-1.2.0';
  expect(inApp('ruby', { file: `${root}/lib/cart.rb` })).toBe(false);
  expect(inApp('ruby', { file: `${root}/lib/cart.rb` }, { root })).toBe(true);
  expect(inApp('ruby', { file: `${root}/vendor/pool.rb` }, { root })).toBe(false);
  expect(inApp('ruby', { file: '/usr/share/ruby/set.rb' }, { root: '/' })).toBe(false);
});

test("the sender's own word stands", () => {
  expect(inApp('ruby', { file: 'vendor/ours.rb', inApp: true })).toBe(true);
  expect(inApp('ruby', { file: 'lib/theirs.rb', inApp: false })).toBe(false);
});

test('every thread is marked, in related exceptions too', () => {
  const threads = [...faultedThread([]), { ...faultedThread([{ file: 'lib/a.rb' }])[0], faulted: false }];
  const marked = markApplicationFrames(plainReport({ threads, related: [{ threads }] }));
  expect([marked.threads[1].frames, marked.related[0].threads[1].frames]).toEqual([
    [{ file: 'lib/a.rb', inApp: true }],
    [{ file: 'lib/a.rb', inApp: true }],
  ]);
});
