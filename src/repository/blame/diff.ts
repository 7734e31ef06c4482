import { cutText } from '@/src/report/text';
import { DIFF_CONTEXT_LINES, MAX_LINE_LENGTH } from '../limits';

export interface Excerpt {
  /** Lines of a unified diff, each behind its "+", "-" or space. */
  diff: string;
  /** Which of them is the line that was asked for. */
  diffIndex: number;
}

/** The part of one file's diff around a line of its new side. Null when the diff does not show that line. */
export function excerptOf(patch: string, line: number): Excerpt | null {
  for (const hunk of patch.split(/(?<=\n)(?=@@ )/).slice(1)) {
    const [heading = '', ...rest] = hunk.split(/\r?\n/);
    const lines = rest.filter((text) => /^[ +-]/.test(text));
    let number = Number(/\+(\d+)/.exec(heading)?.[1]);
    const index = lines.findIndex((text) => !text.startsWith('-') && number++ === line);
    if (index < 0) continue;
    const first = Math.max(0, index - DIFF_CONTEXT_LINES);
    const shown = lines.slice(first, index + DIFF_CONTEXT_LINES + 1).map((text) => cutText(text, MAX_LINE_LENGTH));
    return { diff: shown.join('\n').replaceAll('\0', ''), diffIndex: index - first };
  }
  return null;
}
