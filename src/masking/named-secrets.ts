import { assignmentTo } from './assignments';
import { cookieValues } from './cookies';
import { holdsSecret, MAX_KEY_LENGTH, type Verdict } from './key-names';
import { matchAt, skip, type Finder } from './spans';
import type { Value } from './values';

/** How much of a value is read to decide whether it is a secret. */
const GLIMPSE_LENGTH = 64;

const NAME_CHARACTER = /[\w.-]/;
const DASHES = /-*/y;
const REST_OF_NAME = /[\w.-]*/y;

/** Finds the values that a text gives to secret names, such as `password=...` and `"api_key": "..."`. */
export function namedSecrets(stems: RegExp, judge: (key: string) => Verdict): Finder {
  return (text, spans) => {
    let stem = matchAt(stems, text, 0);
    while (stem) {
      const start = startOfName(text, stem.index);
      const end = skip(REST_OF_NAME, text, stem.index + stem[0].length);
      const verdict = judge(text.slice(start, end));
      const value = secretAfter(text, start, end, verdict);
      if (value && verdict === 'cookies' && !value.compound) {
        for (const span of cookieValues(text.slice(value.start, value.end), value.start)) spans.push(span);
      } else if (value) {
        spans.push(value);
      }
      stem = matchAt(stems, text, value?.end ?? end);
    }
  };
}

function secretAfter(text: string, start: number, end: number, verdict: Verdict): Value | null {
  if (verdict === 'plain' || verdict === 'id') return null;
  const assignment = assignmentTo(text, { start, end, isCookies: verdict === 'cookies' });
  // A harmless value is searched for names in its turn. Measuring each one whole would take quadratic time.
  const glimpse = assignment?.read(text.slice(0, assignment.at + GLIMPSE_LENGTH));
  if (!assignment || !glimpse || (glimpse.compound && verdict === 'doubtful')) return null;
  const certainty = verdict === 'doubtful' && assignment.inQuery ? 'secret' : verdict;
  return holdsSecret(certainty, text.slice(glimpse.start, glimpse.end)) ? assignment.read(text) : null;
}

function startOfName(text: string, within: number): number {
  let start = within;
  while (start > within - MAX_KEY_LENGTH && NAME_CHARACTER.test(text.charAt(start - 1))) start--;
  return skip(DASHES, text, start);
}
