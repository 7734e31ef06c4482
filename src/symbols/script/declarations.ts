// Without a source's text, the mappings still show where the word `function` is likely to stand, and the name beside it.
import type { SourceMapSegment } from '@jridgewell/trace-mapping';
import type { Lines } from './check-mappings';
import type { Outline } from './outline';

/** `function ` and `function(` are as long after minifying as before. */
const KEYWORD_WIDTH = 'function '.length;

/** The likely declarations of the sources in `wanted`. They do not tell where a function ends, so each needs confirming. */
export function findDeclarations(
  lines: Lines,
  names: string[],
  wanted: (source: number) => boolean,
): Map<number, Outline> {
  const found = new Map<number, Outline>();
  for (const segments of lines) {
    segments.forEach((segment, index) => {
      if (segment.length !== 4 || !wanted(segment[1])) return;
      const [generatedColumn, source, line, column] = segment;
      const next = segments[index + 1];
      if (next?.[0] !== generatedColumn + KEYWORD_WIDTH || next[2] !== line) return;
      if ((next[3] ?? 0) < column + KEYWORD_WIDTH) return;

      const nameOf = (beside?: SourceMapSegment): string | undefined =>
        beside?.length === 5 && beside[1] === source && beside[2] === line ? names[beside[4]] : undefined;
      // In `total = function (lines)` the name stands before the keyword, and a parameter after it.
      const name = nameOf(segments[index - 1]) ?? nameOf(next) ?? null;
      const outline = found.get(source) ?? [];
      outline.push([line, column, name]);
      found.set(source, outline);
    });
  }
  for (const outline of found.values()) outline.sort((one, other) => one[0] - other[0] || one[1] - other[1]);
  return found;
}
