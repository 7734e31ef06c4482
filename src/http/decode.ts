import { isUtf8 } from 'node:buffer';
import iconv from 'iconv-lite';

// By the first four bytes in hex: a byte-order mark, or else the zeros around the ASCII that JSON starts with.
const WIDE_ENCODINGS = [
  ['utf-32le', /^(fffe|..00)0000/],
  ['utf-32be', /^0000(feff|00)/],
  ['utf-16le', /^(fffe|..00..00)/],
  ['utf-16be', /^(feff|00..00)/],
] as const;

/** Reads a body as text. What cannot be read becomes U+FFFD. */
export function decodeText(bytes: Buffer, contentType: string | null): string {
  const start = bytes.toString('hex', 0, 4);
  const encoding = WIDE_ENCODINGS.find(([, pattern]) => pattern.test(start))?.[0] ?? legacyCharset(bytes, contentType);
  const text = encoding ? iconv.decode(bytes, encoding) : bytes.toString();
  return text.replace(/^\uFEFF+/, '');
}

/** Libraries declare ISO-8859-1 by default while sending UTF-8, so a charset counts only for what is not UTF-8. */
function legacyCharset(bytes: Buffer, contentType: string | null): string | null {
  if (isUtf8(bytes)) return null;
  const declared = /charset="?([\w-]+)/i.exec(contentType ?? '')?.[1];
  if (!declared || !iconv.encodingExists(declared)) return null;
  const extendsAscii = iconv.decode(Buffer.from('{}'), declared) === '{}';
  return extendsAscii ? declared : null;
}
