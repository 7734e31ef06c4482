import { LRUCache } from 'lru-cache';
import { cardNumbers } from './card-numbers';
import { emailAddresses, phoneNumbers } from './contacts';
import { credentials } from './credentials';
import { addedNames, judgeKey, keyStems, MAX_KEY_LENGTH, type Verdict } from './key-names';
import { namedSecrets } from './named-secrets';
import { maskThroughEncoding } from './percent-encoding';
import type { MaskingRules } from './rules';
import type { Finder } from './spans';

/** How many sets of rules stay compiled, and how many key names each remembers. */
export const MAX_CACHED_RULES = 100;
export const MAX_CACHED_KEYS = 2000;

/** From this length V8 slices a text without copying, and the slice keeps the whole text in memory. */
const SHORTEST_SLICE = 13;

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
  const added = addedNames(rules);
  const judge = remembering((key) => judgeKey(key, added));
  const finders: Finder[] = [namedSecrets(keyStems(added), judge), credentials, cardNumbers];
  if (rules.maskEmails) finders.push(emailAddresses);
  if (rules.maskPhones) finders.push(phoneNumbers);
  const find: Finder = (text, spans) => {
    for (const finder of finders) finder(text, spans);
  };
  const mask = (text: string): string => maskThroughEncoding(text, find);
  return { mask, readKey: remembering((key) => ({ verdict: judgeKey(key, added), masked: mask(key) })) };
}

function remembering<Result extends object | string>(compute: (key: string) => Result): (key: string) => Result {
  // Emptying it when full costs far less than evicting one name at a time, where a report has only new names.
  const results = new Map<string, Result>();
  return (key) => {
    if (key.length > MAX_KEY_LENGTH) return compute(key);
    let result = results.get(key);
    if (result === undefined) {
      if (results.size === MAX_CACHED_KEYS) results.clear();
      const copy = key.length < SHORTEST_SLICE ? key : Buffer.from(key, 'utf16le').toString('utf16le');
      results.set(copy, (result = compute(copy)));
    }
    return result;
  };
}
