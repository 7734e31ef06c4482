import { describe, expect, it } from 'vitest';
import { MAX_PATHS } from '@/src/fields/user-data';
import { stringifyJson } from '@/src/report/json';
import { MAX_MESSAGE_LENGTH, MAX_WARNINGS } from '@/src/report/limits';
import { recordedReport, reportWith } from '@/tests/support/squash';

describe('fields', () => {
  it.each([
    ['port', '443', 443],
    ['lat', ' 59.9139', 59.9139],
    ['user_id', 608548899684111178n, '608548899684111178'],
    ['build', 412, '412'],
    ['rooted', 'false', false],
    ['crashed', 1, true],
    ['revision', '3F2A9C1\n', '3f2a9c1'],
    ['revision', 'Release-7', 'Release-7'],
    ['hostname', ' ', undefined],
    ['pid', null, undefined],
    ['params', [], undefined],
  ])('takes %s as %o', (name, sent, stored) => {
    const { fields, userData, warnings } = reportWith({ [name]: sent });
    expect([fields[name], userData, warnings]).toEqual([stored, {}, []]);
  });

  it.each([
    ['pid', 'n/a', 'invalidField', 'integer'],
    ['pid', 1.5, 'invalidField', 'integer'],
    ['port', '0x50', 'invalidField', 'integer'],
    ['lat', '59,9139', 'invalidField', 'float'],
    ['rooted', 'maybe', 'invalidField', 'boolean'],
    ['path', ['a', 'b'], 'invalidField', 'string'],
    ['headers', 'Accept: text/html', 'invalidField', 'map'],
    ['lat', 123, 'outOfRange', '-90 … 90'],
    ['physical_memory', 2n ** 64n, 'outOfRange', '1 … 9007199254740991'],
  ])('keeps a %s of %o as user data', (field, sent, code, detail) => {
    const { fields, userData, warnings } = reportWith({ [field]: sent });
    expect([fields[field], userData, warnings]).toEqual([undefined, { [field]: sent }, [{ code, field, detail }]]);
  });
});

describe('browser fields', () => {
  const FIREFOX = 'Mozilla/5.0 (Windows NT 10.0; Win64; x64; rv:131.0) Gecko/20100101 Firefox/131.0';

  it('come from the user agent of a script', () => {
    expect(recordedReport('js-uncaught').fields).toMatchObject({ browser_name: 'Chrome', browser_os: 'Linux' });
  });

  it.each(['HTTP_USER_AGENT', 'User-Agent'])('come from the header %s first', (header) => {
    expect(reportWith({ headers: { [header]: FIREFOX }, user_agent: 'other' }).fields).toMatchObject({
      browser_name: 'Firefox',
      browser_version: '131.0',
      browser_engine: 'Gecko',
      browser_engine_version: '20100101',
      browser_os: 'Windows',
    });
  });

  it.each([
    [{ user_agent: FIREFOX, browser_name: 'Kiosk' }, ['revision', 'browser_name']],
    [{ user_agent: 'curl/8.5.0' }, ['revision']],
    [{ user_agent: '' }, ['revision']],
    [{ user_agent: { name: 'Firefox' } }, ['revision']],
  ])('are not made up for %j', (changes, names) => {
    expect(Object.keys(reportWith(changes).fields)).toEqual(names);
  });
});

describe('environments', () => {
  it.each([
    [' Production\n', 'production'],
    ['ＱＡ', 'qa'],
    ['Pre\u0301prod_2', 'préprod_2'],
  ])('takes %j as %s', (environment, name) => {
    expect(reportWith({ environment })).toMatchObject({ environment: name, warnings: [] });
  });

  it.each([
    ['QA (EU)', 'qa-eu'],
    ['???', 'unknown'],
    ['e'.repeat(101), 'e'.repeat(100)],
  ])('renames %j and keeps what was sent', (environment, name) => {
    expect(reportWith({ environment })).toMatchObject({
      environment: name,
      userData: { environment },
      warnings: [{ code: 'environmentRenamed', detail: name }],
    });
  });
});

