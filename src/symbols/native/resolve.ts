import type { Frame, Unresolved } from '@/src/report/report';
import { textAt } from '../columns';
import { MAX_INLINE_DEPTH } from '../limits';
import { firstIndex } from '../search';
import type { SymbolTable } from './table';

type Place = Pick<Frame, 'file' | 'line' | 'column'>;

/** Gives each frame that is only an address its file, line and function. Inlined calls become frames of their own. */
export function resolveNativeFrames(frames: Frame[], uuid: string | undefined, table: SymbolTable | null): Frame[] {
  const missing: Unresolved = uuid ? { reason: 'noSymbols', uuid } : { reason: 'noSymbolicationId' };
  return frames.flatMap((frame): Frame | Frame[] => {
    const { address } = frame;
    if (!address || frame.file || frame.symbol) return frame;
    if (!table) return { ...frame, unresolved: missing };
    const found = framesAt(BigInt(address), table);
    if (found.length === 0) return { ...frame, unresolved: { reason: 'addressNotCovered' } };
    return found.map((each) => ({ ...each, ...(frame.module && { module: frame.module }), address }));
  });
}

/** Innermost first. */
function framesAt(address: bigint, table: SymbolTable): Frame[] {
  const { functions, inlined } = table;
  let place = lineAt(address, table);
  const holder = functionAt(address, table);
  if (holder === null) return place ? [place] : [];

  const frames: Frame[] = [];
  for (const row of inlinedAt(address, table)) {
    frames.push(named(place, textAt(table, inlined.name, row)));
    place = placeOf(table, 'inlined', row);
  }
  return [...frames, named(place ?? placeOf(table, 'functions', holder), textAt(table, functions.name, holder))];
}

/** The first function whose range holds the address, so a shared boundary goes to the earlier one. */
function functionAt(address: bigint, { functions: { start, reach } }: SymbolTable): number | null {
  const row = firstIndex(0, reach.length, (each) => (reach[each] ?? 0n) >= address);
  const begins = start[row];
  return begins !== undefined && begins <= address ? row : null;
}

function lineAt(address: bigint, table: SymbolTable): Place | null {
  const { start, column } = table.lines;
  const row = lastStarted(start, address);
  // Nothing says how far the final row runs.
  if (row < 0 || (row === start.length - 1 && start[row] !== address)) return null;
  const place = placeOf(table, 'lines', row);
  return place?.line && column[row] ? { ...place, column: column[row] } : place;
}

function inlinedAt(address: bigint, { inlined: { start, end, outer } }: SymbolTable): number[] {
  const rows: number[] = [];
  let row = lastStarted(start, address);
  for (let depth = 0; row >= 0 && depth < MAX_INLINE_DEPTH; depth++) {
    if ((end[row] ?? 0n) >= address) rows.push(row);
    row = outer[row] ?? -1;
  }
  return rows;
}

function lastStarted(start: BigUint64Array, address: bigint): number {
  return firstIndex(0, start.length, (row) => (start[row] ?? 0n) > address) - 1;
}

function placeOf(table: SymbolTable, part: 'functions' | 'inlined' | 'lines', row: number): Place | null {
  const file = textAt(table, table[part].file, row);
  const line = table[part].line[row];
  if (!file) return null;
  return line ? { file, line } : { file };
}

function named(place: Place | null, symbol: string): Frame {
  return { ...place, ...(symbol && { symbol }) };
}
