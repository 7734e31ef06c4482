import { MASK } from './rules';

/** A stretch of text to mask, without its end. */
export interface Span {
  start: number;
  end: number;
  /** Put around the mask, where it replaces a bare value in a format that needs strings quoted. */
  quote?: string;
}

/** Adds the secrets that it finds in a text to `spans`. */
export type Finder = (text: string, spans: Span[]) => void;

/** Replaces each span with the mask. Spans that overlap become one. */
export function maskSpans(text: string, spans: Span[]): string {
  if (spans.length === 0) return text;
  let masked = '';
  let copied = 0;
  for (const { start, end, quote = '' } of spans.sort((a, b) => a.start - b.start || b.end - a.end)) {
    if (start >= copied) masked += text.slice(copied, start) + quote + MASK + quote;
    copied = Math.max(copied, end);
  }
  return masked + text.slice(copied);
}

/** Matches a sticky or global pattern from a position. */
export function matchAt(pattern: RegExp, text: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(text);
}

/** Where a sticky pattern's match ends, or `at` itself without a match. */
export function skip(pattern: RegExp, text: string, at: number): number {
  pattern.lastIndex = at;
  return pattern.test(text) ? pattern.lastIndex : at;
}

/** Finds the matches of a global pattern. Where it has a group, which must end the match, that alone is the secret. */
export function finderOf(pattern: RegExp, confirm: (secret: string) => boolean = () => true): Finder {
  return (text, spans) => {
    let match = matchAt(pattern, text, 0);
    while (match) {
      const secret = match[1] ?? match[0];
      const end = match.index + match[0].length;
      const confirmed = confirm(secret);
      if (confirmed) spans.push({ start: end - secret.length, end });
      match = matchAt(pattern, text, confirmed ? end : match.index + 1);
    }
  };
}
