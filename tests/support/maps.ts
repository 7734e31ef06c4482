// Small maps of each kind, and reports that need them.
import { deflateSync } from 'node:zlib';
import { randomUUID } from 'node:crypto';
import { addSegment, GenMapping, setSourceContent, toEncodedMap } from '@jridgewell/gen-mapping';
import type { TestProject } from './project';
import { RECORDED_KEY, recordings } from './squash';

export const SCRIPT_URL = 'https://shop.example/app.js';

/** Each line of app.js comes from line 2 of the source file at its place in `sources`. */
export function sourceMap(sources: string[]) {
  const map = new GenMapping({ file: 'app.js' });
  sources.forEach((source, line) => {
    addSegment(map, line, 0, source, 1, 0);
    setSourceContent(map, source, `// ${source}\nthrow new Error();\n`);
  });
  return toEncodedMap(map);
}

export function uploadSourceMap(project: TestProject, map: object, changes: object = {}) {
  const { api_key, environment, revision } = project.report();
  const sourcemap = deflateSync(JSON.stringify(map)).toString('base64');
  return project.marrow.request('/api/1.0/sourcemap', {
    body: { api_key, environment, revision, sourcemap, from: 'hosted', to: 'original', ...changes },
  });
}

export function scriptThreads(line: number) {
  return [{ faulted: true, backtrace: [{ type: 'js:hosted', url: SCRIPT_URL, line, column: 1, symbol: 'a' }] }];
}

/** The changes that make a report one from app.js. */
export function scriptError(line: number, changes: object = {}) {
  return { client: 'javascript', class_name: 'TypeError', backtraces: scriptThreads(line), ...changes };
}

/** Sends a recorded request with the project's key and some keys changed. */
export function replay(project: TestProject, name: string, changes: object = {}) {
  const { path, body } = recordings.find((recording) => recording.name === name)!;
  return project.marrow.request(path, {
    body: { ...JSON.parse(body.replace(RECORDED_KEY, project.apiKey)), ...changes },
  });
}

/** A symbol table of one function, which covers the addresses 0x4000 to 0x4100. */
export function symbolTable(name: string, uuid: string = randomUUID()) {
  const pack = (yaml) => deflateSync(yaml).toString('base64');
  const row = ['start_address: 16384', 'end_address: 16640', 'file: Shop/Cart.m', 'line: 7', `ios_method: ${name}`];
  const symbols = pack(`symbols:\n- ${row.join('\n  ')}\n`);
  return { uuid, symbols, lines: pack('lines: []\n') };
}

export function crashIn({ uuid }: { uuid: string }) {
  return {
    client: 'ios',
    symbolication_id: uuid,
    backtraces: [{ faulted: true, backtrace: [{ type: 'address', address: 16400 }] }],
  };
}
