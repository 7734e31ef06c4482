import fs from 'node:fs';
import path from 'node:path';
import { parseEnv } from 'node:util';
import { expect, test } from 'vitest';
import { readSettings, SETTING_NAMES } from '@/src/config/settings';

const DEFAULTS = {
  host: '127.0.0.1',
  port: 3000,
  url: 'http://127.0.0.1:3000',
  dataDir: path.resolve('data'),
  databaseUrl: undefined,
  secret: undefined,
  rateLimit: 60_000,
};

test.each([undefined, '', '  ', '""'])('takes %j as unset', (value) => {
  expect(readSettings(Object.fromEntries(SETTING_NAMES.map((name) => [name, value])))).toMatchObject(DEFAULTS);
});

test.each([
  ['0.0.0.0', '0.0.0.0', 'http://127.0.0.1:8080'],
  ['::', '::', 'http://[::1]:8080'],
  ['::1', '::1', 'http://[::1]:8080'],
  ['[::1]', '::1', 'http://[::1]:8080'],
  ['localhost', 'localhost', 'http://localhost:8080'],
])('with HOST=%s listens on %s and links to %s', (HOST, host, url) => {
  expect(readSettings({ HOST, PORT: '8080' })).toMatchObject({ host, url });
});

test('writes the public address as a browser writes its origin', () => {
  expect(readSettings({ MARROW_URL: 'HTTPS://Errors.Example.com:443/' }).url).toBe('https://errors.example.com');
  expect(readSettings({ PORT: '80' }).url).toBe('http://127.0.0.1');
});

test('takes values with the quotes and line ends that a file of variables leaves on them', () => {
  const secret = 's'.repeat(32);
  const from = '"Errors, Shop" <errors@example.com>';
  const given = { PORT: '"8080"\r', MARROW_SECRET: `'${secret}'`, MARROW_DATA_DIR: '"/srv/my data"' };
  expect(readSettings({ ...given, MARROW_SMTP_URL: '"smtp://mail"', MARROW_MAIL_FROM: from })).toMatchObject({
    ...{ port: 8080, secret, dataDir: '/srv/my data' },
    mail: { url: 'smtp://mail', from },
  });
});

test('takes the variables of a file that has a byte-order mark and a line of spaces', () => {
  expect(readSettings(parseEnv('\uFEFFPORT=8080\n  \nHOST=0.0.0.0\n'))).toMatchObject({ port: 8080, host: '0.0.0.0' });
});

test('takes lists however they are separated', () => {
  const { outboundAllow, oidc } = readSettings({
    MARROW_OUTBOUND_ALLOW: 'Git.lan; [::1], 10.0.0.7',
    MARROW_OIDC_ISSUER: 'https://login.example.com',
    MARROW_OIDC_CLIENT_ID: 'marrow',
    MARROW_OIDC_DOMAINS: '@Example.com;example.org ',
  });
  expect(outboundAllow).toEqual(['git.lan', '::1', '10.0.0.7']);
  expect(oidc.domains).toEqual(['example.com', 'example.org']);
});

test('takes a rate limit of 0', () => {
  expect(readSettings({ MARROW_RATE_LIMIT: '0' }).rateLimit).toBe(0);
});

test.each([
  ['PORT', '0'],
  ['PORT', '65536'],
  ['PORT', '80a'],
  ['PORT', '1e3'],
  ['HOST', 'localhost:3000'],
  ['HOST', 'http://localhost'],
  ['HOST', 'two words'],
  ['MARROW_URL', 'errors.example.com'],
  ['MARROW_URL', 'https://example.com/marrow'],
  ['MARROW_URL', 'https://ada:hunter2@example.com'],
  ['DATABASE_URL', 'mysql://ada:hunter2@localhost/marrow'],
  ['DATABASE_URL', 'postgresql://ada:12/hunter2@localhost/marrow'],
  ['MARROW_SMTP_URL', 'smtp://ada:12/hunter2@localhost'],
  ['MARROW_SMTP_URL', 'smtp://ada@example.com:12#hunter2@localhost'],
  ['MARROW_SMTP_URL', 'smtp:mail.example.com'],
  ['MARROW_OIDC_DOMAINS', '*.example.com'],
  ['MARROW_OIDC_DOMAINS', 'ada@example.com'],
  ['MARROW_DATA_DIR', '~/marrow'],
  ['MARROW_MAIL_FROM', 'B\uFFFDro <errors@example.com>'],
  ['MARROW_SECRET', 'hunter2'],
  ['MARROW_RATE_LIMIT', '-1'],
  ['MARROW_RATE_LIMIT', '9'.repeat(20)],
])('refuses %s=%s in one sentence that leaves the value out', (name, value) => {
  const read = () => readSettings({ [name]: value });
  expect(read).toThrow(new RegExp(`^${name} must (?!.*(${name}|hunter2)).+\\.$`));
});

test('has every setting in the manual', () => {
  const manual = fs.readFileSync('docs/settings.md', 'utf8');
  expect(SETTING_NAMES.filter((name) => !manual.includes(`\`${name}\``))).toEqual([]);
});
