import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { maskSecrets } from '@/src/fields/secrets';
import { groupReport } from '@/src/grouping/grouping';
import { markApplicationFrames } from '@/src/grouping/in-app';
import { prepareReport } from '@/src/intake/prepare';
import { compress } from '@/src/occurrences/compression';
import { joinContents, splitReport } from '@/src/occurrences/storage';
import { readEvent } from '@/src/protocols/sentry/event';
import { readRelease } from '@/src/protocols/sentry/release';
import { functionOf } from '@/src/report/frame-text';
import { stringifyJson } from '@/src/report/json';
import { faultedFrames } from '@/src/report/report';
import { raised } from '../../support/sentry';

const NOW = new Date('2026-03-01T12:00:00Z');
const RULES = { maskedKeys: [], maskEmails: false, maskPhones: false };

const take = (event, header = {}) =>
  markApplicationFrames(
    prepareReport(readEvent(event, { header, receivedAt: NOW, senderAddress: '203.0.113.9' }), RULES),
  );
const hashOf = (event) => groupReport(take(event)).hash;

test('maps an event onto fields and user data', () => {
  const report = take({
    ...raised('KeyError', undefined, { mechanism: { type: 'flask', handled: false } }),
    event_id: '5B0E1C52-7D3A-4F60-9C11-0A2B3C4D5E6F',
    timestamp: NOW.getTime() / 1000 - 1.5,
    release: 'shop@2.4.0+9d41c07b',
    server_name: 'app01',
    transaction: '/cart',
    tags: { plan: 'gold' },
    extra: { cart: { items: 2 } },
    remark: 1,
    user: { id: 77, email: 'ada@example.com', ip_address: '{{auto}}' },
    request: { url: 'https://shop.example:8443/cart?a=1#top', method: 'post', data: 'raw' },
    contexts: { runtime: { name: 'CPython', version: '3.12' }, shop: { region: 'eu' } },
    modules: { flask: '3.0' },
  });
  expect(report).toMatchObject({
    id: '5b0e1c527d3a4f609c110a2b3c4d5e6f',
    environment: 'production',
    client: 'python',
    className: 'KeyError',
    occurredAt: '2026-03-01T11:59:58.500Z',
    warnings: [],
  });
  expect(report.userData).toEqual({ plan: 'gold', cart: { items: 2 }, remark: 1 });
  expect(report.fields).toMatchObject({
    ...{ release: 'shop@2.4.0+9d41c07b', revision: '9d41c07b', version: '2.4.0', level: 'error', handled: false },
    ...{ hostname: 'app01', user_id: '77', user_ip: '203.0.113.9', runtime_version: '3.12', mechanism: 'flask' },
    ...{ request_method: 'POST', host: 'shop.example', port: 8443, path: '/cart', query: 'a=1', fragment: 'top' },
    ...{ request_data: { body: 'raw' }, contexts: { shop: { region: 'eu' } }, modules: { flask: '3.0' } },
  });
});

test('turns frames innermost first, with their source, and keeps their variables out of the trace', () => {
  const frames = (total) => [
    { abs_path: '/venv/lib/python3.12/site-packages/flask/app.py', filename: 'flask/app.py', lineno: '90' },
    {
      abs_path: '/srv/shop/cart.py',
      filename: 'shop/cart.py',
      lineno: 2,
      in_app: true,
      vars: { total },
      pre_context: [null, 'def f():\n'],
      context_line: '  1/0',
    },
  ];
  const report = take(raised('E', frames(1)));
  expect(report.threads).toMatchObject([
    {
      frames: [
        { file: 'shop/cart.py', inApp: true, source: { firstLine: 1, lines: ['def f():', '  1/0'] } },
        { line: 90, inApp: false },
      ],
      locals: [{ total: 1 }, null],
    },
  ]);
  const { payload, trace } = splitReport(report);
  expect(splitReport(take(raised('E', frames(2)))).trace.hash).toBe(trace.hash);
  expect(joinContents({}, payload, compress(trace.text)).threads).toEqual(report.threads);
});

describe('several exceptions', () => {
  const relations = (values) => {
    const { className, related } = take({ exception: values });
    return [className, ...related.map((each) => `${each.relation} ${each.className}`)];
  };

  test('are a chain from the one raised last', () => {
    expect(relations([{ type: 'Root' }, { type: 'Middle' }, { type: 'Last' }])).toEqual([
      'Last',
      'cause Middle',
      'cause Root',
    ]);
  });

  test('are a group with members and a cause', () => {
    const child = (type, exception_id, source) => ({ type, mechanism: { exception_id, parent_id: 0, source } });
    const group = { type: 'Group', mechanism: { exception_id: 0, is_exception_group: true } };
    expect(relations([group, child('B', 3, 'errors[1]'), child('A', 2, 'errors[0]'), child('C', 1, 'cause')])).toEqual([
      'Group',
      'cause C',
      'member A',
      'member B',
    ]);
  });
});

