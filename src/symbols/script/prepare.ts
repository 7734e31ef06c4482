import vm from 'node:vm';
import { encodedMappings } from '@jridgewell/trace-mapping';
import type { Json } from '@/src/report/values';
import { MAX_PARSE_MS, MAX_PARSED_LENGTH, MAX_PARSED_SOURCE_LENGTH } from './limits';
import { OUTLINES_KEY, type Outline } from './outline';
import { parseOutline } from './parse-outline';
import { readSourceMap, type Source } from './read';

/**
 * Checks a map and gives the form in which it is stored: a V3 map without sections, with the outline of each source.
 * Parsing the sources is slow, so it is done here, once, and never while a report waits.
 */
export function prepareScriptMap(json: Json, maxParseMs = MAX_PARSE_MS): Uint8Array {
  const { sources, trace } = readSourceMap(json);
  const outlines = new Map<Source, Outline | null>();
  runAtMost(maxParseMs, () => {
    for (const [source, outline] of parseOutlines(sources)) outlines.set(source, outline);
  });
  const stored = {
    version: 3,
    sources: sources.map(({ path }) => path),
    sourcesContent: sources.map(({ content }) => content),
    ignoreList: sources.flatMap(({ ignored }, index) => (ignored ? [index] : [])),
    names: trace.names,
    mappings: encodedMappings(trace),
    [OUTLINES_KEY]: sources.map((source) => outlines.get(source) ?? null),
  };
  return new TextEncoder().encode(JSON.stringify(stored));
}

/** Only `vm` can interrupt synchronous code. */
function runAtMost(timeout: number, work: () => void): void {
  try {
    vm.runInNewContext('work()', { work }, { timeout });
  } catch (error) {
    // It is made in the other context, and so is no instance of this one's Error.
    if ((error as NodeJS.ErrnoException).code !== 'ERR_SCRIPT_EXECUTION_TIMEOUT') throw error;
  }
}

function* parseOutlines(sources: Source[]): Generator<[Source, Outline | null]> {
  let allowance = MAX_PARSED_LENGTH;
  // Libraries come last: where the allowance runs out, their names are missed least.
  for (const source of sources.toSorted((one, other) => Number(isLibrary(one)) - Number(isLibrary(other)))) {
    const { path, content } = source;
    if (!content || content.length > Math.min(allowance, MAX_PARSED_SOURCE_LENGTH)) continue;
    allowance -= content.length;
    yield [source, parseOutline(path, content)];
  }
}

function isLibrary({ path, ignored }: Source): boolean {
  return ignored || path.includes('node_modules/');
}
