import type { Random } from '@/src/report/random';
import { DAY } from '@/src/search/time';

export const PERIOD_MS = 30 * DAY;

const numbered = (prefix: string, count: number) =>
  Array.from({ length: count }, (_, index) => `${prefix}${index + 1}`);
const HOSTS = numbered('app', 12);
const REVISIONS = numbered('', 30).map((number) => number.padEnd(40, 'a1b2c3d4e5'));
const COUNTRIES = numbered('C', 40);
const AGENTS = [
  'Mozilla/5.0 (Windows NT 10.0; Win64; x64) AppleWebKit/537.36 (KHTML, like Gecko) Chrome/131.0.0.0 Safari/537.36',
  'Mozilla/5.0 (Macintosh; Intel Mac OS X 10_15_7) AppleWebKit/605.1.15 (KHTML, like Gecko) Version/17.4 Safari/605.1.15',
  'Mozilla/5.0 (X11; Linux x86_64; rv:133.0) Gecko/20100101 Firefox/133.0',
];
const LIBRARY_FRAMES = numbered('step_', 24).map((symbol, line) => ({
  file: '/usr/local/bundle/gems/actionpack-7.1.5/lib/action_controller/metal/instrumentation.rb',
  line: 10 + line,
  symbol,
}));

/** What a Rails application would send about one bug, at some time in the last month. */
export function railsReport(bug: number, random: Random) {
  const age = random.fraction();
  return {
    client: 'rails',
    class_name: `Shop::Error${bug}`,
    message: `undefined method 'total' for order ${random.integer(1, 99_999)}`,
    occurred_at: new Date(Date.now() - age * PERIOD_MS).toISOString(),
    revision: REVISIONS[Math.floor(age * REVISIONS.length)],
    backtraces: [
      {
        faulted: true,
        backtrace: [{ file: `app/models/model_${bug}.rb`, line: 12, symbol: 'total' }, ...LIBRARY_FRAMES],
      },
    ],
    hostname: random.favour(HOSTS),
    pid: random.integer(1000, 1100),
    user_id: String(random.integer(1, 50_000)),
    request_method: 'POST',
    schema: 'https',
    host: 'shop.example',
    port: 443,
    path: `/orders/${random.integer(1, 99_999)}`,
    controller: 'orders',
    action: random.favour(['update', 'show', 'create']),
    headers: { HTTP_USER_AGENT: random.favour(AGENTS), HTTP_ACCEPT: 'text/html' },
    user_data: {
      plan: random.favour(['free', 'team', 'gold', 'wholesale']),
      country: random.favour(COUNTRIES),
      seats: random.integer(1, 50),
      request: random.hex(32),
    },
  };
}

const WORDS =
  'amber basket cedar delta ember fjord garnet harbour indigo juniper kelp lantern meadow nickel orchard pebble'.split(
    ' ',
  );
const prose = (random: Random, words: number) =>
  Array.from({ length: words }, () => WORDS[random.integer(0, WORDS.length - 1)]).join(' ');

/** The same at 5 KB, with the headers, parameters and session of a real request, and ids that differ in each. */
export function fullRailsReport(bug: number, random: Random) {
  const report = railsReport(bug, random);
  return {
    ...report,
    occurred_at: new Date().toISOString(),
    revision: REVISIONS[0],
    headers: {
      ...report.headers,
      HTTP_ACCEPT_LANGUAGE: 'en-GB,en;q=0.9,de;q=0.7',
      HTTP_ACCEPT_ENCODING: 'gzip, deflate, br',
      HTTP_REFERER: `https://shop.example/carts/${random.hex(12)}?utm_source=newsletter`,
      HTTP_X_REQUEST_ID: random.hex(32),
      HTTP_X_FORWARDED_FOR: `203.0.113.${random.integer(1, 254)}`,
      HTTP_X_CSRF_TOKEN: random.hex(64),
      HTTP_COOKIE: `_shop_session=${random.hex(96)}; locale=en`,
      CONTENT_TYPE: 'application/x-www-form-urlencoded',
    },
    params: {
      order: { id: random.integer(1, 99_999), note: prose(random, 40), coupon: random.hex(8) },
      items: Array.from({ length: 4 }, () => ({ sku: random.hex(8), quantity: random.integer(1, 5) })),
    },
    session: { session_id: random.hex(32), cart_id: random.integer(1, 99_999), return_to: '/checkout' },
  };
}

/** What Python's SDK would send at 50 KB: source and local variables for each frame, breadcrumbs and modules. */
export function sentryEvent(bug: number, random: Random) {
  const now = Date.now() / 1000;
  const code = (frame: number, from: number) =>
    Array.from(
      { length: 5 },
      (_, line) =>
        `        ${WORDS[(frame + line) % 16]} = self.${WORDS[(from + line) % 16]}_for(request, limit=${frame + line})`,
    );
  const frames = Array.from({ length: 32 }, (_, index) => ({
    filename: index === 31 ? `shop/views_${bug}.py` : `django/core/handlers/step_${index}.py`,
    abs_path: `/srv/venv/lib/python3.12/site-packages/django/core/handlers/step_${index}.py`,
    module: `django.core.handlers.step_${index}`,
    function: `handle_${index}`,
    lineno: 40 + index,
    in_app: index === 31,
    pre_context: code(index, 0),
    context_line: '        response = get_response(request)',
    post_context: code(index, 5),
    vars: {
      self: `<Handler object at 0x7f${random.hex(10)}>`,
      request: "<WSGIRequest: POST '/orders'>",
      limit: String(random.integer(1, 99)),
      note: prose(random, 6),
    },
  }));
  return {
    platform: 'python',
    timestamp: now,
    level: 'error',
    environment: 'production',
    release: 'shop@2.4.1',
    server_name: random.favour(HOSTS),
    transaction: '/orders/{id}',
    user: { id: String(random.integer(1, 50_000)) },
    tags: { plan: random.favour(['free', 'team', 'gold']), country: random.favour(COUNTRIES) },
    extra: { request_id: random.hex(32) },
    exception: {
      values: [{ type: 'KeyError', value: `'total' of order ${random.integer(1, 99_999)}`, stacktrace: { frames } }],
    },
    request: {
      method: 'POST',
      url: 'https://shop.example/orders/7',
      headers: { 'User-Agent': random.favour(AGENTS), Cookie: `sessionid=${random.hex(32)}` },
      data: { note: prose(random, 40) },
    },
    breadcrumbs: {
      values: Array.from({ length: 88 }, (_, index) => ({
        timestamp: now - 88 + index,
        category: 'query',
        level: 'info',
        message: `SELECT id, name, price FROM shop_${WORDS[index % 16]} WHERE owner_id = ${random.integer(1, 99_999)} LIMIT 21`,
        data: { duration: random.integer(1, 900) },
      })),
    },
    modules: Object.fromEntries(numbered('package-', 80).map((name, index) => [name, `1.${index}.0`])),
    sdk: { name: 'sentry.python.django', version: '2.19.0' },
  };
}
