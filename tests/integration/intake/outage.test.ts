import { PrismaPg } from '@prisma/adapter-pg';
import pg from 'pg';
import { describe, expect, it, onTestFinished } from 'vitest';
import { isDatabaseUnavailable } from '@/src/db/errors';
import { PrismaClient } from '@/src/db/generated/client';
import { emptyDatabase, marrow, privateServer } from '@/tests/support/integration';
import { relayTo } from '@/tests/support/relay';

it('answers 503 while the database is away, and takes reports again with no restart', async () => {
  const relay = await relayTo(await emptyDatabase());
  const server = await privateServer({ env: { DATABASE_URL: relay.url }, args: ['--role', 'web'] });
  const project = await server.createProject();
  const deploy = {
    project: { api_key: project.apiKey },
    environment: { name: 'production' },
    deploy: { revision: 'abc1234', deployed_at: new Date().toISOString() },
  };
  const acknowledged = [await project.notify()];
  const recover = async () => {
    await expect.poll(async () => (await server.request('/api/1.0/deploy', { body: deploy })).status).toBe(200);
    acknowledged.push(await project.notify());
  };

  relay.cut();
  const refused = await project.post(project.report());
  expect([refused.status, refused.json.error.code]).toEqual([503, 'database_unavailable']);
  expect(Object.fromEntries(refused.headers)).toMatchObject({ 'retry-after': '5', 'access-control-allow-origin': '*' });
  expect((await server.request('/api/1.0/deploy', { body: deploy })).status).toBe(503);
  expect((await project.rest('/bugs')).status).toBe(503);
  await relay.restore();
  await recover();

  relay.stall();
  expect((await project.post(project.report())).status).toBe(503);
  relay.cut();
  await relay.restore();
  await recover();

  const rows = await server.sql('SELECT report FROM inbox ORDER BY id');
  expect(rows.map(({ report }) => JSON.parse(report).id)).toEqual(acknowledged);
});

describe.each(['node-postgres', 'Prisma models', 'Prisma SQL'])('an error from %s', (driver) => {
  /** What a write throws, in a database whose `projects` table runs `trigger` first. */
  async function failure(trigger: string, sabotage?: (relay: { cut: () => void }, database: string) => unknown) {
    const databaseUrl = await emptyDatabase();
    const relay = await relayTo(databaseUrl);
    const setUp = new pg.Client(databaseUrl);
    await setUp.connect();
    await setUp.query(`
      CREATE TABLE projects ();
      CREATE FUNCTION first() RETURNS trigger AS $$ BEGIN ${trigger}; RETURN NULL; END $$ LANGUAGE plpgsql;
      CREATE TRIGGER first BEFORE DELETE ON projects EXECUTE FUNCTION first()`);
    await setUp.end();
    await sabotage?.(relay, new URL(databaseUrl).pathname.slice(1));

    const pool = new pg.Pool({ connectionString: relay.url }).on('error', () => undefined);
    onTestFinished(() => pool.end());
    const prisma = new PrismaClient({ adapter: new PrismaPg(pool) });
    const write = {
      'node-postgres': () => pool.query('DELETE FROM projects'),
      'Prisma models': () => prisma.project.deleteMany(),
      'Prisma SQL': () => prisma.$executeRaw`DELETE FROM projects`,
    }[driver]!;
    return write().then(
      () => expect.unreachable('The write went through.'),
      (error) => error,
    );
  }

  const alter = (change: string) => (_: unknown, database: string) =>
    marrow.sql(`ALTER DATABASE "${database}" ${change}`);

  it.each([
    ['nothing listens', 'NULL', (relay: { cut: () => void }) => relay.cut()],
    ['the session is ended', 'PERFORM pg_terminate_backend(pg_backend_pid()), pg_sleep(5)', undefined],
    ['the disk is full', 'RAISE disk_full', undefined],
    ['there are too many connections', 'RAISE too_many_connections', undefined],
    ['it is starting up', 'RAISE cannot_connect_now', undefined],
    ['it is read-only', 'NULL', alter('SET default_transaction_read_only = on')],
    ['it takes no connections', 'NULL', alter('ALLOW_CONNECTIONS false')],
  ])('is an outage when %s', async (_, trigger, sabotage) => {
    const error = await failure(trigger, sabotage);
    expect(isDatabaseUnavailable(error)).toBe(true);
  });

  it('is no outage when one statement is refused', async () => {
    expect(isDatabaseUnavailable(await failure('RAISE check_violation'))).toBe(false);
  });
});
