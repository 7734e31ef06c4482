import type { Span } from './spans';

const ATTRIBUTE = /^ ?(?:(?:path|domain|expires|max-age|samesite)=|(?:secure|httponly|partitioned)$)/i;
const NAME = /^ ?[\w.%[\]-]{1,128}=(?!=*$)/;

/** The values in a Cookie or Set-Cookie header that stands at `offset` in some text. Names and attributes stay. */
export function cookieValues(header: string, offset = 0): Span[] {
  const spans: Span[] = [];
  let start = offset;
  for (const cookie of header.split(';')) {
    const end = start + cookie.length;
    const isAttribute = start > offset && ATTRIBUTE.test(cookie) && !/[,\n].*=/s.test(cookie.slice(0, 256));
    if (cookie.trim() && !isAttribute) spans.push({ start: start + (NAME.exec(cookie)?.[0].length ?? 0), end });
    start = end + 1;
  }
  return spans;
}
