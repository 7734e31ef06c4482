// Reads the section .debug_line, as llvm-dwarfdump prints it.
import path from 'node:path/posix';
import type { LineRow } from '../table';
import { isRemovedCode, unescaped } from './text';

const TABLE = /^debug_line\[(0x[0-9a-f]+)\]/;
const LISTED = /^(include_directories|file_names)\[ *(\d+)\]/;
const FILE_DETAIL = /^ +(name|dir_index): (.*)/;
/** Address, line, column and file. What follows differs between versions, but ends with the flags. */
const ROW = /^(0x[0-9a-f]+) +(\d+) +\d+ +(\d+) /;

export class LinesReader {
  readonly rows: LineRow[] = [];
  private unitFolder = '';
  private readonly folders = new Map<number, string>();
  private readonly files = new Map<number, string>();
  private file = { number: 0, name: '' };
  /** A run of code without gaps. `null` while skipping one that the linker has removed. */
  private sequence: LineRow[] | null = [];

  constructor(
    private readonly pathOf: (file: string) => string,
    private readonly unitFolders: Map<number | undefined, string | undefined>,
  ) {}

  read(line: string): void {
    if (line.startsWith('0x')) this.readRow(line);
    else this.readHeader(line);
  }

  private readRow(line: string): void {
    const [, address, number, file] = ROW.exec(line) ?? [];
    if (!address) return;
    if (this.sequence?.length === 0 && isRemovedCode(address)) this.sequence = null;
    const start = BigInt(address);
    if (line.includes('end_sequence')) {
      // A row with no file keeps the gap after the code from counting as its last line.
      this.add({ start, file: '', line: 0, column: 0 });
      for (const row of this.sequence ?? []) this.rows.push(row);
      this.sequence = [];
    } else {
      this.add({ start, file: this.files.get(Number(file)) ?? '', line: Number(number), column: 0 });
    }
  }

  /** Columns are left out, so that each line of source needs one row where it had several. */
  private add(row: LineRow): void {
    const { sequence } = this;
    if (sequence?.at(-1)?.start === row.start) sequence.pop();
    const last = sequence?.at(-1);
    if (last?.file !== row.file || last.line !== row.line) sequence?.push(row);
  }

  private readHeader(line: string): void {
    const [, offset] = TABLE.exec(line) ?? [];
    if (offset) {
      this.unitFolder = this.unitFolders.get(Number(offset)) ?? '';
      this.folders.clear();
      this.files.clear();
    }
    const [, list, number] = LISTED.exec(line) ?? [];
    if (list === 'include_directories') this.folders.set(Number(number), unescaped(line));
    if (list === 'file_names') this.file.number = Number(number);

    const [, detail, value = ''] = FILE_DETAIL.exec(line) ?? [];
    if (detail === 'name') this.file.name = unescaped(value);
    if (detail === 'dir_index') {
      const parts = [this.unitFolder, this.folders.get(Number(value)) ?? '', this.file.name];
      const whole = parts.reduce((folder, part) => (path.isAbsolute(part) ? part : path.join(folder, part)));
      this.files.set(this.file.number, this.pathOf(whole));
    }
  }
}
