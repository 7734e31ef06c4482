import { asInteger } from '@/src/protocols/numbers';
import { asList } from '@/src/protocols/parts';
import { isObject, type Json, type JsonObject } from '@/src/report/values';
import { MAX_LINE } from '@/src/symbols/columns';
import { MAX_TABLES_PER_UPLOAD } from '@/src/symbols/limits';
import { OversizedMap, UnreadableMap, type PreparedMap } from '@/src/symbols/maps';
import { storeSymbolTable, type DebugInfo, type FunctionRange, type LineRow } from '@/src/symbols/native/table';
import { parseUuid } from '@/src/symbols/native/uuid';
import { pack } from './packed';
import { PackedFields } from './packed-fields';
import { isBlank, refuseMissing } from './required';

const REQUIRED_FIELDS = ['uuid', 'symbols', 'lines'];
/** A row may also be a list of its values in this order, which is less than half as long. */
const SYMBOL_KEYS = ['start_address', 'end_address', 'file', 'line', 'ios_method'];
const LINE_KEYS = ['start_address', 'file', 'line', 'column'];
const ADDRESS = /^(\d{1,20}|0x[0-9a-f]{1,16})$/i;
const MAX_ADDRESS = 2n ** 64n - 1n;

/** Reads the body of a `symbolication` request: a table for each architecture. */
export function readSymbolicationUpload(body: JsonObject): PreparedMap[] {
  const tables = tablesIn(body);
  if (tables.length === 0) refuseMissing([['symbolications', 'symbolication']]);
  if (tables.length > MAX_TABLES_PER_UPLOAD) {
    throw new OversizedMap(`One upload may hold ${MAX_TABLES_PER_UPLOAD} symbol tables.`);
  }
  refuseMissing(
    tables.flatMap(({ path, sent }) =>
      REQUIRED_FIELDS.filter((field) => isBlank(sent[field])).map((field) => [`${path}.${field}`]),
    ),
  );

  const packed = new PackedFields();
  const maps = new Map<string, PreparedMap>();
  for (const { path, sent } of tables) {
    const uuid = typeof sent.uuid === 'string' && parseUuid(sent.uuid);
    if (!uuid) throw new UnreadableMap(`${path}.uuid must be a UUID of 32 hex digits.`);
    maps.set(uuid, { identity: { kind: 'native', uuid }, data: readTable(sent, path, packed) });
  }
  return [...maps.values()];
}

/** One entry of `symbolications`, in the shortest form that is read. */
export function writeSymbolication(uuid: string, { functions, inlined, lines }: DebugInfo): JsonObject {
  const hex = (address: bigint): string => `0x${address.toString(16)}`;
  const ranges = (rows: FunctionRange[]): string =>
    pack(JSON.stringify(rows.map(({ start, end, file, line, name }) => [hex(start), hex(end), file, line, name])));
  const rows = lines.map(({ start, file, line, column }) => [hex(start), file, line, column]);
  return { uuid, symbols: ranges(functions), inlined: ranges(inlined), lines: pack(JSON.stringify(rows)) };
}

/** The real tool sends a list. The guide describes one object. */
function tablesIn(body: JsonObject): { path: string; sent: JsonObject }[] {
  const field = isBlank(body.symbolications) ? 'symbolication' : 'symbolications';
  return asList(body[field]).map((sent, index) => ({
    path: Array.isArray(body[field]) ? `${field}.${index}` : field,
    sent: isObject(sent) ? sent : {},
  }));
}

function readTable(sent: JsonObject, path: string, packed: PackedFields): Uint8Array {
  function rowsOf<Read>(field: string, keys: string[], read: (row: Row) => Read): Read[] {
    const name = `${path}.${field}`;
    const document = packed.document(sent[field], name);
    const rows = isObject(document) ? document[field] : document;
    if (!Array.isArray(rows)) throw new UnreadableMap(`${name} does not hold a list of ${field}.`);
    return rows.flatMap((values, index) => {
      const row = new Row(values, keys, name, index);
      // A function that is only declared has no code, and so no address.
      return row.hasAddress ? read(row) : [];
    });
  }
  const functions = rowsOf('symbols', SYMBOL_KEYS, readFunction);
  const lines = rowsOf('lines', LINE_KEYS, readLine);
  const inlined = isBlank(sent.inlined) ? [] : rowsOf('inlined', SYMBOL_KEYS, readFunction);
  if (functions.length + lines.length === 0) throw new UnreadableMap(`${path} has neither symbols nor lines.`);
  return storeSymbolTable({ functions, lines, inlined });
}

function readFunction(row: Row): FunctionRange {
  const [start, end] = [row.address('start_address'), row.address('end_address')];
  return { start, end, name: row.text('ios_method'), file: row.text('file'), line: row.count('line') };
}

function readLine(row: Row): LineRow {
  const start = row.address('start_address');
  return { start, file: row.text('file'), line: row.count('line'), column: row.count('column') };
}

class Row {
  constructor(
    private readonly values: Json,
    private readonly keys: string[],
    private readonly field: string,
    private readonly index: number,
  ) {}

  get hasAddress(): boolean {
    return !isBlank(this.value('start_address'));
  }

  address(key: string): bigint {
    const text = this.text(key);
    const address = ADDRESS.test(text) ? BigInt(text) : -1n;
    return address >= 0n && address <= MAX_ADDRESS ? address : this.refuse(`${key} must be an address of 64 bits`);
  }

  /** 0 if it is absent. */
  count(key: string): number {
    const count = asInteger(this.text(key) || 0) ?? -1;
    return count >= 0 && count <= MAX_LINE ? count : this.refuse(`${key} must be a whole number up to ${MAX_LINE}`);
  }

  text(key: string): string {
    const value = this.value(key) ?? '';
    return typeof value === 'object' ? this.refuse(`${key} must be a single value`) : String(value);
  }

  private value(key: string): Json | undefined {
    const { values } = this;
    if (Array.isArray(values)) return values[this.keys.indexOf(key)];
    return isObject(values) ? values[key] : this.refuse(`it must have the keys ${this.keys.join(', ')}`);
  }

  private refuse(cause: string): never {
    throw new UnreadableMap(`Row ${this.index + 1} of ${this.field}: ${cause}.`);
  }
}
