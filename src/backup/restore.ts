import fs from 'node:fs';
import { pipeline } from 'node:stream/promises';
import pg from 'pg';
import { from as copyFrom } from 'pg-copy-streams';
import { prepareDataFolder, secretFile } from '@/src/config/data-folder';
import { settings } from '@/src/config/settings';
import { errorMessage, StartError } from '@/src/config/start-error';
import { connect } from '@/src/db/connect';
import { checksumOf, readHistory, readMigrations, runMigration, withMigrationLock } from '@/src/db/migrate';
import { migrateJobs } from '@/src/jobs/migrate';
import { JOBS, tableSql, type Header } from './format';
import { BackupReader } from './reader';

/** Fills a new database from a backup, wholly or not at all, and brings it up to date. Gives the backup's header. */
export async function restoreBackup(file: string): Promise<Header> {
  const url = settings().databaseUrl ?? '';
  const client = await connect(url);
  try {
    const reader = await BackupReader.open(file);
    const header = await reader.header();
    await withMigrationLock(client, async () => {
      if ((await readHistory(client)).length > 0) {
        throw new StartError('this database is in use already, so set a new MARROW_DATA_DIR or DATABASE_URL');
      }
      await migrateJobs(url);
      await client.query('BEGIN; SET LOCAL statement_timeout = 0');
      await fill(client, reader, header);
      if (header.secret && !settings().secret) adoptSecret(header.secret);
      await client.query('COMMIT');
    });
    await client.query('ANALYZE');
    return header;
  } catch (error) {
    throw new StartError(`Cannot restore ${file}: ${errorMessage(error)}. Nothing was restored.`);
  } finally {
    await client.end();
  }
}

/** The tables are made as they were when the backup was taken, and later migrations follow the data. */
async function fill(client: pg.Client, reader: BackupReader, { migrations, tables, sequences }: Header): Promise<void> {
  const known = readMigrations();
  const unknown = migrations.find(
    ({ name, checksum }, index) => name !== known[index]?.name || checksum !== checksumOf(known[index]),
  );
  if (unknown) throw new StartError(`it is from a newer Marrow, with the migration ${unknown.name}`);
  for (const migration of known.slice(0, migrations.length)) await runMigration(client, migration);

  await client.query(`
    CREATE TEMPORARY TABLE ${JOBS.name} (task text, payload json, queue text, key text, run_at timestamptz, max_attempts int)`);
  await withoutForeignKeys(client, async () => {
    for (const table of tables)
      await pipeline(reader.table(), client.query(copyFrom(`COPY ${tableSql(table)} FROM STDIN`)));
  });
  await reader.finish();
  for (const { name, value } of sequences)
    await client.query('SELECT setval($1, $2)', [pg.escapeIdentifier(name), value]);
  await client.query(`
    SELECT FROM ${JOBS.name}, graphile_worker.add_job(
      task, payload, queue_name => queue, job_key => key, run_at => run_at, max_attempts => max_attempts)`);

  for (const migration of known.slice(migrations.length)) await runMigration(client, migration);
}

/** So tables can come in any order, and each key is checked once instead of for every row. */
async function withoutForeignKeys(client: pg.Client, work: () => Promise<void>): Promise<void> {
  const { rows } = await client.query<{ drop: string; add: string }>(`
    SELECT format('ALTER TABLE %s DROP CONSTRAINT %I', conrelid::regclass, conname) AS drop,
      format('ALTER TABLE %s ADD CONSTRAINT %I %s', conrelid::regclass, conname, pg_get_constraintdef(oid)) AS add
    FROM pg_constraint WHERE contype = 'f' AND connamespace = current_schema()::regnamespace`);
  for (const { drop } of rows) await client.query(drop);
  await work();
  for (const { add } of rows) await client.query(add);
}

function adoptSecret(secret: string): void {
  const { dataDir } = settings();
  const file = secretFile(dataDir);
  prepareDataFolder(dataDir);
  // One that is there may belong to another database.
  if (fs.existsSync(file) && fs.readFileSync(file, 'utf8').trim() !== secret)
    fs.renameSync(file, `${file}.${Date.now()}.old`);
  fs.writeFileSync(file, `${secret}\n`, { mode: 0o600, flush: true });
}
