import { loadColumns, storeColumns, textAt, TextPool, type Columns } from '../columns';
import type { Loaded } from '../maps';
import { sourceFinder, type SourcePaths } from './source-files';

/** A class as a map lists it. Both names include the package. */
export interface JavaClass {
  name: string;
  obfuscated: string;
  /** The source file's name, or its path in the project. */
  fileName?: string;
  path?: string;
  methods: JavaMethod[];
}

/** A method, or the part of one that some lines of the obfuscated code came from. */
export interface JavaMethod {
  obfuscated: string;
  signature: string;
  /** The class in which it was written. Inlining and merging move code to others. */
  owner: string;
  /** The lines that a trace shows. Absent where the map has none. */
  lines?: LineRange;
  /** The lines in the source. Absent where they are those of the trace. */
  original?: LineRange;
  /** It was inlined into the next entry. */
  inlined?: boolean;
  /** The compiler wrote it. An outline is code that several methods had in common. */
  synthesized?: boolean;
  outline?: boolean;
  /** For a call to an outline: the line of this method that each of the outline's lines stands for. */
  outlineLines?: Map<number, number>;
}

export type LineRange = [first: number, last: number];

export const FLAGS = { lines: 1, original: 2, inlined: 4, synthesized: 8, outline: 16 } as const;
const FLAG_NAMES = Object.keys(FLAGS) as (keyof typeof FLAGS)[];

interface StoredMap extends Columns {
  /** A class's methods end at the row `methodsEnd`, and start where those of the class before it end. */
  classes: Record<'name' | 'obfuscated' | 'file' | 'methodsEnd', Uint32Array>;
  /** Sorted by obfuscated name within each class. */
  methods: Record<
    'obfuscated' | 'signature' | 'owner' | 'file' | 'first' | 'last' | 'originalFirst' | 'originalLast',
    Uint32Array
  > & { flags: Uint8Array };
  outlineLines: Map<number, Map<number, number>>;
}

export interface JavaMap extends StoredMap, Loaded {
  /** The row of each class, by its obfuscated name and, where that is free, by its real one. */
  classRows: Map<string, number>;
}

/** About what one name costs in `classRows`. */
const INDEX_ENTRY_BYTES = 48;

export function storeJavaMap(classes: JavaClass[], paths: SourcePaths = new Map()): Uint8Array {
  const fileOf = sourceFinder(classes, paths);
  const methods = classes.flatMap((each) => each.methods.toSorted(byObfuscatedName));
  const pool = new TextPool();
  let methodsEnd = 0;
  const map: StoredMap = {
    classes: {
      name: pool.column(classes, ({ name }) => name),
      obfuscated: pool.column(classes, ({ obfuscated }) => obfuscated),
      file: pool.column(classes, ({ name }) => fileOf(name)),
      methodsEnd: Uint32Array.from(classes, (each) => (methodsEnd += each.methods.length)),
    },
    methods: {
      obfuscated: pool.column(methods, ({ obfuscated }) => obfuscated),
      signature: pool.column(methods, ({ signature }) => signature),
      owner: pool.column(methods, ({ owner }) => owner),
      file: pool.column(methods, ({ owner }) => fileOf(owner)),
      first: Uint32Array.from(methods, ({ lines }) => lines?.[0] ?? 0),
      last: Uint32Array.from(methods, ({ lines }) => lines?.[1] ?? 0),
      originalFirst: Uint32Array.from(methods, ({ original }) => original?.[0] ?? 0),
      originalLast: Uint32Array.from(methods, ({ original }) => original?.[1] ?? 0),
      flags: Uint8Array.from(methods, flagsOf),
    },
    outlineLines: new Map(methods.flatMap(({ outlineLines }, row) => (outlineLines ? [[row, outlineLines]] : []))),
    texts: pool.texts,
  };
  return storeColumns(map);
}

export function loadJavaMap(data: Uint8Array): JavaMap {
  const stored = loadColumns(data) as StoredMap & Loaded;
  const classRows = new Map<string, number>();
  for (const names of [stored.classes.name, stored.classes.obfuscated]) {
    for (const row of names.keys()) classRows.set(textAt(stored, names, row), row);
  }
  return { ...stored, classRows, bytes: stored.bytes + classRows.size * INDEX_ENTRY_BYTES };
}

function byObfuscatedName(one: JavaMethod, other: JavaMethod): number {
  return Number(one.obfuscated > other.obfuscated) - Number(one.obfuscated < other.obfuscated);
}

function flagsOf(method: JavaMethod): number {
  return FLAG_NAMES.reduce((flags, name) => (method[name] ? flags | FLAGS[name] : flags), 0);
}
