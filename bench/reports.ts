import type { Random } from '@/src/demo/random';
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
