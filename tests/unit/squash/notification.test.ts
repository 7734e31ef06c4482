import { describe, expect, it } from 'vitest';
import { stringifyJson } from '@/src/report/json';
import { RECEIVED_AT, RECORDED_KEY, recordedReport, recordings, reportWith, takeIn } from '@/tests/support/squash';

const refusalNaming = (...fields: string[]) => expect.objectContaining({ status: 422, particulars: { fields } });

describe('recorded requests', () => {
  it.each(recordings.filter((recording) => recording.expect.class_name))('reads $name with no fault', (recording) => {
    const report = takeIn(recording.body);
    const { file, line, symbol, address } = recording.expect.top_frame!;
    const [top] = report.threads.find((thread) => thread.faulted)!.frames;
    expect(report.className).toBe(recording.expect.class_name);
    expect([top.file, top.line, top.symbol, top.address && Number(top.address)]).toEqual([
      file || undefined,
      line || undefined,
      symbol && symbol !== '?' ? symbol : undefined,
      address,
    ]);
    expect(report.warnings.map(({ code }) => code)).toEqual(
      recording.name === 'ruby-nul-message' ? ['brokenText'] : [],
    );
    expect(stringifyJson(report)).not.toContain(RECORDED_KEY);
  });

  it("takes Java's nested exceptions as causes, nearest first", () => {
    expect(recordedReport('java-nested').related).toMatchObject([
      { relation: 'cause', className: 'java.lang.IllegalArgumentException', message: 'Feed is cut short' },
      { relation: 'cause', className: 'java.io.EOFException', message: '', association: null },
    ]);
  });

  it("takes Ruby's as wrappers", () => {
    const [wrapper] = recordedReport('ruby-wrapped').related;
    expect(wrapper).toMatchObject({ relation: 'wrapper', association: 'original_exception' });
    expect(wrapper.threads[0].frames[0]).toEqual({ file: 'lib/cart.rb', line: 37, symbol: 'rescue in checkout' });
    expect(wrapper.ivars).toHaveProperty('original_exception.class_name', 'Shop::PaymentDeclined');
  });

  it("takes JavaScript's unknown keys as user data", () => {
    const { fields, userData } = recordedReport('js-user-data');
    expect(fields).toMatchObject({ user_id: '77', port: 4701 });
    expect(userData).toMatchObject({ coupon: 'SPRING', basket: { lines: 2 }, capture_method: 'stack' });
  });

  it("takes Ruby's user id from its user data", () => {
    expect(recordedReport('ruby-user-data')).toMatchObject({ fields: { user_id: '77' }, userData: { user_id: 77 } });
  });
});

describe('required fields', () => {
  it('are all named when they are missing', () => {
    const names = ['api_key', 'environment', 'client', 'class_name', 'revision', 'build'];
    expect(() => takeIn('{}')).toThrow(refusalNaming(...names, 'message', 'backtraces', 'occurred_at'));
  });

  it('count as missing when a name is blank or null', () => {
    expect(() => reportWith({ class_name: ' ', client: null })).toThrow(refusalNaming('client', 'class_name'));
  });

  it('take a build in place of a revision', () => {
    expect(reportWith({ revision: undefined, build: '7' }).fields).toEqual({ build: '7' });
    expect(() => reportWith({ revision: '' })).toThrow('revision or build');
  });

  it.each(['', null])('take a message and backtraces of %j', (empty) => {
    expect(reportWith({ message: empty, backtraces: empty })).toMatchObject({ message: '', threads: [], warnings: [] });
  });

  it.each(['[]', '"text"', 'null'])('are not looked for in %s', (body) => {
    expect(() => takeIn(body)).toThrow('one JSON object');
  });

  it('may be overwritten with the wrong type, and no value is lost', () => {
    const sent = { environment: { a: 1 }, client: { id: 5 }, class_name: ['E'], message: { b: 2 }, revision: { c: 3 } };
    const report = reportWith(sent);
    expect(report).toMatchObject({ environment: 'unknown', client: 'unknown', className: 'unknown', message: '' });
    expect(report.userData).toEqual(sent);
    expect(report.warnings.map(({ field }) => field).sort()).toEqual(Object.keys(sent).sort());
  });
});

