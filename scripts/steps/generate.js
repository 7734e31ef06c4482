import { run, tool } from './run.js';
import { filesIn, unlessFresh } from './stamp.js';

export async function generateClient() {
  const inputs = filesIn('prisma/schema', 'prisma.config.js');
  await unlessFresh({ title: 'Generating the database client', inputs, output: 'src/db/generated' }, () =>
    // Prisma downloads its schema engine before any command unless it is given one, and `generate` never runs it.
    run(tool('prisma'), ['generate', '--no-hints'], { PRISMA_SCHEMA_ENGINE_BINARY: process.execPath }),
  );
}
