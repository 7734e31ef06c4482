import fs from 'node:fs';
import { gunzipSync, gzipSync } from 'node:zlib';
import { expect, onTestFinished, test } from 'vitest';
import { connect } from '@/src/db/connect';
import { ROOT, spawnMarrow } from '../support/cli';
import { emptyDatabase, marrow, unstartedServer } from '../support/integration';
import type { Marrow } from '../support/marrow';
import { bodyOf } from '../support/reply';
import { startSystemPostgres } from '../support/system-postgres';
import { waitFor } from '../support/wait';

const FIXTURES = `${ROOT}tests/fixtures/backups`;
const FIRST = `${FIXTURES}/format-1.marrow`;
const FORMATS = fs.readdirSync(FIXTURES).flatMap((name) => /^(.+)\.marrow$/.exec(name)?.[1] ?? []);

async function contentsOf(server: Marrow) {
  const tables = await server.sql(
    "SELECT tablename AS name FROM pg_tables WHERE schemaname = 'public' AND tablename NOT IN ('_prisma_migrations', 'job_runners')",
  );
  const selects = [
    ...tables.map(({ name }) => `SELECT '${name}', to_jsonb(t) FROM ${name} t`),
    "SELECT 'sequence', jsonb_build_array(sequencename, last_value) FROM pg_sequences WHERE schemaname = 'public'",
    "SELECT 'job', jsonb_build_array(task_identifier, queue_name, payload, j.run_at) FROM graphile_worker.jobs j JOIN graphile_worker._private_jobs USING (id)",
  ];
  const rows = await server.sql(
    `SELECT name || row::text AS row FROM (${selects.join(' UNION ALL ')}) AS every (name, row)`,
  );
  return rows.map(({ row }) => row).sort();
}

test.each(FORMATS)('the backup %s restores, and shows all that it showed when it was taken', async (name) => {
  const { token, replies } = JSON.parse(fs.readFileSync(`${FIXTURES}/${name}.json`, 'utf8'));
  const server = await unstartedServer({ DATABASE_URL: await emptyDatabase() });
  expect(await server.cli(['restore', `${FIXTURES}/${name}.marrow`])).toMatchObject({ code: 0 });
  await server.start(['--role', 'web']);
  for (const [route, reply] of Object.entries(replies))
    expect(bodyOf(await server.rest(route, { token })), route).toMatchObject(reply);
});

test('a backup of a running embedded database restores into an external one, with every table equal', async () => {
  const [source, database] = await Promise.all([unstartedServer(), startSystemPostgres()]);
  onTestFinished(database.stop);
  await source.cli(['restore', FIRST]);
  await source.start(['--role', 'web']);
  source.address.token = JSON.parse(fs.readFileSync(FIRST.replace('.marrow', '.json'), 'utf8')).token;
  const project = await source.createProject();
  await project.notify({ message: `\n\\.\n\t\\N ünï ${'\\.\n'.repeat(5000)}`, large: 'x'.repeat(1_000_000) });
  await project.rest('/erasures', { body: { userId: 'waits for a worker' } });

  const file = `${source.folder}/running.marrow`;
  expect(await source.cli(['backup', file])).toMatchObject({ code: 0 });
  expect(fs.statSync(file).mode & 0o077).toBe(0);
  expect((await source.cli(['backup', file])).stderr).toContain('exists already');
  const target = await unstartedServer({ DATABASE_URL: database.url });
  expect(await target.cli(['restore', file])).toMatchObject({ code: 0 });

  const contents = await contentsOf(source);
  expect(contents.length).toBeGreaterThan(80);
  expect(await contentsOf(target)).toEqual(contents);
  expect(fs.readFileSync(`${target.dataDir}/secret`)).toEqual(fs.readFileSync(`${source.dataDir}/secret`));
  expect((await target.cli(['restore', file])).stderr).toContain('in use already');
});

test('an interrupted backup leaves no file', async () => {
  const { folder } = await unstartedServer();
  const blocker = await connect(marrow.databaseUrl);
  onTestFinished(() => blocker.end());
  await blocker.query('BEGIN; LOCK password_resets');
  const { child, finished } = spawnMarrow(['backup', `${folder}/half.marrow`], { env: marrow.address.env });
  await waitFor('the first bytes', () => fs.readdirSync(folder).length > 0);
  child.kill('SIGINT');
  expect(await finished).toMatchObject({ code: 130 });
  expect(fs.readdirSync(folder)).toEqual([]);
});

test('a file that is damaged, foreign or newer restores nothing, and says why', async () => {
  const server = await unstartedServer({ DATABASE_URL: await emptyDatabase() });
  const whole = fs.readFileSync(FIRST);
  const edited = (old: string, text: string) => gzipSync(gunzipSync(whole).toString().replace(old, text));
  for (const [bytes, cause] of [
    [whole.subarray(0, -200), 'unexpected end of file'],
    [Buffer.concat([whole.subarray(0, -8), Buffer.alloc(8)]), 'damaged'],
    [Buffer.from('-- PostgreSQL database dump'), 'not a file that `marrow backup` wrote'],
    [edited('"marrowBackup":1', '"marrowBackup":99'), 'from a newer Marrow'],
    [edited('0002_storage', '0002_future'), 'with the migration 0002_future'],
  ] as const) {
    fs.writeFileSync(`${server.folder}/bad`, bytes);
    expect(await server.cli(['restore', `${server.folder}/bad`])).toMatchObject({
      code: 1,
      stderr: expect.stringContaining(cause),
    });
  }
  expect(await server.sql("SELECT FROM pg_tables WHERE schemaname = 'public'")).toEqual([]);
});