test('takes the stack from the thread that the exception names', () => {
  const thread = (id, name) => ({
    id,
    name,
    stacktrace: { frames: [{ function: name, module: 'com.shop.Cart' }], registers: { pc: '0x10' } },
  });
  const { className, threads, client } = take({
    platform: 'java',
    sdk: { name: 'sentry.java.android' },
    exception: {
      values: [{ type: 'IllegalStateException', module: 'java.lang', thread_id: '2', stacktrace: { frames: [] } }],
    },
    threads: { values: [thread(1, 'idle'), thread(2, 'pay')] },
  });
  expect([client, className]).toEqual(['android', 'java.lang.IllegalStateException']);
  expect(threads).toMatchObject([
    { name: 'pay', faulted: true, frames: [{ symbol: 'pay', module: 'com.shop.Cart' }], registers: [['pc', '0x10']] },
    { name: 'idle', faulted: false },
  ]);
});

test('gives an Apple app’s addresses as its symbols have them', () => {
  const image = {
    type: 'macho',
    code_file: '/var/Shop.app/Shop',
    debug_id: '1'.repeat(32),
    image_addr: '0x104000000',
    image_vmaddr: '0x100000000',
    image_size: 65536,
  };
  const frames = [{ instruction_addr: '0x1a0000010' }, { instruction_addr: '0x104000abc' }];
  const report = take({ ...raised('SIGSEGV', frames), platform: 'cocoa', debug_meta: { images: [image] } });
  expect(faultedFrames(report.threads).map(({ address }) => address)).toEqual(['0x100000abc', '0x1a0000010']);
  expect(report.fields.symbolication_id).toBe('1'.repeat(32));
});

test('takes a system’s binary for a library, and names it apart from the function', () => {
  const frames = ['/System/Library/IOKit.dylib', 'C:\\Shop\\shop.exe'].map((path) => ({
    package: path,
    function: 'run',
  }));
  const shown = faultedFrames(take({ ...raised('E', frames), platform: 'native' }).threads);
  expect(shown.map((frame) => [functionOf(frame), frame.inApp])).toEqual([
    ['shop.exe run', true],
    ['IOKit.dylib run', false],
  ]);
});

describe('grouping', () => {
  const logged = (message, params) => ({ logentry: { message, params } });

  test('goes by a message’s pattern, not its parameters', () => {
    expect(take(logged('%(who)s paid %(sum).2f%%', { who: 'ada', sum: 3 })).message).toBe('ada paid 3%');
    expect(hashOf(logged('%s left', ['ada']))).toBe(hashOf(logged('%s left', ['bob'])));
  });

  test('tells apart two messages that one function logs', () => {
    const stacktrace = { frames: [{ filename: 'a.py', function: 'run', in_app: true }] };
    expect(hashOf({ message: 'disk is full', stacktrace })).not.toBe(hashOf({ message: 'queue is empty', stacktrace }));
  });

  test('leaves a made-up type out', () => {
    const signal = (type) => raised(type, undefined, { mechanism: { synthetic: true } });
    expect(hashOf(signal('SIGBUS'))).toBe(hashOf(signal('SIGSEGV')));
    expect(hashOf(raised('SIGBUS'))).not.toBe(hashOf(raised('SIGSEGV')));
  });

  test('fills in a fingerprint’s variables', () => {
    const fingerprint = ['{{ default }}', '{{error.type}}', '{{ tags.plan }}', '{{ transaction }}', 404];
    expect(take({ ...raised('E'), tags: [['plan', 'gold']], fingerprint }).fingerprint).toEqual([
      '{{ default }}',
      'E',
      'gold',
      '<no transaction>',
      '404',
    ]);
  });
});

test.each([
  ['9D41C07', { revision: '9d41c07' }],
  ['20260301', {}],
  ['@shop/web@9d41c07be2a8', { revision: '9d41c07be2a8' }],
  ['com.shop@2.4.0+412', { version: '2.4.0', build: '412' }],
])('reads the release %s', (release, parts) => {
  expect(readRelease(release)).toEqual(parts);
});