describe('text', () => {
  it('shows NUL and half a pair as signs, and says where they were', () => {
    const report = reportWith({ message: 'a\0b', hostname: 'web\ud83d', user_data: { list: [{ 'k\0': '😀' }] } });
    expect(report).toMatchObject({
      message: 'a␀b',
      fields: { hostname: 'web�' },
      userData: { list: [{ 'k␀': '😀' }] },
    });
    expect(report.warnings.map(({ code, field }) => `${code} ${field}`)).toEqual([
      'brokenText hostname',
      'brokenText message',
      'brokenText user_data',
    ]);
  });

  it('keeps both values when two keys are cleaned to the same', () => {
    expect(reportWith({ user_data: { 'k\ud83d': 1, 'k\ud83e': 2 } }).userData).toEqual({ 'k�': 1, 'k� (2)': 2 });
  });

  it('treats __proto__ and constructor as ordinary keys', () => {
    const odd = JSON.parse('{"__proto__":{"a":"\\u0000"},"constructor":1,"toJSON":2}');
    const { userData, fields } = reportWith({ ...odd, params: odd, user_data: { nested: odd } });
    const cleaned = '"__proto__":{"a":"␀"},"constructor":1,"toJSON":2';
    expect(stringifyJson([userData, fields.params])).toBe(`[{"nested":{${cleaned}},${cleaned}},{${cleaned}}]`);
  });

  it('keeps 16 KiB of a message, and never half a character', () => {
    const whole = 'x'.repeat(MAX_MESSAGE_LENGTH);
    expect(reportWith({ message: whole })).toMatchObject({ message: whole, warnings: [] });
    expect(reportWith({ message: `${whole.slice(1)}😀` })).toMatchObject({
      message: whole.slice(1),
      warnings: [{ code: 'textCut', field: 'message', detail: 16_384 }],
    });
  });

  it('masks before it cuts, so that half a card number is not left', () => {
    const { message } = reportWith({ message: `${'x'.repeat(MAX_MESSAGE_LENGTH - 15)} 4242424242424242 end` });
    expect(message.slice(MAX_MESSAGE_LENGTH - 16)).toBe('x [masked] end');
  });

  it('keeps the whole of a long client, class or field as user data', () => {
    const sent = { client: 'c'.repeat(65), class_name: 'E'.repeat(513), hostname: 'h'.repeat(256) };
    const { client, className, fields, userData } = reportWith(sent);
    expect([client, className, fields.hostname]).toEqual(['c'.repeat(64), 'E'.repeat(512), 'h'.repeat(255)]);
    expect(userData).toEqual(sent);
  });

  it('cuts the text of frames and nested exceptions, with one warning for each', () => {
    const backtraces = [['main', true, Array(3).fill(['f'.repeat(3000), 1, 'run'])]];
    const report = reportWith({ backtraces, parent_exceptions: [{ message: 'm'.repeat(20_000) }] });
    expect(report.threads[0].frames[2]).toEqual({ file: 'f'.repeat(2048), line: 1, symbol: 'run' });
    expect(report.related[0].message).toHaveLength(MAX_MESSAGE_LENGTH);
    expect(report.warnings.map(({ field }) => field)).toEqual(['backtraces', 'parent_exceptions']);
  });

  it('leaves long user data whole', () => {
    expect(reportWith({ log: 'x'.repeat(100_000) }).userData.log).toHaveLength(100_000);
  });
});

describe('masking', () => {
  it('reaches what was set aside', () => {
    const report = reportWith({
      headers: 'Authorization: Bearer hunter2hunter2',
      backtraces: [{ password: 'hunter2' }],
      db_pass: 'hunter2',
      user_data: { db_pass: 'other' },
    });
    expect(Object.keys(report.userData)).toEqual(['db_pass', 'backtraces', 'headers', 'db_pass (2)']);
    expect(stringifyJson(report)).not.toContain('hunter2');
  });

  it('reaches a key that a warning quotes', () => {
    const clash = { 'zoe@example.com': 'a\0', user_data: { 'zoe@example.com': 'b' } };
    const report = reportWith(clash, { maskedKeys: [], maskEmails: true, maskPhones: false });
    expect(report.warnings.map(({ code }) => code)).toEqual(['brokenText', 'keyRenamed']);
    expect(stringifyJson(report)).not.toContain('zoe@');
  });

  it('leaves one value where user_id was copied from the user data and is too long', () => {
    const { fields, userData } = reportWith({ user_data: { user_id: 'u'.repeat(300) } });
    expect([fields.user_id, userData]).toEqual(['u'.repeat(256), { user_id: 'u'.repeat(300) }]);
  });
});

describe('warnings', () => {
  const keys = (count: number, value: number) =>
    Object.fromEntries(Array.from({ length: count }, (_, index) => [`k${index}`, value]));

  it('say when user data has more values than can be searched', () => {
    expect(reportWith({ user_data: keys(MAX_PATHS, 1) }).warnings).toEqual([]);
    expect(reportWith({ user_data: keys(MAX_PATHS + 1, 1) }).warnings).toEqual([
      { code: 'tooManyPaths', field: 'user_data', detail: MAX_PATHS },
    ]);
  });

  it('are limited in number, while every value is kept', () => {
    const { warnings, userData } = reportWith({ ...keys(200, 1), user_data: keys(200, 2) });
    expect([warnings.length, Object.keys(userData).length]).toEqual([MAX_WARNINGS, 400]);
  });
});
