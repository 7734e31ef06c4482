import type { Frame } from '@/src/report/report';
import { shorten } from '@/src/report/text';
import { MAX_SOURCE_LINE_LENGTH, SOURCE_LINES_AROUND } from './limits';

/** What ends a line in JavaScript, and so in a map. */
const LINE_END = /\r\n|[\n\r\u2028\u2029]/g;
const BEYOND_LATIN_1 = /[\u0100-\uffff]/;

/** A source's text, from which a few lines are taken without reading the rest. */
export class SourceText {
  readonly bytes: number;
  /** Where each line starts, and then where the text ends. */
  private readonly lineStarts: Uint32Array;

  constructor(private readonly text: string) {
    const starts = [0];
    for (const { index, 0: end } of text.matchAll(LINE_END)) starts.push(index + end.length);
    if (starts.at(-1) !== text.length) starts.push(text.length);
    this.lineStarts = Uint32Array.from(starts);
    this.bytes = text.length * (BEYOND_LATIN_1.test(text) ? 2 : 1) + this.lineStarts.byteLength;
  }

  /** `line` counts from 0. A text without that line is not the one that was mapped, and gives nothing. */
  around(line: number): Frame['source'] {
    const lineCount = this.lineStarts.length - 1;
    if (line >= lineCount) return undefined;
    const first = Math.max(line - SOURCE_LINES_AROUND, 0);
    const last = Math.min(line + SOURCE_LINES_AROUND, lineCount - 1);
    const lines: string[] = [];
    for (let each = first; each <= last; each++) {
      const whole = this.text.slice(this.lineStarts[each], this.lineStarts[each + 1]).trimEnd();
      lines.push(shorten(whole, MAX_SOURCE_LINE_LENGTH));
    }
    return { firstLine: first + 1, lines };
  }
}
