// Measures the production build on a database of its own, over loopback. docs/performance.md has the method.
import { Server } from '../tests/support/server';
import { createLargeProject } from './large-project';
import { describeMachine, TABLE_HEAD, tableRow } from './measure';
import { measureReading } from './reading';
import { measureResolving } from './resolving';

const SIZE = { occurrences: 1_000_000, bugs: 10_000 };

const BENCHMARKS = {
  async maps(server: Server) {
    console.log(await measureResolving(server));
  },
  async reading(server: Server) {
    console.log(
      `Storing ${SIZE.occurrences} occurrences of one bug among ${SIZE.bugs} bugs. That takes a few minutes.\n`,
    );
    const project = await createLargeProject(server, SIZE);
    console.log(TABLE_HEAD);
    for await (const figure of measureReading(project)) console.log(tableRow(figure));
  },
};

const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(BENCHMARKS);
if (!chosen.every((name) => name in BENCHMARKS)) throw new Error(`Choose from: ${Object.keys(BENCHMARKS).join(', ')}`);

console.log(describeMachine());
for (const name of chosen) {
  const server = await Server.launch();
  const interrupt = () => server.remove().finally(() => process.exit(130));
  process.once('SIGINT', interrupt);
  console.log();
  await BENCHMARKS[name](server).finally(() => server.remove());
  process.off('SIGINT', interrupt);
}