test('corrects the times of a sender whose clock is wrong', () => {
  const [timestamp, sent_at] = ['2026-03-01T14:59:00', '2026-03-01T15:00:00Z'];
  const report = take({ timestamp, breadcrumbs: [{ timestamp }] }, { sent_at });
  expect([report.occurredAt, report.breadcrumbs[0].at]).toEqual(Array(2).fill('2026-03-01T11:59:00.000Z'));
  expect(report.warnings).toEqual([{ code: 'clockCorrected', field: 'timestamp', detail: 180 }]);
});

test('lets a bad part cost only itself', () => {
  const report = take({
    exception: {
      values: [null, 'text', { type: 404, value: 7, stacktrace: { frames: [{ lineno: 'x', function: 'run' }] } }],
    },
    timestamp: NOW.getTime() - 1000,
    tags: [['a', 1], { key: 'b', value: null }, null],
    breadcrumbs: { values: null },
    threads: null,
    extra: 'loose',
    request: {
      headers: [['Accept', 'text/html']],
      query_string: [
        ['a', 1],
        ['a', 2],
      ],
    },
    contexts: { device: { memory_size: 'lots' } },
  });
  expect(report).toMatchObject({
    className: '404',
    message: '7',
    occurredAt: '2026-03-01T11:59:59.000Z',
    threads: [{ frames: [{ symbol: 'run' }] }],
    fields: { headers: { Accept: 'text/html' }, query: 'a=1&a=2' },
    userData: { a: 1, b: null, extra: 'loose', exception: ['text'], physical_memory: 'lots' },
  });
  expect(report.warnings.map(({ field }) => field).sort()).toEqual([
    'exception',
    'extra',
    'physical_memory',
    'stacktrace',
  ]);
});

test('keeps a query as it was sent where writing it out would repeat a long name without end', () => {
  const query = { ['n'.repeat(200_000)]: Array(5000).fill(1) };
  const { fields, userData, warnings } = take({ request: { url: 'https://shop.example/?a=1', query_string: query } });
  expect([fields.query, userData]).toEqual(['a=1', { 'request.query_string': [query] }]);
  expect(warnings).toContainEqual({ code: 'unreadParts', field: 'request.query_string', detail: 1 });
});

test('masks secrets wherever an SDK puts them', () => {
  const event = (secret, pair) => ({
    ...raised('E', [{ function: 'run', vars: secret }], { mechanism: { data: secret } }),
    logentry: { message: pair },
    tags: secret,
    extra: { nested: secret },
    user: { data: secret },
    contexts: { shop: secret },
    breadcrumbs: [{ message: pair, data: { url: `https://x.example/?${pair}`, ...secret } }],
    request: {
      url: `https://x.example/?${pair}`,
      headers: [['Authorization', 'hunter2']],
      cookies: 'sid=hunter2; hunter2',
      data: secret,
      env: secret,
    },
  });
  expect(stringifyJson(take(event({ password: 'hunter2' }, 'password=hunter2')))).not.toContain('hunter2');
  expect(stringifyJson(take({ message: 'password=hunter2' }))).not.toContain('hunter2');
  const declared = take(event({ shoe: 'hunter2' }, 'a=1'));
  expect(stringifyJson(declared)).toContain('hunter2');
  expect(stringifyJson(maskSecrets(declared, ['shoe']))).not.toContain('hunter2');
});

test('reads any JSON under the protocol’s keys as a report that can be grouped and stored', () => {
  const keys =
    `event_id timestamp platform level release tags extra modules fingerprint exception threads stacktrace logentry message
    breadcrumbs request user contexts sdk debug_meta values frames type value mechanism lineno vars images url params os device
    instruction_addr context_line pre_context registers data headers cookies query_string exception_id __proto__`.split(
      /\s+/,
    );
  const { object } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 5 },
      fc.constantFrom(null, '', 'a\0', '%s', 'java', -1, 1e308, 2n ** 70n, true),
      tie('object'),
      fc.array(tie('value'), { maxLength: 3 }),
    ),
    object: fc.dictionary(fc.constantFrom(...keys), tie('value'), { maxKeys: 7 }),
  }));
  fc.assert(
    fc.property(object, (event) => {
      const report = take(event, { sent_at: event.timestamp });
      expect(groupReport(report).hash).toHaveLength(32);
      expect(splitReport(report).rowFields).not.toContain('\\u0000');
      expect(report.threads.filter(({ faulted }) => faulted)).toHaveLength(Math.min(report.threads.length, 1));
    }),
    { seed: 6, numRuns: 1500 },
  );
});
