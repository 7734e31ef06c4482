import type { TestProject } from 'vitest/node';
import type { Address } from './marrow';
import { Server } from './server';

declare module 'vitest' {
  interface ProvidedContext {
    marrow: Address;
  }
}

/** Starts the one server that the integration tests share. */
export default async function startSharedServer(project: TestProject) {
  const server = await Server.launch();
  project.provide('marrow', server.address);
  return async () => {
    await server.remove();
    const errors = server.output.split('\n').filter((line) => line.includes('"level":"error"'));
    if (errors.length > 0) console.error(`The shared server logged errors:\n${errors.join('\n')}`);
  };
}
