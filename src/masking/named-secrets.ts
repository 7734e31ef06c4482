import { valueAfter, type Value } from './assignments';
import { cookieValues } from './cookies';
import { holdsSecret, MAX_KEY_LENGTH, type Verdict } from './key-names';
import { matchAt, skip, type Finder } from './spans';

/** How much of the text after a name is read to decide whether its value is a secret. */
const GLIMPSE_LENGTH = 160;

const NAME_CHARACTER = /[\w.-]/;
const REST_OF_NAME = /[\w.-]*/y;

/** Finds the values that a text gives to secret names, such as `password=...` and `"api_key": "..."`. */
export function namedSecrets(stems: RegExp, judge: (key: string) => Verdict): Finder {
  return (text, spans) => {
    let stem = matchAt(stems, text, 0);
    while (stem) {
      const start = startOfName(text, stem.index);
      let at = skip(REST_OF_NAME, text, stem.index + stem[0].length);
      const verdict = judge(text.slice(start, at));
      const value = secretAfter(text, start, at, verdict);
      if (value) {
        if (verdict !== 'cookies' || value.compound) spans.push(value);
        else for (const span of cookieValues(text.slice(value.start, value.end), value.start)) spans.push(span);
        at = value.end;
      }
      stem = matchAt(stems, text, at);
    }
  };
}

function secretAfter(text: string, start: number, end: number, verdict: Verdict): Value | null {
  if (verdict === 'plain' || verdict === 'id') return null;
  const read = (within: string) => valueAfter(within, start, end, verdict === 'cookies');
  // A harmless value is searched for names in its turn. Measuring each one whole would take quadratic time.
  const glimpse = read(text.slice(0, end + GLIMPSE_LENGTH));
  if (!glimpse || (glimpse.compound && verdict === 'doubtful')) return null;
  const certainty = verdict === 'doubtful' && glimpse.inQuery ? 'secret' : verdict;
  return holdsSecret(certainty, text.slice(glimpse.start, glimpse.end)) ? read(text) : null;
}

function startOfName(text: string, within: number): number {
  let start = within;
  while (start > within - MAX_KEY_LENGTH && NAME_CHARACTER.test(text.charAt(start - 1))) start--;
  return start;
}
