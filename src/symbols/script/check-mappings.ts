// The decoder takes any text and makes numbers of it. These checks keep it from making wrong ones.
import type { SourceMapSegment } from '@jridgewell/trace-mapping';
import { unreadable } from './json';

export type Lines = readonly (readonly SourceMapSegment[])[];

const STRAY_CHARACTER = /[^A-Za-z\d+/,;]/;
/** The digits from `g` on say that the number continues. */
const UNFINISHED_NUMBER = /[g-z\d+/](?:[,;]|$)/;
const OVERLONG_NUMBER = /[g-z\d+/]{7}/;
const NUMBER = '[g-z\\d+/]{0,6}[A-Za-f]';
const WRONG_FIELD_COUNT = new RegExp(`(?:^|[,;])(?:,|(?:${NUMBER}){2,3}(?:[,;]|$)|(?:${NUMBER}){6})`);

const FAULTS = [
  [STRAY_CHARACTER, 'a character that is not base64'],
  [UNFINISHED_NUMBER, 'a number that is cut off'],
  [OVERLONG_NUMBER, 'a number beyond 32 bits'],
  [WRONG_FIELD_COUNT, 'a segment that has not 1, 4 or 5 numbers'],
] as const;

/** Gives the count of segments and lines, at most, that decoding will make. */
export function checkEncoding(mappings: string, field: string): number {
  for (const [pattern, fault] of FAULTS) {
    const at = mappings.search(pattern);
    if (at >= 0) throw unreadable(`${field} has ${fault}, near character ${at + 1}`);
  }
  let count = 1;
  for (let at = 0; at < mappings.length; at++) if (mappings[at] === ',' || mappings[at] === ';') count++;
  return count;
}

export function checkReferences(lines: Lines, field: string, sourceCount: number, nameCount: number): void {
  lines.forEach((segments, index) => {
    for (const segment of segments) {
      const fault = faultOf(segment, sourceCount, nameCount);
      if (fault) throw unreadable(`${field} has ${fault}, for generated line ${index + 1}`);
    }
  });
}

function faultOf(segment: SourceMapSegment, sourceCount: number, nameCount: number): string | null {
  if (segment.some((number) => number < 0 || number >= 2 ** 31)) return 'a number that is negative or too large';
  if (segment.length > 1 && (segment[1] ?? 0) >= sourceCount) return 'a source that sources does not list';
  return segment.length === 5 && segment[4] >= nameCount ? 'a name that names does not list' : null;
}
