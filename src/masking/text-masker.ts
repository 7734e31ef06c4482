import { LRUCache } from 'lru-cache';
import { cardNumbers } from './card-numbers';
import { emailAddresses, phoneNumbers } from './contacts';
import { credentials } from './credentials';
import { judgeKey, keyStems, MAX_KEY_LENGTH, type Verdict } from './key-names';
import { namedSecrets } from './named-secrets';
import { throughPercentEncoding } from './percent-encoding';
import type { MaskingRules } from './rules';
import { maskSpans, type Finder, type Span } from './spans';

/** How many sets of rules stay compiled, and how many key names each remembers. */
export const MAX_CACHED_RULES = 100;
export const MAX_CACHED_KEYS = 2000;

/** One set of rules, ready to apply. */
export interface TextMasker {
  mask: (text: string) => string;
  /** The verdict on a map's key, and the key itself masked, since it can be a token or an address. */
  readKey: (key: string) => { verdict: Verdict; masked: string };
}

const maskers = new LRUCache<string, TextMasker>({ max: MAX_CACHED_RULES });

export function textMasker({ maskedKeys, maskEmails, maskPhones }: MaskingRules): TextMasker {
  const identity = JSON.stringify([maskedKeys, maskEmails, maskPhones]);
  let masker = maskers.get(identity);
  if (!masker) maskers.set(identity, (masker = compile({ maskedKeys: [...maskedKeys], maskEmails, maskPhones })));
  return masker;
}

function compile(rules: MaskingRules): TextMasker {
  const judge = remembering((key) => judgeKey(key, rules));
  const finders: Finder[] = [namedSecrets(keyStems(rules), judge), credentials, cardNumbers];
  if (rules.maskEmails) finders.push(emailAddresses);
  if (rules.maskPhones) finders.push(phoneNumbers);
  const find = throughPercentEncoding((text, spans) => {
    for (const finder of finders) finder(text, spans);
  });
  const mask = (text: string): string => {
    const spans: Span[] = [];
    find(text, spans);
    return spans.length === 0 ? text : maskSpans(text, spans);
  };
  return { mask, readKey: remembering((key) => ({ verdict: judge(key), masked: mask(key) })) };
}

function remembering<Result extends object | string>(compute: (key: string) => Result): (key: string) => Result {
  const results = new LRUCache<string, Result>({ max: MAX_CACHED_KEYS });
  return (key) => {
    if (key.length > MAX_KEY_LENGTH) return compute(key);
    let result = results.get(key);
    if (result === undefined) {
      // A slice of a text keeps the whole text in memory, and a copy does not.
      const copy = structuredClone(key);
      results.set(copy, (result = compute(copy)));
    }
    return result;
  };
}
