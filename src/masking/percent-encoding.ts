import { skip, type Finder, type Span } from './spans';

/** A URL within a URL's query is encoded twice. */
export const MAX_ENCODING_DEPTH = 2;

const ASCII_ESCAPE = /%[0-7][\da-f]/gi;
const REST_OF_PARAMETER = /[^\s&#"'<>]*/y;

/** Makes a finder see through percent-encoding. The text around a secret keeps its encoding. */
export function throughPercentEncoding(find: Finder, depth = MAX_ENCODING_DEPTH): Finder {
  if (depth === 0) return find;
  const findDecoded = throughPercentEncoding(find, depth - 1);
  return (text, spans) => {
    find(text, spans);
    if (!text.includes('%')) return;
    const decoded = text.replace(ASCII_ESCAPE, (escape) => String.fromCharCode(parseInt(escape.slice(1), 16)));
    if (decoded.length === text.length) return;

    const found: Span[] = [];
    findDecoded(decoded, found);
    if (found.length === 0) return;
    const origin = origins(text, decoded.length);
    let parameterEnd = 0;
    for (const span of found.sort((a, b) => a.start - b.start)) {
      const start = origin[span.start] ?? 0;
      const end = origin[span.end] ?? text.length;
      // Decoding may have put a space or "&" into the value. As sent, it runs to the end of its parameter.
      if (text[start - 1] === '=' && end > parameterEnd) parameterEnd = skip(REST_OF_PARAMETER, text, end);
      spans.push({ start, end: text[start - 1] === '=' ? parameterEnd : end });
    }
  };
}

/** For each position in the decoded text, its position in the text as sent. */
function origins(text: string, decodedLength: number): Uint32Array {
  const origin = new Uint32Array(decodedLength + 1);
  for (let decoded = 0, at = 0; decoded <= decodedLength; decoded++) {
    origin[decoded] = at;
    at += text[at] === '%' && /^[0-7][\da-f]/i.test(text.slice(at + 1, at + 3)) ? 3 : 1;
  }
  return origin;
}
