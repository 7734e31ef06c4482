import { loadColumns, storeColumns, TextPool, type Columns } from '../columns';
import type { Loaded } from '../maps';

/** Where the code from an address on was written. An empty file or a 0 means that this is unknown. */
export interface LineRow {
  start: bigint;
  file: string;
  line: number;
  column: number;
}

/** The code of a function. Both ends are included. */
export interface FunctionRange {
  start: bigint;
  end: bigint;
  name: string;
  /** Where the function is declared or, if it was inlined here, where it is called. */
  file: string;
  line: number;
}

/** What is known of one binary for one architecture, in any order. */
export interface DebugInfo {
  functions: FunctionRange[];
  /** Of two with the same range, the caller comes first. */
  inlined: FunctionRange[];
  lines: LineRow[];
}

interface Places {
  start: BigUint64Array;
  file: Uint32Array;
  line: Uint32Array;
}

interface StoredTable extends Columns {
  /** `reach` is the highest end so far. It never falls, so it can be searched even where ranges overlap. */
  functions: Places & { name: Uint32Array; reach: BigUint64Array };
  /** `outer` is the row of the range that holds this one, or -1. */
  inlined: Places & { name: Uint32Array; end: BigUint64Array; outer: Int32Array };
  lines: Places & { column: Uint32Array };
}

export interface SymbolTable extends StoredTable, Loaded {}

export function storeSymbolTable(info: DebugInfo): Uint8Array {
  const functions = info.functions.toSorted((a, b) => compare(a.start, b.start) || compare(a.end, b.end));
  const inlined = info.inlined.toSorted((a, b) => compare(a.start, b.start) || compare(b.end, a.end));
  // Where one run of code ends just as the next begins, the row that names a file must be the last.
  const lines = info.lines.toSorted((a, b) => compare(a.start, b.start) || Number(!b.file) - Number(!a.file));

  const pool = new TextPool();
  const names = (ranges: FunctionRange[]): Uint32Array => pool.column(ranges, ({ name }) => name);
  const places = (rows: (LineRow | FunctionRange)[]): Places => ({
    start: BigUint64Array.from(rows, ({ start }) => start),
    file: pool.column(rows, ({ file }) => file),
    line: Uint32Array.from(rows, ({ line }) => line),
  });
  const table: StoredTable = {
    functions: { ...places(functions), name: names(functions), reach: reachOf(functions) },
    inlined: {
      ...places(inlined),
      name: names(inlined),
      end: BigUint64Array.from(inlined, ({ end }) => end),
      outer: outerRowsOf(inlined),
    },
    lines: { ...places(lines), column: Uint32Array.from(lines, ({ column }) => column) },
    texts: pool.texts,
  };
  return storeColumns(table);
}

export function loadSymbolTable(data: Uint8Array): SymbolTable {
  return loadColumns(data) as SymbolTable;
}

function compare(one: bigint, other: bigint): number {
  return Number(one > other) - Number(one < other);
}

function reachOf(ranges: FunctionRange[]): BigUint64Array {
  let reach = 0n;
  return BigUint64Array.from(ranges, ({ end }) => (reach = end > reach ? end : reach));
}

function outerRowsOf(ranges: FunctionRange[]): Int32Array {
  const open: { row: number; end: bigint }[] = [];
  return Int32Array.from(ranges, ({ end }, row) => {
    while ((open.at(-1)?.end ?? end) < end) open.pop();
    const outer = open.at(-1)?.row ?? -1;
    open.push({ row, end });
    return outer;
  });
}
