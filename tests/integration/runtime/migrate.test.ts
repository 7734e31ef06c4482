import { createHash } from 'node:crypto';
import { expect, onTestFinished, test } from 'vitest';
import { schemaSql } from '@/scripts/steps/schema-sql.js';
import { connect } from '@/src/db/connect';
import { migrate } from '@/src/db/migrate';
import { emptyDatabase } from '../../support/integration';

const first = { name: '0001_birds', script: 'CREATE TABLE birds (name text);\nCREATE TABLE nests (id int);\n' };
const second = { name: '0002_wren', script: "INSERT INTO birds VALUES ('wren');\n" };

async function connectTo(url?: string) {
  const client = await connect(url ?? (await emptyDatabase()));
  onTestFinished(() => client.end());
  return client;
}

const rowsOf = async (client, statement: string) => (await client.query(statement)).rows;

/** Every column, constraint, index and enum. Column order is left out, as later migrations can only append. */
function structureOf(client) {
  return rowsOf(
    client,
    `WITH tables AS (
       SELECT oid FROM pg_class
       WHERE relnamespace = 'public'::regnamespace AND relkind = 'r' AND relname <> '_prisma_migrations'
     )
     SELECT concat_ws(' ', attrelid::regclass, attname, format_type(atttypid, atttypmod), attnotnull, pg_get_expr(adbin, adrelid)) AS part
       FROM pg_attribute LEFT JOIN pg_attrdef ON (adrelid, adnum) = (attrelid, attnum)
       WHERE attrelid IN (TABLE tables) AND attnum > 0 AND NOT attisdropped
     UNION SELECT concat_ws(' ', conname, pg_get_constraintdef(oid)) FROM pg_constraint WHERE conrelid IN (TABLE tables)
     UNION SELECT pg_get_indexdef(indexrelid) FROM pg_index WHERE indrelid IN (TABLE tables)
     UNION SELECT concat_ws(' ', enumtypid::regtype, enumlabel) FROM pg_enum
     ORDER BY part`,
  );
}

test('the migrations make the database that the Prisma schema describes (else run `npm run migration`)', async () => {
  const [migrated, described] = [await connectTo(), await connectTo()];
  await migrate(migrated);
  await described.query(await schemaSql());

  const structure = await structureOf(migrated);
  expect(structure).toContainEqual({ part: 'projects slug text t' });
  expect(structure).toEqual(await structureOf(described));
});

test('applies only what is missing, and records it as Prisma Migrate does', async () => {
  const client = await connectTo();
  expect(await migrate(client, [first])).toEqual([first.name]);
  expect(await migrate(client, [first, second])).toEqual([second.name]);
  expect(await migrate(client, [first, second])).toEqual([]);

  expect(await rowsOf(client, 'SELECT * FROM _prisma_migrations ORDER BY migration_name')).toMatchObject(
    [first, second].map(({ name, script }) => ({
      migration_name: name,
      checksum: createHash('sha256').update(script).digest('hex'),
      finished_at: expect.any(Date),
      rolled_back_at: null,
      applied_steps_count: 1,
    })),
  );
});

test('applies each migration once when several processes start together', async () => {
  const url = await emptyDatabase();
  const clients = await Promise.all([1, 2, 3, 4].map(() => connectTo(url)));
  const applied = await Promise.all(clients.map((client) => migrate(client, [first, second])));

  expect(applied.flat()).toEqual([first.name, second.name]);
  expect(await rowsOf(clients[0], 'TABLE birds')).toEqual([{ name: 'wren' }]);
});

test('undoes a migration that fails, so that a corrected one can follow', async () => {
  const client = await connectTo();
  await expect(migrate(client, [first, { ...second, script: `${second.script} DROP TABLE fish;` }])).rejects.toThrow(
    'The migration 0002_wren failed and was undone (table "fish" does not exist).',
  );
  expect(await rowsOf(client, 'TABLE birds')).toEqual([]);
  expect(await migrate(client, [first, second])).toEqual([second.name]);
});

test('applies nothing to a database that is newer than the code', async () => {
  const client = await connectTo();
  await migrate(client, [first, { name: '0003_future', script: 'SELECT' }]);
  await expect(migrate(client, [first, second])).rejects.toThrow(/newer than this Marrow.*0003_future/);
  expect(await rowsOf(client, 'TABLE birds')).toEqual([]);
});

test('refuses a migration that was edited after it ran, but not one whose line endings changed', async () => {
  const client = await connectTo();
  await migrate(client, [first]);
  expect(await migrate(client, [{ ...first, script: first.script.replaceAll('\n', '\r\n') }])).toEqual([]);
  await expect(migrate(client, [{ ...first, script: 'SELECT' }])).rejects.toThrow(
    'a different version of the migration 0001_birds',
  );
});

test('stops at a migration that Prisma Migrate left unfinished', async () => {
  const client = await connectTo();
  await migrate(client, [first]);
  await client.query('UPDATE _prisma_migrations SET finished_at = NULL');
  await expect(migrate(client, [first, second])).rejects.toThrow('left the migration 0001_birds unfinished');
});
