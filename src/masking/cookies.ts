import type { Span } from './spans';

const FLAG = /^ ?(?:secure|httponly|partitioned)$/i;
const NAME = /^ ?[\w.%[\]-]{1,128}=(?!=*$)/;

/** The values in a Cookie or Set-Cookie header that stands at `offset` in some text. The names stay. */
export function cookieValues(header: string, offset = 0): Span[] {
  const spans: Span[] = [];
  let start = offset;
  for (const cookie of header.split(';')) {
    const end = start + cookie.length;
    if (cookie.trim() && !FLAG.test(cookie)) spans.push({ start: start + (NAME.exec(cookie)?.[0].length ?? 0), end });
    start = end + 1;
  }
  return spans;
}
