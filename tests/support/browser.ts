// What a browser test imports in place of @playwright/test.
import { test as base } from '@playwright/test';
import type { TestProject } from './project';
import { Server, SHARED } from './server';

export { expect } from '@playwright/test';
export { ADMIN } from './marrow';

interface TestFixtures {
  /** A new project on the shared server. */
  project: TestProject;
  /** A server for this test alone, with no account yet. It has a `setupLink`. */
  emptyServer: Server;
}

interface WorkerFixtures {
  /** The shared server, which has the administrator `ADMIN`. Relative addresses lead to it. */
  marrow: Server;
}

async function lend(server: Server, use: (server: Server) => Promise<void>) {
  await use(server);
  await server.remove();
}

export const test = base.extend<TestFixtures, WorkerFixtures>({
  marrow: [async ({}, use) => lend(await Server.launch(SHARED), use), { scope: 'worker', timeout: 120_000 }],
  emptyServer: async ({}, use) => lend(await Server.launch({ administrator: false }), use),
  baseURL: ({ marrow }, use) => use(marrow.url),
  project: async ({ marrow }, use) => use(await marrow.createProject()),
});
