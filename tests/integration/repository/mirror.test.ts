// These fetch in the test's own process, so that it can give the settings that allow it.
import fs from 'node:fs';
import { beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { log } from '@/src/config/log';
import { settings } from '@/src/config/settings';
import { ADVISORY_LOCKS } from '@/src/db/advisory-locks';
import { connect as connectToDatabase } from '@/src/db/connect';
import { prisma } from '@/src/db/prisma';
import { connectionFrom } from '@/src/repository/connection';
import { fetchSince } from '@/src/repository/fetch';
import { runGit } from '@/src/repository/git';
import { commitsOf, contains } from '@/src/repository/history';
import { MIN_FETCH_INTERVAL_MS } from '@/src/repository/limits';
import { Mirror } from '@/src/repository/mirror';
import { parseRemote, type HostedRemote } from '@/src/repository/remote';
import { describeRepository } from '@/src/repository/settings';
import { findForReading, readSource } from '@/src/repository/source';
import { httpsOptions } from '@/src/repository/transports';
import { TestRepository } from '../../support/git';
import { httpsHost, newSshKey, sshHost, UNRESOLVABLE_HOST } from '../../support/git-hosts';
import { marrow } from '../../support/integration';

const UNKNOWN = 'f'.repeat(40);
const warnings = vi.spyOn(log, 'warn').mockImplementation(() => undefined);

let repository: TestRepository;
let first: string;

beforeEach(() => {
  Object.assign(settings(), { allowLocalRepositories: true, outboundAllow: ['127.0.0.1'] });
  repository = new TestRepository();
  first = repository.commit({ 'cart.rb': 'one\r\ntwo\r\n' }, { message: 'Start' });
  return () => repository.remove();
});

async function connect(url: string, credential?: string) {
  const { id } = await marrow.createProject();
  await prisma().repository.create({ data: { projectId: id, ...connectionFrom({ url, credential }, null) } });
  return id;
}

/** Stops the clock at a time when the next fetch is due. */
function skipFetchInterval() {
  vi.setSystemTime(Date.now() + MIN_FETCH_INTERVAL_MS);
  onTestFinished(() => void vi.useRealTimers());
}

describe('history', () => {
  test('tells whether a revision has a commit, and fetches what is new', async () => {
    const id = await connect(repository.folder);
    expect(await contains(id, first, first.slice(0, 7))).toBe(true);
    const second = repository.commit({});
    expect(await contains(id, second, first)).toBe(true);
    expect(await contains(id, first, second)).toBe(false);
  });

  test('lists the commits of a revision, newest first', async () => {
    const second = repository.commit({}, { author: 'Grace', message: 'Mend\n\nFixes marrow#12' });
    const third = repository.commit({});
    const id = await connect(repository.folder);
    expect(await commitsOf(id, third, 2)).toMatchObject([
      { hash: third },
      { hash: second, authorName: 'Grace', authorEmail: 'grace@example.com', message: 'Mend\n\nFixes marrow#12' },
    ]);
  });

  test('is null without a repository or for an unknown commit, and throws when the repository is gone', async () => {
    expect(await contains((await marrow.createProject()).id, first, first)).toBeNull();
    const id = await connect(repository.folder);
    expect(await contains(id, first, UNKNOWN)).toBeNull();
    expect(await commitsOf(id, UNKNOWN, 1)).toBeNull();
    await expect(contains(await connect(`${repository.folder}/gone`), first, first)).rejects.toThrow('notFound');
  });

  test('reads no path once the setting is off', async () => {
    const id = await connect(repository.folder);
    settings().allowLocalRepositories = false;
    await expect(contains(id, first, first)).rejects.toThrow('localRefused');
  });
});

test("a fetch waits for another process's, and clears the lock files of one that was killed", async () => {
  const id = await connect(repository.folder);
  const mirror = (await Mirror.of(id))!;
  const lockFile = `${mirror.folder}/refs/heads/main.lock`;
  const other = await connectToDatabase(marrow.databaseUrl);
  await other.query('SELECT pg_advisory_lock($1, $2)', [ADVISORY_LOCKS.fetching, id]);
  fs.mkdirSync(`${mirror.folder}/refs/heads`, { recursive: true });
  fs.writeFileSync(lockFile, '');

  const fetched = fetchSince(mirror, new Date());
  const waiting = 'SELECT 1 FROM pg_locks WHERE (classid, objid) = ($1, $2) AND NOT granted';
  await expect.poll(() => marrow.sql(waiting, [ADVISORY_LOCKS.fetching, id])).toHaveLength(1);
  expect(fs.existsSync(lockFile)).toBe(true);
  await other.end();
  await fetched;
  expect(await mirror.find(first)).toBe(first);
});

test('a reader does not wait for a missing mirror, which is then made for the next', async () => {
  const id = await connect(repository.folder);
  await contains(id, first, first);
  const mirror = await Mirror.of(id);
  fs.rmSync(mirror.folder, { recursive: true });
  skipFetchInterval();
  expect(await findForReading(mirror, first)).toBeNull();
  await expect.poll(() => findForReading(mirror, first)).toBe(first);
  expect(await readSource(mirror, first, { path: 'cart.rb', line: 2 })).toEqual({
    firstLine: 1,
    lines: ['one', 'two'],
  });
  expect(await readSource(mirror, first, { path: 'cart.rb', line: 3 })).toBeNull();
});

describe('over https', () => {
  const TOKEN = 'a-very-secret-token';

  async function trustedHost() {
    const host = await httpsHost(repository, `x-access-token:${TOKEN}`);
    vi.stubEnv('GIT_SSL_CAINFO', host.certificate);
    onTestFinished(() => void vi.unstubAllEnvs());
    return host;
  }

  test('sends the token, which is in no row, reply, log line or file of the mirror', async () => {
    const { origin } = await trustedHost();
    const id = await connect(`${origin.replace('//', `//x-access-token:${TOKEN}@`)}/shop.git`);
    expect(await contains(id, first, first)).toBe(true);
    await expect(contains(await connect(`${origin}/shop.git`, `wrong-${TOKEN}`), first, first)).rejects.toThrow(
      'denied',
    );
    const mirror = await Mirror.of(id);
    const files = ['config', 'FETCH_HEAD'].map((name) => fs.readFileSync(`${mirror.folder}/${name}`, 'utf8'));
    const description = await describeRepository(id);
    expect(description).toMatchObject({ url: `${origin}/shop.git`, hasCredential: true });
    expect(JSON.stringify([mirror.repository, description, warnings.mock.calls, files])).not.toContain(TOKEN);
  });

  test('fetches once for a burst of unknown revisions, and not again for the same', async () => {
    const { origin, requests } = await trustedHost();
    const id = await connect(`${origin}/shop.git`, TOKEN);
    const fetches = () => requests.filter((url) => url.includes('info/refs')).length;
    await contains(id, first, first);
    const burst = () => Promise.all([...'abcdef'].map((digit) => contains(id, digit.repeat(40), first)));
    for (let round = 0; round < 2; round++) {
      skipFetchInterval();
      await burst();
    }
    expect(fetches()).toBe(2);
  });

  test('follows no redirect', async () => {
    const { origin, requests } = await trustedHost();
    await expect(contains(await connect(`${origin}/moved.git`, TOKEN), first, first)).rejects.toThrow('redirected');
    expect(requests).toEqual(['/moved.git/info/refs?service=git-upload-pack']);
  });

  test('does not trust an unknown certificate', async () => {
    const { origin } = await httpsHost(repository, TOKEN);
    await expect(contains(await connect(`${origin}/shop.git`), first, first)).rejects.toThrow('(certificate)');
  });

  test('does not connect to a name on a loopback address that is not allowed', async () => {
    const { port, requests } = await trustedHost();
    settings().outboundAllow = [];
    const id = await connect(`https://localhost:${port}/shop.git`, TOKEN);
    await expect(contains(id, first, first)).rejects.toThrow('privateAddress');
    expect(requests).toEqual([]);
  });

  test('connects to the address that was checked, with no look-up of its own', async () => {
    const { port } = await trustedHost();
    const remote = parseRemote(`https://${UNRESOLVABLE_HOST}:${port}/shop.git`) as HostedRemote;
    const options = httpsOptions(remote, '127.0.0.1', `x-access-token:${TOKEN}`);
    expect(await runGit(['ls-remote', remote.url], options)).toContain(first);
  });

  test('ends a command that takes too long, helpers and all', async () => {
    const remote = parseRemote(`${(await trustedHost()).origin}/silent.git`) as HostedRemote;
    const options = { ...httpsOptions(remote, '127.0.0.1', null), timeoutMs: 300 };
    await expect(runGit(['ls-remote', remote.url], options)).rejects.toThrow('timedOut');
  });
});

describe('over ssh', () => {
  test("fetches with the key, and from then on insists on the host's key", async () => {
    const key = newSshKey();
    const host = await sshHost(repository, key);
    const id = await connect(host.url, key.trim());
    expect(await contains(id, first, first)).toBe(true);
    expect((await describeRepository(id)).hostKey).toMatch(/^ecdsa-sha2-nistp256 \S+$/);
    host.changeHostKey();
    skipFetchInterval();
    await expect(fetchSince(await Mirror.of(id), new Date())).rejects.toThrow('hostKeyChanged');
  });

  test('says so when the key is refused', async () => {
    const { url } = await sshHost(repository, newSshKey());
    await expect(contains(await connect(url, newSshKey().trim()), first, first)).rejects.toThrow('(denied)');
  });
});
