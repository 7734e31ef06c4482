import type { TestProject } from 'vitest/node';
import type { Address } from './marrow';
import { Server, SHARED } from './server';

declare module 'vitest' {
  interface ProvidedContext {
    marrows: Address[];
  }
}

/** Starts a server for each of vitest's workers, so that no test waits for the reports of another. */
export default async function startSharedServers(project: TestProject) {
  const first = await Server.launch(SHARED);
  const others = Array.from({ length: project.config.maxWorkers - 1 }, () => Server.launch(SHARED));
  const servers = [first, ...(await Promise.all(others))];
  project.provide(
    'marrows',
    servers.map(({ address }) => address),
  );
  return async () => {
    await Promise.all(servers.map((server) => server.remove()));
    const errors = servers
      .flatMap(({ output }) => output.split('\n'))
      .filter((line) => line.includes('"level":"error"'));
    if (errors.length > 0) console.error(`The shared servers logged errors:\n${errors.join('\n')}`);
  };
}
