import { randomUUID } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import pg from 'pg';
import { spawnMarrow, type Env, type RunOptions } from './cli';
import type { Contract } from './openapi';
import { TestProject } from './project';
import { bodyOf, readReply } from './reply';
import { waitFor } from './wait';

export const ADMIN = { email: 'admin@example.com', password: 'a long test password' };

/** All that another process needs in order to talk to a server. */
export interface Address {
  env: Env;
  token?: string;
  installedIn?: string;
}

export interface RequestOptions {
  method?: string;
  headers?: Record<string, string>;
  /** A plain object or an array is sent as JSON, and anything else as it is. */
  body?: unknown;
}

/** Talks to one Marrow: over HTTP, through its commands, and to its database. */
export class Marrow {
  /** Integration tests set it, so each reply that they get is checked against the OpenAPI document. */
  static contract?: Contract;

  private pool?: pg.Pool;

  constructor(readonly address: Address) {}

  get url() {
    return `http://127.0.0.1:${this.address.env.PORT}`;
  }

  get dataDir() {
    return this.address.env.MARROW_DATA_DIR || `${this.address.installedIn}/data`;
  }

  get databaseUrl() {
    const read = (file: string) => fs.readFileSync(path.join(this.dataDir, file), 'utf8').trim();
    return (
      this.address.env.DATABASE_URL ||
      `postgresql://marrow:${read('postgres/marrow-password')}@127.0.0.1:${read('postgres.port')}/marrow`
    );
  }

  /** A GET, or a POST if there is a body. It follows no redirect, and any status is an answer. */
  async request(route: string, { method, headers, body }: RequestOptions = {}) {
    method ??= body === undefined ? 'GET' : 'POST';
    const isJson = Array.isArray(body) || body?.constructor === Object;
    const response = await fetch(this.url + route, {
      method,
      // Browser tests get compressed pages. Here it would only cost time at both ends.
      headers: { 'accept-encoding': 'identity', ...(isJson && { 'content-type': 'application/json' }), ...headers },
      body: isJson ? JSON.stringify(body) : body,
      duplex: 'half',
      redirect: 'manual',
    } as RequestInit);
    const reply = await readReply(response);
    Marrow.contract?.check(method, route, reply);
    return reply;
  }

  /** The status of `/api/ready`, or undefined when nothing answers. */
  async readiness() {
    return (await this.request('/api/ready').catch(() => undefined))?.status;
  }

  /** Calls the REST API, as the administrator unless another token is given. */
  rest(route: string, { token = this.address.token, ...options }: RequestOptions & { token?: string } = {}) {
    const headers = { authorization: `Bearer ${token}`, ...options.headers };
    return this.request(`/api/rest/v1${route}`, { ...options, headers });
  }

  /** Waits until every acknowledged report has been filed or set aside, and the work that follows from it is done. */
  async settle() {
    // Most of the asking goes to the database, which answers for less work than the server.
    const waiting = 'SELECT FROM inbox WHERE failed_at IS NULL LIMIT 1';
    await waitFor('the inbox to empty', async () => (await this.sql(waiting)).length === 0);
    await waitFor('the jobs to end', async () => bodyOf(await this.rest('/status')).pending === 0);
  }

  /** Runs a command with this server's settings, and gives its exit code and output. */
  cli(args: string[], options: RunOptions = {}) {
    return spawnMarrow(args, { ...options, env: { ...this.address.env, ...options.env } }, this.address.installedIn)
      .finished;
  }

  /** Runs a command that must succeed with `--json`, and gives its result. */
  async cliJson(args: string[], options?: RunOptions) {
    const { code, stdout, stderr } = await this.cli([...args, '--json'], options);
    if (code !== 0) throw new Error(`marrow ${args.join(' ')} failed: ${stderr}`);
    return JSON.parse(stdout);
  }

  async sql(text: string, values?: unknown[]) {
    const connectionString = this.databaseUrl;
    if (this.pool?.options.connectionString !== connectionString) {
      this.forgetConnections();
      this.pool = new pg.Pool({ connectionString, allowExitOnIdle: true }).on('error', () => undefined);
    }
    return (await this.pool.query(text, values)).rows;
  }

  /** Belongs before the database is stopped, or a later statement might get a dead connection. */
  protected forgetConnections() {
    void this.pool?.end();
    this.pool = undefined;
  }

  async createUser({ email = `${uniqueName('user')}@example.com`, password = ADMIN.password, admin = false } = {}) {
    const flags = admin ? ['--admin', '--password-stdin'] : ['--password-stdin'];
    const { id } = await this.cliJson(['user', 'create', email, ...flags], { input: password });
    const { token } = await this.cliJson(['token', 'create', email]);
    return { id, email, password, token };
  }

  /** A new project, so that a test sees no other test's bugs. */
  async createProject(settings: { slug?: string; name?: string; repository?: string } = {}) {
    const body = { slug: uniqueName('project'), ...settings };
    return new TestProject(this, bodyOf(await this.rest('/projects', { body })));
  }
}

export function uniqueName(prefix: string) {
  return `${prefix}-${randomUUID().slice(0, 8)}`;
}
