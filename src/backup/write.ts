import fs from 'node:fs';
import { pipeline } from 'node:stream/promises';
import { createGzip } from 'node:zlib';
import type pg from 'pg';
import { to as copyTo } from 'pg-copy-streams';
import { readIfPresent, secretFile } from '@/src/config/data-folder';
import { settings } from '@/src/config/settings';
import { errorMessage, StartError } from '@/src/config/start-error';
import { connect } from '@/src/db/connect';
import { readHistory, withMigrationLock } from '@/src/db/migrate';
import { END_OF_TABLE, FORMAT, JOBS, tableSql, type Header, type Table } from './format';

const SELECT_JOBS = `(
  SELECT task_identifier, payload, j.queue_name, j.key, j.run_at, j.max_attempts
  FROM graphile_worker.jobs j JOIN graphile_worker._private_jobs USING (id) ORDER BY id)`;

/** Writes one snapshot of the database, while Marrow runs or not. The file appears only once it is whole. */
export async function writeBackup(file: string): Promise<void> {
  if (fs.existsSync(file)) throw new StartError(`${file} exists already.`);
  const draft = `${file}.${process.pid}.partial`;
  // On exit, since a signal ends the command without an error.
  process.once('exit', () => {
    if (fs.existsSync(draft)) fs.rmSync(draft);
  });
  const client = await connect(settings().databaseUrl);
  try {
    await withMigrationLock(client, async () => {
      await client.query(
        "BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY; SET LOCAL DateStyle = 'ISO'; SET LOCAL statement_timeout = 0",
      );
      // The first statement fixes the snapshot. From then on other processes may start.
      await client.query('SELECT');
    });
    const header = await readHeader(client);
    // Payloads are compressed already, so a higher level gains little.
    await pipeline(
      contents(client, header),
      createGzip({ level: 3 }),
      fs.createWriteStream(draft, { mode: 0o600, flush: true }),
    );
    fs.renameSync(draft, file);
  } catch (error) {
    throw error instanceof StartError ? error : new StartError(`Cannot write ${file} (${errorMessage(error)}).`);
  } finally {
    await client.end();
  }
}

async function readHeader(client: pg.Client): Promise<Header> {
  const { dataDir, secret } = settings();
  const migrations = (await readHistory(client)).map(({ name, checksum }) => ({ name, checksum }));
  if (migrations.length === 0)
    throw new StartError('This database is empty. Give the command the settings of the server.');
  const tables = await client.query<Table>(`
    SELECT relname AS name, array_agg(attname::text ORDER BY attnum) AS columns
    FROM pg_class JOIN pg_attribute ON attrelid = pg_class.oid AND attnum > 0 AND NOT attisdropped
    WHERE relnamespace = current_schema()::regnamespace AND relkind = 'r' AND relname NOT IN ('_prisma_migrations', 'job_runners')
    GROUP BY 1 ORDER BY 1`);
  const sequences = await client.query<Header['sequences'][number]>(`
    SELECT sequencename AS name, last_value::text AS value FROM pg_sequences WHERE schemaname = current_schema() AND last_value IS NOT NULL`);
  return {
    marrowBackup: FORMAT,
    createdAt: new Date().toISOString(),
    migrations,
    secret: secret ? null : (readIfPresent(secretFile(dataDir))?.trim() ?? null),
    sequences: sequences.rows,
    tables: [...tables.rows, JOBS],
  };
}

async function* contents(client: pg.Client, header: Header): AsyncGenerator<Buffer | string> {
  yield `${JSON.stringify(header)}\n`;
  for (const table of header.tables) {
    yield* client.query(
      copyTo(`COPY ${table === JOBS ? SELECT_JOBS : tableSql(table)} TO STDOUT`),
    ) as AsyncIterable<Buffer>;
    yield END_OF_TABLE;
  }
}
