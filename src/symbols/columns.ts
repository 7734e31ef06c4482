// Symbol tables and Java maps are stored as columns of numbers, which load in a moment and take little memory.
import { deserialize, serialize } from 'node:v8';
import { MAX_TRACE_TEXT_LENGTH } from '@/src/report/limits';
import { cleanText, cutText } from '@/src/report/text';
import { MAX_MAP_BYTES } from './limits';
import { OversizedMap, type Loaded } from './maps';

/** The largest number that a column holds. */
export const MAX_LINE = 2 ** 32 - 1;

/** About what a string costs beside its characters. */
const STRING_OVERHEAD_BYTES = 32;

/** Keeps each text once, fit to stand in a frame. A column holds its number. */
export class TextPool {
  readonly texts: string[] = [];
  private readonly numbers = new Map<string, number>();
  private length = 0;

  column<Row>(rows: Row[], textOf: (row: Row) => string): Uint32Array {
    return Uint32Array.from(rows, (row) => this.numberOf(cutText(textOf(row), MAX_TRACE_TEXT_LENGTH)));
  }

  private numberOf(text: string): number {
    let number = this.numbers.get(text);
    if (number === undefined) {
      number = this.texts.push(cleanText(text)) - 1;
      this.numbers.set(text, number);
      this.length += text.length;
      if (this.length > MAX_MAP_BYTES) throw namesTooLong();
    }
    return number;
  }
}

export function namesTooLong(): OversizedMap {
  return new OversizedMap(`Written out, the map's names take more than ${MAX_MAP_BYTES / 2 ** 20} MiB.`);
}

export interface Columns {
  texts: string[];
}

export function textAt({ texts }: Columns, column: Uint32Array, row: number): string {
  return texts[column[row] ?? -1] ?? '';
}

export function storeColumns(columns: Columns): Uint8Array {
  return serialize(columns);
}

export function loadColumns(data: Uint8Array): Columns & Loaded {
  const stored = deserialize(data) as Columns;
  // The columns are views of `data`, which so stays in memory beside the texts.
  const bytes = stored.texts.reduce((sum, text) => sum + text.length + STRING_OVERHEAD_BYTES, data.byteLength);
  return { ...stored, bytes };
}
