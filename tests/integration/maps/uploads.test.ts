import { randomUUID } from 'node:crypto';
import { deflateSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { expireKeylessJob, storeKeylessTables } from '@/src/maps/keyless';
import { KEYLESS_UNUSED_DAYS, KEYLESS_UPLOADS_A_MINUTE } from '@/src/maps/limits';
import { MAX_MAP_BYTES } from '@/src/symbols/limits';
import { marrow, privateServer } from '../../support/integration';
import {
  crashIn,
  replay,
  scriptError,
  scriptThreads,
  sourceMap,
  symbolTable,
  uploadSourceMap,
} from '../../support/maps';

const topFrame = async (project, changes) =>
  (await project.occurrence(await project.notify(changes))).threads[0].frames[0];
const uploadSymbols = (table, api_key?, server = marrow) =>
  server.request('/api/1.0/symbolication', { body: { api_key, symbolications: [table] } });
const codeOf = ({ status, json }) => `${status} ${json.error?.code}`;

describe('a source map', () => {
  test('serves its own project, environment and revision, however the commit is shortened', async () => {
    const [project, other] = [await marrow.createProject(), await marrow.createProject()];
    const { revision } = project.report();
    expect((await uploadSourceMap(project, sourceMap(['src/cart.ts']), { environment: 'Production' })).status).toBe(
      201,
    );
    expect(await topFrame(project, scriptError(1, { revision: revision.slice(0, 9) }))).toMatchObject({
      file: 'src/cart.ts',
      line: 2,
      inApp: true,
    });

    const similar = `${revision.slice(0, 7)}000`;
    expect((await topFrame(project, scriptError(1, { revision: similar }))).unresolved).toMatchObject({
      reason: 'noScriptMap',
      revision: similar,
    });
    expect((await topFrame(project, scriptError(1, { environment: 'staging' }))).unresolved.reason).toBe('noScriptMap');
    expect((await topFrame(other, scriptError(1))).unresolved.reason).toBe('noScriptMap');
  });

  test('serves other revisions only where the script’s name has a digest', async () => {
    const project = await marrow.createProject();
    const files = [];
    for (const url of ['https://shop.example/app-7c6a180b.js', 'https://shop.example/checkout.js']) {
      await uploadSourceMap(project, { ...sourceMap(['src/cart.ts']), file: url });
      const backtraces = [{ faulted: true, backtrace: [{ type: 'js:hosted', url, line: 1, column: 1 }] }];
      files.push((await topFrame(project, scriptError(1, { revision: 'later', backtraces }))).file);
    }
    expect(files).toEqual(['src/cart.ts', 'https://shop.example/checkout.js']);
  });

  test('resolves nested exceptions too', async () => {
    const project = await marrow.createProject();
    await uploadSourceMap(project, sourceMap(['src/cart.ts', 'src/pay.ts']));
    const parent_exceptions = [{ class_name: 'Error', message: '', backtraces: scriptThreads(2) }];
    const { related } = await project.occurrence(await project.notify(scriptError(1, { parent_exceptions })));
    expect(related[0].threads[0].frames[0].file).toBe('src/pay.ts');
  });

  test('that breaks in storage costs the frames their names, and not the report', async () => {
    const project = await marrow.createProject();
    await uploadSourceMap(project, sourceMap(['src/cart.ts']));
    await marrow.sql(`UPDATE maps SET data = 'broken' WHERE project_id = $1`, [project.id]);
    expect((await topFrame(project, scriptError(1))).unresolved).toEqual({ reason: 'mapFailed' });
  });

  test('is listed once however often it is uploaded, and is not used once deleted', async () => {
    const [project, other] = [await marrow.createProject(), await marrow.createProject()];
    for (const source of ['src/old.ts', 'src/new.ts']) {
      await uploadSourceMap(project, sourceMap([source]));
      expect((await topFrame(project, scriptError(1))).file).toBe(source);
    }
    const { items } = (await project.rest('/maps')).json;
    expect(items).toMatchObject([
      { kind: 'script', environment: 'production', identity: { file: 'app.js' }, usedAt: expect.any(String) },
    ]);
    expect((await other.rest(`/maps/${items[0].id}`, { method: 'DELETE' })).status).toBe(404);
    expect((await project.rest(`/maps/${items[0].id}`, { method: 'DELETE' })).status).toBe(204);
    expect((await topFrame(project, scriptError(1))).unresolved.reason).toBe('noScriptMap');
  });
});

test('refuses an upload with its cause, and stores nothing of it', async () => {
  const project = await marrow.createProject();
  const refusal = async (changes) => codeOf(await uploadSourceMap(project, sourceMap(['a.ts']), changes));
  expect(await refusal({ api_key: undefined })).toBe('422 missing_fields');
  expect(await refusal({ api_key: 'unknown' })).toBe('403 unknown_key');
  expect(await refusal({ sourcemap: deflateSync('{"version": 3, "mapp').toString('base64') })).toBe(
    '422 unreadable_map',
  );
  expect(await refusal({ sourcemap: deflateSync(Buffer.alloc(MAX_MAP_BYTES + 1, ' ')).toString('base64') })).toBe(
    '413 too_large',
  );
  expect((await replay(project, 'java-2-deobfuscation')).json.error.message).toMatch(
    /no deploy of build 412 in production/,
  );
  expect((await project.rest('/maps')).json.items).toEqual([]);
});

describe('symbols without a key', () => {
  test('serve any project, replace nothing, and lose to a project’s own', async () => {
    const [project, other] = [await marrow.createProject(), await marrow.createProject()];
    const table = symbolTable('first');
    const early = await other.occurrence(await other.notify(crashIn(table)));
    expect((await uploadSymbols(table)).json.maps).toMatchObject([{ stored: true }]);
    expect((await uploadSymbols(symbolTable('second', table.uuid.toUpperCase()))).json.maps).toMatchObject([
      { stored: false },
    ]);
    expect((await other.occurrence(early.id)).threads[0].frames[0]).toMatchObject({
      symbol: 'first',
      address: '0x4010',
    });

    await uploadSymbols(symbolTable('own', table.uuid), project.apiKey);
    expect([(await topFrame(project, crashIn(table))).symbol, (await topFrame(other, crashIn(table))).symbol]).toEqual([
      'own',
      'first',
    ]);
  });

  test('expire unless a report has used them', async () => {
    const project = await marrow.createProject();
    const [used, unused, recent] = ['used', 'unused', 'recent'].map((name) => symbolTable(name));
    for (const table of [used, unused, recent]) await uploadSymbols(table);
    await topFrame(project, crashIn(used));
    const old = [used, unused].map(({ uuid }) => uuid.replaceAll('-', ''));
    await marrow.sql(
      `UPDATE maps SET uploaded_at = now() - $2 * interval '1 day' WHERE identity ->> 'uuid' = ANY ($1)`,
      [old, KEYLESS_UNUSED_DAYS + 1],
    );
    expect(
      await marrow.sql(`SELECT FROM graphile_worker.jobs WHERE task_identifier = $1`, [expireKeylessJob.name]),
    ).toHaveLength(1);
    await expireKeylessJob.run({}, new AbortController().signal);
    const symbols = [];
    for (const table of [used, unused, recent]) symbols.push((await topFrame(project, crashIn(table))).symbol);
    expect(symbols).toEqual(['used', null, 'recent']);
  });

  test('are refused once they take too much room', async () => {
    const identity = { kind: 'native', uuid: randomUUID().replaceAll('-', '') } as const;
    await expect(storeKeylessTables([{ identity, data: Buffer.alloc(10) }], 9)).rejects.toMatchObject({
      status: 413,
      code: 'keyless_symbols_full',
    });
    expect(await marrow.sql(`SELECT FROM maps WHERE identity ->> 'uuid' = $1`, [identity.uuid])).toEqual([]);
  });

  test('have a rate limit of their own, and a setting that turns them off', async () => {
    const server = await privateServer();
    const project = await server.createProject();
    const table = symbolTable('main');
    const replies = await Promise.all(
      Array.from({ length: 2 * KEYLESS_UPLOADS_A_MINUTE }, () => uploadSymbols(table, undefined, server)),
    );
    expect(new Set(replies.map(({ status }) => status))).toEqual(new Set([201, 429]));

    await server.stop();
    await server.start([], { env: { MARROW_KEYLESS_SYMBOLS: '0' } });
    expect(codeOf(await uploadSymbols(table, undefined, server))).toBe('403 key_required');
    expect((await uploadSymbols(table, project.apiKey, server)).status).toBe(201);
  });
});

describe('keys', () => {
  test('let a report-only key send reports and nothing else', async () => {
    const project = await marrow.createProject();
    const api_key = (await project.rest('')).json.reportKey;
    expect((await project.post(project.report({ api_key }))).status).toBe(200);
    const replies = [
      await uploadSourceMap(project, sourceMap(['a.ts']), { api_key }),
      await uploadSymbols(symbolTable('main'), api_key),
      await replay(project, 'java-2-deobfuscation', { api_key }),
      await replay(project, 'ruby-deploy', { project: { api_key } }),
    ];
    expect(replies.map(codeOf)).toEqual(Array(4).fill('403 report_only_key'));
  });

  test('refuse a revoked key, while its successor works', async () => {
    const [project, other] = [await marrow.createProject(), await marrow.createProject()];
    await project.notify();
    const { key } = (await project.rest('/keys', { body: { scope: 'full' } })).json;
    expect((await other.rest(`/keys/${project.apiKey}`, { method: 'DELETE' })).status).toBe(404);
    await project.rest(`/keys/${project.apiKey}`, { method: 'DELETE' });
    await expect.poll(async () => codeOf(await project.post(project.report()))).toBe('403 revoked_key');
    expect((await project.post(project.report({ api_key: key }))).status).toBe(200);
    expect((await project.rest('')).json.apiKey).toBe(key);
  });
});
