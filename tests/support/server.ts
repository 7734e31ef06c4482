import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { servesCluster, signal } from '@/src/db/embedded/processes';
import { spawnMarrow, type Env, type RunOptions } from './cli';
import { ADMIN, Marrow } from './marrow';
import { childrenOf } from './processes';
import { copyTemplate } from './template';
import { freePort, waitFor } from './wait';

export interface ServerOptions {
  env?: Env;
  /** Follow `marrow serve`. */
  args?: string[];
  /** False leaves the database empty, so that the server prints its set-up link. */
  administrator?: boolean;
}

/** Of the servers that tests share. */
export const SHARED: ServerOptions = { env: { MARROW_ALLOW_LOCAL_REPOSITORIES: '1' } };

/** A Marrow that the test owns: the real build, a new data folder and a free port. */
export class Server extends Marrow {
  /** The latest `marrow serve`. */
  serving?: ReturnType<typeof spawnMarrow>;

  constructor(
    readonly folder: string,
    env: Env,
  ) {
    super({ env });
  }

  /** Settings and a folder, with nothing started. */
  static async prepare(env: Env = {}) {
    const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'marrow-test-'));
    const defaults = { PORT: String(await freePort()), MARROW_DATA_DIR: `${folder}/data`, MARROW_RATE_LIMIT: '0' };
    return new Server(folder, { ...defaults, ...env });
  }

  static async launch({ env, args, administrator = true }: ServerOptions = {}) {
    const server = await Server.prepare(env);
    try {
      if (!env?.DATABASE_URL) server.address.token = await copyTemplate(server.dataDir, administrator);
      await server.start(args);
      if (administrator) server.address.token ??= (await server.createUser({ ...ADMIN, admin: true })).token;
    } catch (error) {
      await server.remove();
      throw error;
    }
    return server;
  }

  /** What the latest `marrow serve` has printed. */
  get output() {
    return `${this.serving?.output.stdout ?? ''}${this.serving?.output.stderr ?? ''}`;
  }

  get setupLink() {
    return /http\S+\/setup\?token=\S+/.exec(this.output)?.[0];
  }

  /** The embedded database's main process, while it runs. */
  get databasePid() {
    const cluster = path.join(this.dataDir, 'postgres');
    try {
      const pid = parseInt(fs.readFileSync(path.join(cluster, 'postmaster.pid'), 'utf8'));
      return servesCluster(pid, cluster) ? pid : undefined;
    } catch {
      return undefined;
    }
  }

  childPid(name: 'web' | 'worker') {
    return childrenOf(this.serving.child.pid).find(({ title }) => title === `marrow ${name}`)?.pid;
  }

  /** Starts `marrow serve`, also after `stop` or `crash`, and waits until it says that it is running. */
  async start(args: string[] = [], options: RunOptions = {}) {
    this.serving = spawnMarrow(
      ['serve', ...args],
      { ...options, env: { ...this.address.env, ...options.env } },
      this.address.installedIn,
    );
    await this.running();
  }

  async running() {
    await waitFor('the server to start', () => {
      if (this.serving?.child.exitCode !== null) throw new Error(`marrow serve ended:\n${this.output}`);
      return this.output.includes('is running');
    });
  }

  /** Signals the supervisor alone, and gives its exit code and output once its children have ended too. */
  async stop(name: NodeJS.Signals = 'SIGTERM') {
    this.forgetConnections();
    this.serving?.child.kill(name);
    return this.serving?.finished;
  }

  /** Kills Marrow's processes and the embedded database, as a power cut would. */
  async crash() {
    this.forgetConnections();
    const { child, finished } = this.serving ?? {};
    const databasePid = this.databasePid;
    if (child?.pid && !child.stdout.closed) signal(-child.pid, 'SIGKILL');
    if (databasePid) signal(databasePid, 'SIGKILL');
    await finished;
  }

  async remove() {
    // An orderly stop lets PostgreSQL free its shared memory.
    await this.stop();
    await this.crash();
    fs.rmSync(this.folder, { recursive: true, force: true, maxRetries: 10 });
  }
}
