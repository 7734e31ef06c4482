import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { maskReport } from '@/src/masking/mask-report';
import { MASK } from '@/src/masking/rules';
import { parseJson } from '@/src/report/json';
import { faultedThread, plainReport } from '../../support/reports';

const mask = (changes, rules = {}) =>
  maskReport(plainReport(changes), { maskedKeys: [], maskEmails: false, maskPhones: false, ...rules });
const maskData = (userData, rules?) => mask({ userData }, rules).userData;

const SECRET_KEYS = `password Password passwd user_password password_confirmation newPassword2 PGPASSWORD DB_PASS pwd
  secret SECRET_KEY_BASE clientSecret token access_token authenticity_token X-CSRF-Token API_TOKEN_STAGING api_key apiKey
  APIKEY HTTP_X_API_KEY AWS_ACCESS_KEY_ID RAILS_MASTER_KEY STRIPE_KEY private-key Authorization HTTP_AUTHORIZATION auth
  credentials session_id JSESSIONID PHPSESSID card_number creditCard cvv pin otp SSH_KEY_B64 STRIPE_KEY_LIVE
  MAILGUN_KEY_PRODUCTION DBPASS PGPASS otp_attempt pin_confirmation`.split(/\s+/);

const PLAIN_KEYS = `author authority keyboard monkey passenger bypass secretary shipping spinner cache_key primary_key
  public_key token_type token_expires_at password_length card_brand SSH_AUTH_SOCK cookie_consent tokenizer key`.split(
  /\s+/,
);

describe('maps and lists', () => {
  test.each(SECRET_KEYS)('masks the value of %s', (key) => {
    expect(maskData({ a: [{ [key]: 'hunter' }] })).toEqual({ a: [{ [key]: MASK }] });
  });

  test.each(PLAIN_KEYS)('keeps the value of %s', (key) => {
    expect(maskData({ [key]: 'hunter' })).toEqual({ [key]: 'hunter' });
  });

  test('masks numbers and structures under a secret name, but shows that a secret was missing', () => {
    expect(
      maskData({ pin: 1234, tokens: ['a'], credentials: { a: 1 }, password: '', token: null, auth: false }),
    ).toEqual({
      pin: MASK,
      tokens: MASK,
      credentials: MASK,
      password: '',
      token: null,
      auth: false,
    });
  });

  test('masks a doubtful name only where its value looks like a credential', () => {
    expect(maskData({ key: 'a1b2c3d4e5f6a7b8', session: { step: 2 }, PWD: '/srv/shop' })).toEqual({
      key: MASK,
      session: { step: 2 },
      PWD: '/srv/shop',
    });
  });

  test('masks the values of pairs, labelled values and flags', () => {
    const sent = (secret) => ({
      headers: [
        ['Authorization', secret],
        ['Accept', 'text/html'],
      ],
      form: [{ name: 'password', value: secret }],
      argv: ['sync', '--token', secret, '--verbose'],
      columns: ['email', 'password', 'name'],
    });
    expect(maskData(sent('hunter2'))).toEqual(sent(MASK));
  });

  test('masks every cookie and keeps its name', () => {
    const { fields, userData } = mask({
      fields: { cookies: { theme: 'dark', visits: 3 }, headers: { HTTP_COOKIE: 'theme=dark; path=x1; bare' } },
      userData: { cookies: [['theme', 'dark'], 'id=7'] },
    });
    expect(fields).toEqual({
      cookies: { theme: MASK, visits: MASK },
      headers: { HTTP_COOKIE: `theme=${MASK}; path=${MASK};${MASK}` },
    });
    expect(userData).toEqual({ cookies: [['theme', MASK], `id=${MASK}`] });
  });

  test('masks a card number sent as a number, unless it is an id', () => {
    const numbers = { order_id: 4111111111111111, ids: ['4111111111111111'], at: 1766192690455123, big: 2n ** 62n };
    expect(maskData({ ...numbers, n: 4111111111111111 })).toEqual({ ...numbers, n: MASK });
  });

  test('keeps an entry for each key that is itself masked', () => {
    const masked = maskData({ 'ada@example.com': 1, 'bob@example.com': 2 }, { maskEmails: true });
    expect(masked).toEqual({ [MASK]: 1, [`${MASK} 2`]: 2 });
  });

  test('treats __proto__ as any other key', () => {
    expect(JSON.stringify(maskData(parseJson('{"__proto__":{"token":"a"}}')))).toBe(
      `{"__proto__":{"token":"${MASK}"}}`,
    );
  });

  test("does not apply one project's names to another", () => {
    expect(maskData({ iban: 'x' }, { maskedKeys: ['iban'] })).toEqual({ iban: MASK });
    expect(maskData({ iban: 'x' })).toEqual({ iban: 'x' });
  });
});

