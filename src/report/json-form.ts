// Apart from described.ts, which browsers load too: the parser needs Node.js.
import { parseJson } from './json';
import type { Json } from './values';

/**
 * A JSON form may hold further descriptions. Each level doubles the backslashes, so few fit in a report.
 * Writing a backslash by its number, as no client does, would allow hundreds.
 */
export function parseJsonForm(text: string, maxDepth: number): Json {
  if (/\\u005c/i.test(text)) throw new SyntaxError('A backslash is written by its number.');
  return parseJson(text, maxDepth);
}
