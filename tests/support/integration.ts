// What an integration test imports.
import { inject, onTestFinished } from 'vitest';
import type { Env } from './cli';
import { Marrow, uniqueName } from './marrow';
import { Server, type ServerOptions } from './server';

/** The server that this worker's tests share, one after another. Make a project of your own on it, and leave it running. */
export const marrow = new Marrow(inject('marrows')[Number(process.env.VITEST_POOL_ID) - 1]);

/** A running server for this test alone, to kill, cut off or give other settings. */
export async function privateServer(options?: ServerOptions) {
  return removedAfterTest(await Server.launch(options));
}

/** The same, but not yet started, and with no data folder so far. */
export async function unstartedServer(env?: Env) {
  return removedAfterTest(await Server.prepare(env));
}

/** The URL of an empty database for this test alone, in the shared server's PostgreSQL. */
export async function emptyDatabase(options = '') {
  const name = uniqueName('test');
  await marrow.sql(`CREATE DATABASE "${name}" ${options}`);
  onTestFinished(async () => {
    await marrow.sql(`DROP DATABASE "${name}" WITH (FORCE)`);
  });
  return new URL(name, marrow.databaseUrl).href;
}

function removedAfterTest(server: Server) {
  onTestFinished(() => server.remove());
  return server;
}
