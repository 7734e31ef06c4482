import { expect, test } from 'vitest';
import { satisfies } from '@/scripts/steps/install.js';

const lock = {
  packages: {
    '': { version: '0.1.0' },
    'node_modules/pg': { version: '8.1.0' },
    'node_modules/esbuild': { version: '0.2.0', dev: true },
    'node_modules/fsevents': { version: '2.0.0', optional: true },
  },
};
const installed = (versions) => ({
  packages: Object.fromEntries(
    Object.entries(versions).map(([name, version]) => [`node_modules/${name}`, { version }]),
  ),
});

test("leaves an installation alone that lacks only another platform's packages", () => {
  expect(satisfies(installed({ pg: '8.1.0', esbuild: '0.2.0' }), lock)).toBe(true);
});

test.each([
  ['a package has another version', { pg: '8.0.0', esbuild: '0.2.0' }],
  ['an optional package has another version', { pg: '8.1.0', esbuild: '0.2.0', fsevents: '1.0.0' }],
  ['the development packages were left out', { pg: '8.1.0' }],
])('installs again when %s', (_, versions) => {
  expect(satisfies(installed(versions), lock)).toBe(false);
});