describe('described values', () => {
  const maskForm = (form, text) => maskData({ value: { language: 'ruby', [form]: text } }).value[form];

  test('keeps the json form valid, with every digit', () => {
    expect(maskForm('json', '{"pin":1,"n":4111111111111111,"big":608548899684111178,"pass\\u0077ord":[1]}')).toBe(
      `{"pin":"${MASK}","n":"${MASK}","big":608548899684111178,"password":"${MASK}"}`,
    );
  });

  test('masks within a json form that is one string, is cut off, or nests too deeply', () => {
    expect(maskForm('json', '"#<struct token=\\"abc\\">"')).toBe(`"#<struct token=\\"${MASK}\\">"`);
    expect(maskForm('json', '{"token":"abc')).toBe(`{"token":"${MASK}`);
    expect(maskForm('json', '['.repeat(5000) + ']'.repeat(5000))).toBe(`"${MASK}"`);
  });

  test('does not unfold json forms within json forms that would double in size at each level', () => {
    const spell = (text) => text.replaceAll('\\', '\\u005c').replaceAll('"', '\\u0022');
    let json = '{"note":"pin=1234 "}';
    for (let level = 0; level < 40; level++) json = `{"language":"ruby","json":"${spell(json)}"}`;
    expect(maskForm('json', json)).toBe(json.replace('pin=1234', `pin=${MASK}`));
  });

  test('masks a keyed archive whole if it names a secret, and otherwise keeps it', () => {
    const archive = (name) => `<dict><key>NS.keys</key><string>${name}</string><string>hunter2</string></dict>`;
    expect(maskForm('keyed_archiver', archive('password'))).toBe(MASK);
    expect(maskForm('keyed_archiver', archive('city'))).toBe(archive('city'));
  });

  test('masks every form of described cookies', () => {
    const cookies = { language: 'ruby', class_name: 'Hash', inspect: '{"a"=>"b"}', json: '{"a":"b"}', yaml: null };
    expect(mask({ fields: { cookies } }).fields.cookies).toEqual({ ...cookies, inspect: MASK, json: `"${MASK}"` });
  });
});

describe('reports', () => {
  test('masks every part that a sender fills, and leaves the report passed in alone', () => {
    const sent = (secret) => {
      const text = `token=${secret}`;
      const threads = [{ ...faultedThread([{ file: `https://shop.example/a.js?${text}`, line: 3 }])[0], name: text }];
      const related = [
        { relation: 'cause', className: 'E', association: null, message: text, threads, ivars: { text } },
      ];
      const fields = { query: text, arguments: text, env_vars: { TOKEN: secret }, pid: 7 };
      return { message: text, fields, userData: { text }, threads, related, fingerprint: [text] };
    };
    const original = sent('hunter2');
    expect(mask(original)).toEqual(plainReport(sent(MASK)));
    expect(original).toEqual(sent('hunter2'));
  });

  test('masks credentials in lines of source, and leaves the code readable', () => {
    const threads = (secret) =>
      faultedThread([{ source: { firstLine: 1, lines: ['token = params[:token]', `db("pg://a:${secret}@h")`] } }]);
    expect(mask({ threads: threads('hunter2') }).threads).toEqual(threads(MASK));
  });

  test('keeps the type of a known field that a project masks', () => {
    const fields = { lat: 59.9, hostname: 'app01', params: { a: 1 }, pid: 7 };
    expect(mask({ fields }, { maskedKeys: ['lat', 'hostname', 'params'] }).fields).toEqual({
      hostname: MASK,
      params: { a: MASK },
      pid: 7,
    });
  });

  test('keeps users apart when their ids are masked', () => {
    const userId = (id) => mask({ fields: { user_id: id } }, { maskEmails: true }).fields.user_id;
    expect(userId('ada@example.com')).toMatch(/^\[masked\] [0-9a-f]{12}$/);
    expect(userId('ada@example.com')).toBe(userId('ada@example.com'));
    expect(userId('ada@example.com')).not.toBe(userId('bob@example.com'));
    expect(userId('4111111111111111')).toBe('4111111111111111');
  });
});

describe('for any secret', () => {
  const seeded = { seed: 2, numRuns: 500 };
  // Both ends are marked, so that a mask that starts late or stops early is caught.
  const secrets = fc.string().map((text) => `Zq${text}Zq`);

  test.each([
    ['JSON', (key, secret) => JSON.stringify({ [key]: secret, after: 'kept' })],
    ['JSON within JSON', (key, secret) => JSON.stringify(JSON.stringify({ [key]: secret, after: 'kept' }))],
    ['a Ruby hash', (key, secret) => `{"${key}"=>${JSON.stringify(secret)}, "after"=>"kept"}`],
    ['a form', (key, secret) => String(new URLSearchParams({ [`user[${key}]`]: secret, after: 'kept' }))],
    ['a query', (key, secret) => `?${key}=${encodeURIComponent(secret)}&after=kept`],
    ['YAML', (key, secret) => `---\n${key}: ${secret}\nafter: kept\n`],
  ])('none of it is left in %s, and what follows is kept', (_format, write) => {
    fc.assert(
      fc.property(fc.constantFrom(...SECRET_KEYS), secrets, (key, secret) => {
        const { message } = mask({ message: write(key, secret) });
        expect(message).not.toContain('Zq');
        expect(message).toContain('kept');
      }),
      seeded,
    );
  });

  test('a json form stays valid', () => {
    const maps = fc.dictionary(fc.constantFrom(...SECRET_KEYS, ...PLAIN_KEYS, 'cookies'), fc.jsonValue());
    fc.assert(
      fc.property(maps, (map) => {
        const { json } = maskData({ value: { language: 'objc', json: JSON.stringify(map) } }).value;
        expect(Object.keys(JSON.parse(json))).toEqual(Object.keys(map));
      }),
      seeded,
    );
  });
});
