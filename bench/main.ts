// Measures the production build on a database of its own, over loopback. docs/performance.md has the method.
import { Server } from '../tests/support/server';
import { createLargeProject } from './large-project';
import { describeMachine, TABLE_HEAD, tableRow } from './measure';
import { measureReading } from './reading';

const SIZE = { occurrences: 1_000_000, bugs: 10_000 };

const server = await Server.launch();
process.once('SIGINT', () => server.remove().finally(() => process.exit(130)));
try {
  console.log(`Storing ${SIZE.occurrences} occurrences of one bug among ${SIZE.bugs} bugs. That takes a few minutes.`);
  const project = await createLargeProject(server, SIZE);
  console.log(`\n${describeMachine()}\n\n${TABLE_HEAD}`);
  for await (const figure of measureReading(project)) console.log(tableRow(figure));
} finally {
  await server.remove();
}
