import fs from 'node:fs';
import { describe, expect, onTestFinished, test } from 'vitest';
import { emptyDatabase, marrow, privateServer, unstartedServer } from '../support/integration';
import { ADMIN } from '../support/marrow';
import type { Server } from '../support/server';
import { freePort, occupyPort, waitFor } from '../support/wait';

test('prints its address, and a set-up link at each start until there is an administrator', async () => {
  const server = await unstartedServer();
  await server.start([], { cwd: server.folder, env: { MARROW_DATA_DIR: './data' } });
  expect(server.output).toContain(`Marrow is running at ${server.url}\n`);
  expect(server.setupLink).toMatch(new RegExp(`^${server.url}/setup\\?token=[\\w-]{43}$`));
  expect(await server.readiness()).toBe(200);

  const links = [server.setupLink];
  await server.stop();
  await server.start(['--role', 'web']);
  links.push(await waitFor('the next link', () => server.setupLink));
  const offersForm = async (link) => (await (await fetch(link)).text()).includes('name="password"');
  expect(await Promise.all(links.map(offersForm))).toEqual([true, true]);

  await server.createUser({ ...ADMIN, admin: true });
  expect(await Promise.all(links.map(offersForm))).toEqual([false, false]);
  await server.stop();
  await server.start(['--role', 'web']);
  expect(server.setupLink).toBeUndefined();
});

test('uses the database of DATABASE_URL, and with MARROW_SECRET needs no data folder', async () => {
  const server = await privateServer({ env: { DATABASE_URL: await emptyDatabase(), MARROW_SECRET: 'x'.repeat(32) } });
  expect(await server.sql('SELECT email FROM users')).toEqual([{ email: ADMIN.email }]);
  expect(fs.existsSync(server.dataDir)).toBe(false);
});

test('splits into a web and a worker role that share the embedded database', async () => {
  const web = await privateServer({ args: ['--role', 'web'] });
  const project = await web.createProject();
  const id = await project.notify();
  expect(web.childPid('worker')).toBeUndefined();
  expect((await web.rest('/status')).json.pending).toBe(1);

  const worker = await unstartedServer(web.address.env);
  await worker.start(['--role', 'worker']);
  expect(worker.childPid('web')).toBeUndefined();
  expect(await project.occurrence(id)).toMatchObject({ id });

  const { databasePid } = web;
  await web.stop();
  expect(web.databasePid).toBe(databasePid);
  await worker.stop();
  expect(web.databasePid).toBeUndefined();
});

describe('gives one line and exit code 1', () => {
  async function expectRefusal(server: Server, line: string | RegExp) {
    const { code, stdout, stderr } = await server.cli(['serve']);
    expect({ code, stdout, lines: stderr.split('\n') }).toEqual({
      code: 1,
      stdout: '',
      lines: [typeof line === 'string' ? line : expect.stringMatching(line), ''],
    });
    expect(server.databasePid).toBeUndefined();
  }

  test('for a taken port, before it touches any data', async () => {
    const { port, release } = await occupyPort();
    onTestFinished(release);
    const server = await unstartedServer({ PORT: String(port) });
    await expectRefusal(
      server,
      `Port ${port} on 127.0.0.1 is already in use. Stop what uses it, or set PORT to another.`,
    );
    expect(fs.existsSync(server.dataDir)).toBe(false);
  });

  test('for a bad setting', async () => {
    await expectRefusal(await unstartedServer({ PORT: 'http' }), 'PORT must be a whole number from 1 to 65535.');
  });

  test('for a data folder that is a file', async () => {
    const server = await unstartedServer();
    fs.writeFileSync(server.dataDir, '');
    await expectRefusal(server, /^Cannot use the data folder .*MARROW_DATA_DIR\.$/);
  });

  test('for an unreachable database', async () => {
    const place = `127.0.0.1:${await freePort()}`;
    const server = await unstartedServer({ DATABASE_URL: `postgresql://ada:hunter2@${place}/errors` });
    await expectRefusal(server, `Cannot connect to the database errors at ${place} (connect ECONNREFUSED ${place}).`);
  });

  test('for a wrong password', async () => {
    const url = Object.assign(new URL(marrow.databaseUrl), { password: 'hunter2' });
    await expectRefusal(
      await unstartedServer({ DATABASE_URL: url.href }),
      `Cannot connect to the database marrow at ${url.host} (password authentication failed for user "marrow").`,
    );
  });

  test.each(['hunter#2', 'hunter/2', '123/hunter', '123?hunter', '123#hunter'])(
    'for the unescaped password %s, without showing it',
    async (password) => {
      const DATABASE_URL = `postgresql://localhost:${password}@127.0.0.1:${await freePort()}/errors`;
      await expectRefusal(await unstartedServer({ DATABASE_URL }), /^DATABASE_URL (?!.*hunter).*percent-encode/i);
    },
  );

  test('for a database that is not UTF-8', async () => {
    const DATABASE_URL = await emptyDatabase("TEMPLATE template0 ENCODING 'LATIN1' LOCALE_PROVIDER libc LOCALE 'C'");
    const server = await unstartedServer({ DATABASE_URL });
    await expectRefusal(server, /^Marrow needs the encoding UTF8, and the database .* has LATIN1\./);
    expect(await server.sql("SELECT FROM pg_tables WHERE schemaname = 'public'")).toEqual([]);
  });

  test('for an embedded database that a newer Marrow has migrated', async () => {
    const server = await privateServer({ args: ['--role', 'worker'], administrator: false });
    await server.sql("INSERT INTO _prisma_migrations VALUES ('id', 'checksum', now(), '9999_future')");
    await server.stop();
    await expectRefusal(server, /^The database is newer than this Marrow.*9999_future/);
  });

  test('for the data folder of another PostgreSQL version, which it leaves untouched', async () => {
    const server = await unstartedServer();
    fs.mkdirSync(`${server.dataDir}/postgres`, { recursive: true });
    fs.writeFileSync(`${server.dataDir}/postgres/PG_VERSION`, '17\n');
    const before = fs.statSync(`${server.dataDir}/postgres`);
    await expectRefusal(server, /postgres belongs to PostgreSQL 17, and this Marrow embeds PostgreSQL 18\./);
    expect(fs.statSync(`${server.dataDir}/postgres`)).toEqual(before);
  });

  test("for a postgres folder that holds somebody else's files, which it keeps", async () => {
    const server = await unstartedServer();
    fs.mkdirSync(`${server.dataDir}/postgres`, { recursive: true });
    fs.writeFileSync(`${server.dataDir}/postgres/notes.txt`, '');
    await expectRefusal(server, /postgres is not empty, and is not a PostgreSQL data directory\.$/);
    expect(fs.readdirSync(`${server.dataDir}/postgres`)).toEqual(['notes.txt']);
  });
});
