import { stringifyJson } from '@/src/report/json';
import type { Scalar } from '@/src/report/values';

export type Cell = Scalar | Date | null;

interface Format {
  contentType: string;
  /** What comes before the first row. */
  opening: (names: string[]) => string;
  line: (cells: Cell[], names: string[]) => string;
}

export const EXPORT_FORMATS = ['csv', 'jsonl'] as const;
export type ExportFormat = (typeof EXPORT_FORMATS)[number];

/** Without it Excel reads the file in a legacy code page. */
const BYTE_ORDER_MARK = '\ufeff';

export const FORMATS: Record<ExportFormat, Format> = {
  csv: {
    contentType: 'text/csv; charset=utf-8',
    opening: (names) => BYTE_ORDER_MARK + csvLine(names),
    line: csvLine,
  },
  jsonl: {
    contentType: 'application/jsonl; charset=utf-8',
    opening: () => '',
    line: (cells, names) => `${stringifyJson(Object.fromEntries(names.map((name, at) => [name, cells[at]])))}\n`,
  },
};

const NUMBER = /^-?\d+(\.\d+)?(e[+-]?\d+)?$/i;

// A spreadsheet that splits at semicolons, as a German Excel does, or at tabs does not see our quotation marks.
// For it a cell also begins after each of these and after a line break.
const FORMULA_START = /^(?=[\t\r\n])|(?<=^|[;\t\r\n])(?=(?:(?![\t\r\n])[\s\p{Cc}"])*[=+\-@＝＋－＠])/gu;

function csvLine(cells: Cell[]): string {
  return `${cells.map(csvCell).join(',')}\r\n`;
}

function csvCell(cell: Cell): string {
  if (cell instanceof Date) return cell.toISOString();
  if (typeof cell !== 'string') return String(cell ?? '');
  const inert = NUMBER.test(cell) ? cell : cell.replace(FORMULA_START, "'");
  return /[",;\t\r\n]|^$/.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
}