describe('occurred_at', () => {
  it.each([
    ['yesterday', 'unreadableTime'],
    [null, 'unreadableTime'],
    ['1970-01-01T00:00:00Z', 'absurdTime'],
    ['2026-12-20T01:20:01Z', 'absurdTime'],
    [1e300, 'absurdTime'],
  ])('of %j gives way to the time of arrival', (sent, code) => {
    expect(reportWith({ occurred_at: sent })).toMatchObject({
      occurredAt: RECEIVED_AT.toISOString(),
      userData: { occurred_at: sent },
      warnings: [{ code, field: 'occurred_at' }],
    });
  });

  it.each(['2026-12-20T01:20:00.000Z', '2019-03-01T00:00:00.000Z'])('of %s is believed', (sent) => {
    expect(reportWith({ occurred_at: sent })).toMatchObject({ occurredAt: sent, warnings: [] });
  });

  it('gets a warning when it has no zone', () => {
    expect(reportWith({ occurred_at: '2026-12-19 10:00:00' })).toMatchObject({
      occurredAt: '2026-12-19T10:00:00.000Z',
      warnings: [{ code: 'timeWithoutZone' }],
    });
  });
});

describe('user data', () => {
  it('keeps both values of a key that is also at the top level', () => {
    expect(reportWith({ plan: 'gold', seats: 3, user_data: { plan: 'free', seats: 3 } })).toMatchObject({
      userData: { plan: 'free', 'plan (2)': 'gold', seats: 3 },
      warnings: [{ code: 'keyRenamed', field: 'plan', detail: 'plan (2)' }],
    });
  });

  it.each([['text'], [[1, 2]], [false]])('of %j is kept under its own name', (sent) => {
    expect(reportWith({ user_data: sent })).toMatchObject({
      userData: { user_data: sent },
      warnings: [{ code: 'invalidField', field: 'user_data', detail: 'map' }],
    });
  });

  it("is empty when it is Cocoa's nil, and one value when it is another description", () => {
    expect(reportWith({ user_data: { language: 'objc', description: 'NULL' } }).userData).toEqual({});
    const cart = { language: 'objc', description: '<SHCart>' };
    expect(reportWith({ user_data: cart }).userData).toEqual({ user_data: cart });
  });

  it('gives way to a user id at the top level', () => {
    expect(reportWith({ user_id: 'a', user_data: { user_id: 'b' } }).fields.user_id).toBe('a');
  });
});

it.each([
  ['checkout', ['checkout']],
  [
    ['checkout', 402, null],
    ['checkout', '402', ''],
  ],
  ['', null],
  [[''], null],
  [[], null],
])('reads a fingerprint of %j', (fingerprint, stored) => {
  expect(reportWith({ fingerprint })).toMatchObject({ fingerprint: stored, warnings: [] });
});

it('takes a fingerprint of 100 parts, and keeps a longer one as user data', () => {
  const parts = (count: number) => Array(count).fill('a');
  expect(reportWith({ fingerprint: parts(100) }).fingerprint).toHaveLength(100);
  expect(reportWith({ fingerprint: parts(101) })).toMatchObject({
    fingerprint: null,
    userData: { fingerprint: parts(101) },
    warnings: [{ code: 'tooManyParts', field: 'fingerprint', detail: 100 }],
  });
});

it('keeps a fingerprint that is a map as user data', () => {
  expect(reportWith({ fingerprint: { a: 1 } })).toMatchObject({
    fingerprint: null,
    userData: { fingerprint: { a: 1 } },
  });
});

it('stores a query and a fragment without their marks, and a client in lower case', () => {
  expect(reportWith({ query: '?a=1', fragment: '#top', client: 'JavaScript' })).toMatchObject({
    client: 'javascript',
    fields: { query: 'a=1', fragment: 'top' },
  });
});

it('gives ids that rise', () => {
  const ids = Array.from({ length: 50 }, () => reportWith({}).id);
  expect(ids[0]).toMatch(/^[0-9a-f]{12}7[0-9a-f]{19}$/);
  expect([...new Set(ids)].sort()).toEqual(ids);
});
