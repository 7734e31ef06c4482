import type { JsonObject } from '@/src/report/values';
import type { Scene } from '../story';
import { readTrace, soleThread } from '../trace';

/** What the JavaScript client sends. A trace names each script without its digest; `-` is a masked one. */
export function page({ random, customer, environment, release }: Scene, path: string, trace: string): JsonObject {
  const { browser } = customer;
  const host = environment === 'staging' ? 'staging.shop.example' : 'www.shop.example';
  const frames = readTrace(trace).map(({ place, line, symbol }) => ({
    type: 'js:hosted',
    url: place === '-' ? '' : `https://${host}/assets/${place}-${release.revision.slice(-8)}.js`,
    line,
    column: 5 + (line % 7) * 4,
    symbol,
  }));
  return {
    backtraces: soleThread('Active Thread', frames),
    capture_method: 'stack',
    schema: 'https',
    host,
    path,
    query: random.favour(['', '', '?utm_source=newsletter', '?sort=price']),
    user_agent: browser.userAgent,
    screen_width: browser.width,
    screen_height: browser.height,
    window_width: browser.width,
    window_height: browser.height - random.pick([87, 121, 139]),
    color_depth: 24,
    // This client merges the caller's user data into the top level.
    user_id: String(customer.id),
    plan: customer.plan,
    cart: { currency: customer.home.currency, items: random.integer(0, 6) },
    experiments: { one_page_checkout: customer.id % 2 === 0 },
  };
}
