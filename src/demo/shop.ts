import { Random } from '@/src/report/random';

const CUSTOMER_COUNT = 900;

export const SKUS = ['MUG-01', 'TEA-09', 'POT-12', 'TEA-31', 'TIN-04', 'KET-02', 'CUP-17', 'GIFT-50'];

const CITIES = [
  { city: 'Berlin', country: 'DE', currency: 'EUR', lat: 52.52, lon: 13.405 },
  { city: 'London', country: 'GB', currency: 'GBP', lat: 51.507, lon: -0.128 },
  { city: 'Amsterdam', country: 'NL', currency: 'EUR', lat: 52.368, lon: 4.904 },
  { city: 'Oslo', country: 'NO', currency: 'NOK', lat: 59.914, lon: 10.752 },
  { city: 'Zürich', country: 'CH', currency: 'CHF', lat: 47.377, lon: 8.542 },
  { city: 'Dublin', country: 'IE', currency: 'EUR', lat: 53.35, lon: -6.26 },
];

const BLINK = 'AppleWebKit/537.36 (KHTML, like Gecko)';
const WEBKIT = 'AppleWebKit/605.1.15 (KHTML, like Gecko)';
const WINDOWS = 'Windows NT 10.0; Win64; x64';
const MAC = 'Macintosh; Intel Mac OS X 10_15_7';

const BROWSERS = [
  ['Chrome', 1920, 1080, `(${WINDOWS}) ${BLINK} Chrome/141.0.0.0 Safari/537.36`],
  ['Safari', 393, 852, `(iPhone; CPU iPhone OS 18_6 like Mac OS X) ${WEBKIT} Version/18.6 Mobile/15E148 Safari/604.1`],
  ['Chrome', 412, 915, `(Linux; Android 10; K) ${BLINK} Chrome/141.0.0.0 Mobile Safari/537.36`],
  ['Chrome', 1512, 982, `(${MAC}) ${BLINK} Chrome/140.0.0.0 Safari/537.36`],
  ['Safari', 1440, 900, `(${MAC}) ${WEBKIT} Version/17.6 Safari/605.1.15`],
  ['Firefox', 2560, 1440, `(${WINDOWS}; rv:143.0) Gecko/20100101 Firefox/143.0`],
  ['Edge', 1536, 864, `(${WINDOWS}) ${BLINK} Chrome/141.0.0.0 Safari/537.36 Edg/141.0.0.0`],
  ['Firefox', 1920, 1200, '(X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0'],
] as const;

const IPHONES = [
  { model: 'iPhone16,1', gibibytes: 8 },
  { model: 'iPhone15,2', gibibytes: 6 },
  { model: 'iPhone17,3', gibibytes: 8 },
  { model: 'iPhone14,5', gibibytes: 4 },
  { model: 'iPhone12,8', gibibytes: 3 },
];

const IOS_VERSIONS = [
  { version: '18.6.2', build: '22G100' },
  { version: '18.5', build: '22F76' },
  { version: '17.6.1', build: '21G93' },
  { version: '18.3.2', build: '22D82' },
];

function newCustomer(random: Random, index: number) {
  const [name, width, height, agent] = random.favour(BROWSERS);
  const id = 10_000 + index * 7 + random.integer(0, 6);
  return {
    id,
    email: `${random.pick(['ada', 'jonas', 'mei', 'noor', 'olu', 'pia', 'sam', 'zoe'])}${id}@example.com`,
    address: `${random.pick(['192.0.2', '198.51.100', '203.0.113'])}.${random.integer(2, 254)}`,
    plan: random.favour(['free', 'free', 'plus', 'wholesale']),
    home: random.favour(CITIES),
    browser: { name, width, height, userAgent: `Mozilla/5.0 ${agent}` },
    iphone: { ...random.favour(IPHONES), os: random.favour(IOS_VERSIONS) },
    android: {
      model: random.favour(['Pixel 8', 'SM-S921B', 'SM-A546B', 'Pixel 6a', 'moto g54 5G']),
      os: random.favour(['Android 15', 'Android 14', 'Android 13']),
    },
    deviceId: random.uuid(),
    /** How long after its release this customer installs a new version of the app. */
    updateDelayDays: 4 * random.fraction() ** 2,
  };
}

export type Customer = ReturnType<typeof newCustomer>;

export function shopCustomers(): Customer[] {
  const random = new Random('customers');
  return Array.from({ length: CUSTOMER_COUNT }, (_, index) => newCustomer(random, index));
}
