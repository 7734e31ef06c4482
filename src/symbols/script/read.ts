import { decodedMappings, FlattenMap, TraceMap, type SectionedSourceMapInput } from '@jridgewell/trace-mapping';
import { z } from 'zod';
import { cleanText } from '@/src/report/text';
import { isObject, type Json } from '@/src/report/values';
import { OversizedMap } from '../maps';
import { checkEncoding, checkReferences } from './check-mappings';
import { unreadable } from './json';
import { MAX_MAPPINGS, MAX_SECTION_DEPTH } from './limits';
import { sourcePath, withRoot } from './paths';

export interface Source {
  /** Empty where the map does not name it. */
  path: string;
  content: string | null;
  /** Whether the map says that it is not the application's own. */
  ignored: boolean;
}

/** A checked V3 map with its sections joined. The segments of `trace` point into `sources`. */
export interface FlatMap {
  sources: Source[];
  trace: TraceMap;
}

/** Reports only the first entry at fault, since a list may have millions. */
function listOf<Entry>(isEntry: (entry: unknown) => entry is Entry, what: string): z.ZodType<Entry[]> {
  return z.custom<Entry[]>((list) => Array.isArray(list) && list.every(isEntry), `must be a list of ${what}`);
}

const isText = (entry: unknown): entry is string => typeof entry === 'string';
const textsOrNulls = listOf((entry): entry is string | null => entry === null || isText(entry), 'strings and nulls');
const indexes = listOf((entry) => typeof entry === 'number', 'numbers');
const version = z.literal([3, '3'], 'must be 3');
const offset = z
  .int('must be a whole number')
  .min(0, 'must not be negative')
  .max(2 ** 30, 'is too large');

const plainSchema = z.object(
  {
    version,
    mappings: z.string('must be a string'),
    sources: textsOrNulls,
    sourceRoot: z.string('must be a string').nullish(),
    sourcesContent: textsOrNulls.nullish(),
    // Some minifiers list a numeric property among the names.
    names: listOf((entry) => isText(entry) || typeof entry === 'number', 'strings').nullish(),
    ignoreList: indexes.nullish(),
    x_google_ignoreList: indexes.nullish(),
  },
  'must be a JSON object',
);
const indexSchema = z.object({ version, sections: z.custom<Json[]>(Array.isArray, 'must be a list') });
const sectionSchema = z.object(
  {
    offset: z.object({ line: offset, column: offset }, 'must have a line and a column'),
    map: z.custom<Json>((map) => isObject(map as Json), 'must hold the map itself, since Marrow fetches no URL'),
  },
  'must be a JSON object',
);

/** Throws `UnreadableMap` or `OversizedMap`. */
export function readSourceMap(json: Json): FlatMap {
  const reader = new Reader();
  const trace = FlattenMap(reader.read(json, '', 0));
  return { sources: reader.sources, trace };
}

type Part = Exclude<SectionedSourceMapInput, string>;

/** Checks each section on its own: once they are joined, a wrong index points at a neighbour's source. */
class Reader {
  /** In the order in which `FlattenMap` joins them. */
  readonly sources: Source[] = [];
  private mappingCount = 0;

  read(json: Json, at: string, depth: number): Part {
    return isObject(json) && json.sections ? this.readIndex(json, at, depth) : this.readPlain(json, at);
  }

  private readIndex(json: Json, at: string, depth: number): Part {
    if (depth === MAX_SECTION_DEPTH) throw unreadable(`its sections nest more than ${MAX_SECTION_DEPTH} deep`);
    let last = { line: 0, column: 0 };
    const sections = check(indexSchema, json, at).sections.map((section, index) => {
      const here = `${at}sections.${index}.`;
      const { offset, map } = check(sectionSchema, section, here);
      if ((offset.line - last.line || offset.column - last.column) < 0) {
        throw unreadable(`${here}offset lies before that of the section above it`);
      }
      this.count(offset.line - last.line);
      last = offset;
      return { offset, map: this.read(map, `${here}map.`, depth + 1) };
    });
    return { version: 3, sections };
  }

  private readPlain(json: Json, at: string): TraceMap {
    const map = check(plainSchema, json, at);
    const names = map.names?.map(String) ?? [];
    this.count(checkEncoding(map.mappings, `${at}mappings`) + map.sources.length);
    const trace = new TraceMap({ version: 3, mappings: map.mappings, names, sources: map.sources.map(() => null) });
    checkReferences(decodedMappings(trace), `${at}mappings`, map.sources.length, names.length);

    const ignored = new Set(map.ignoreList ?? map.x_google_ignoreList);
    map.sources.forEach((source, index) => {
      const content = map.sourcesContent?.[index];
      this.sources.push({
        path: source ? sourcePath(withRoot(source, map.sourceRoot ?? '')) : '',
        content: content ? cleanText(content) : null,
        ignored: ignored.has(index),
      });
    });
    return trace;
  }

  /** Decoded mappings take up to a hundred times the room of their text, so they are counted first. */
  private count(mappings: number): void {
    this.mappingCount += mappings;
    if (this.mappingCount > MAX_MAPPINGS) {
      throw new OversizedMap(`The source map has more than ${MAX_MAPPINGS.toLocaleString('en')} mappings and lines.`);
    }
  }
}

function check<Output>(schema: z.ZodType<Output>, json: Json, at: string): Output {
  const { data, error } = schema.safeParse(json);
  if (!error) return data;
  const faults = error.issues.map(
    ({ path, message }) => `${(at + path.join('.')).replace(/\.$/, '') || 'it'} ${message}`,
  );
  throw unreadable(faults.join('; '));
}
