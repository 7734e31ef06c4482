import type { MaskingRules } from './rules';

/**
 * What a key's name says of its value.
 * - `secret`: mask it.
 * - `cookies`: mask the value of each cookie in it.
 * - `doubtful`: often harmless (`key`, `session`), so mask it where it looks like a credential.
 * - `directory`: `PWD`, which is a password unless it holds a path.
 * - `id`: an identifier, even if its digits could be those of a card.
 */
export type Verdict = 'secret' | 'cookies' | 'doubtful' | 'directory' | 'id' | 'plain';

/** A longer name is judged by its end. */
export const MAX_KEY_LENGTH = 128;

const anyOf = (words: string): string => `(?:${words.trim().split(/\s+/).join('|')})`;

// These patterns read a name as lower-case words joined by "_", without its numbers: `KEY_BASE64` is `key_base`.
const SECRET_ANYWHERE = new RegExp(
  anyOf(`pass_?(?:word|wd|phrase|code|wort) secret(?!ar|ion) credential authori[sz]ation token(?:s|_|$) [cx]srf
    (?:api|access|private|signing|encryption|master|licen[cs]e|auth)_?key sess(?:ion)?_?id(?:_|$)
    (?:credit|debit)_?card(?:_|$) (?:^|_)(?:card|cc)_?(?:number|num|no)(?:_|$) (?:security|auth|recovery)_?codes?$`),
);
const SECRET_AT_END = new RegExp(
  `(?:^|_)${anyOf('keys? o?auth authentication (?:db|pg)?pass pwd? pin t?otp jwt bearer cvv cvc')}` +
    `(?:_${anyOf(`value string data hash digest header b(?:ase)? hex pem code confirmation attempt
      live test prod production staging`)})?$`,
);
const COOKIES = new RegExp(`cookies?(?:_${anyOf('header string hash jar value')})?$`);
const DOUBTFUL = /^keys?$|(?:^|_)(?:session|sid|sig|signature|hmac)$/;

/** Names that describe a secret without holding one, and keys that unlock nothing. */
const HARMLESS = new RegExp(
  [
    `_${anyOf(`count length size limit type kind name url uri endpoint path file dir at in ttl expiry expires timeout
      enabled required valid status error exception controller service policy brand last rb erb js ts java kt swift py yml com`)}$`,
    `(?:^|_)${anyOf(`primary foreign sort partition cache idempotency public publishable unique duplicate missing unknown
      routing object row index lookup translation message group meta shift ctrl alt hot ns`)}_keys?$`,
    `(?:^|_)${anyOf('max min total input output prompt completion')}_tokens$`,
  ].join('|'),
);

/** Every built-in name that is not plain contains one of these, which lets a text be searched quickly. */
const STEMS = `(?:api|access|private|secret|licen[cs]e)\\x20key pass pw secret credential auth token [cx]srf key cookie
  session\\x20id sess sid sig hmac card\\x20number card cc[_.-]?n cv[vc] security recovery pin otp jwt bearer`;

const PHONE_NAMES = ['phone', 'telephone', 'tel', 'msisdn', 'mobile_number'];

/** `added` are a project's own names, from `addedNames`. */
export function judgeKey(key: string, added: string[]): Verdict {
  const words = wordsOf(key.slice(-MAX_KEY_LENGTH));
  if (added.some((name) => spells(words, name))) return 'secret';

  const name = words.filter((word) => !/^\d/.test(word)).join('_');
  if (name === 'pwd') return 'directory';
  if (HARMLESS.test(name)) return 'plain';
  if (COOKIES.test(name)) return 'cookies';
  if (SECRET_ANYWHERE.test(name)) return 'secret';
  if (DOUBTFUL.test(name)) return 'doubtful';
  if (SECRET_AT_END.test(name)) return 'secret';
  return /(?:^|_)ids?$/.test(name) && !name.includes('card') ? 'id' : 'plain';
}

/** Finds the places in a text where a name worth judging may stand. */
export function keyStems(added: string[]): RegExp {
  const spellings = added.map((name) => Array.from(name).join('[ _.-]?'));
  return new RegExp([...spellings, anyOf(STEMS)].join('|'), 'gi');
}

/** Whether a text is a secret, given the verdict on its key. */
export function holdsSecret(verdict: Verdict, value: string): boolean {
  if (verdict === 'plain' || verdict === 'id') return false;
  // That a secret was missing is often the very cause of the error. Nor does an SQL placeholder hide one.
  if (/^(?:|nil|null|undefined|None|true|false|YES|NO|\(null\)|\?|%s|\$\d\d?)$/.test(value)) return false;
  if (verdict === 'directory') return !/^(?:\/|[A-Z]:\\)/.test(value);
  return verdict !== 'doubtful' || (/^[\w+/=.:%~-]{12}/.test(value) && /\d/.test(value) && !/\s/.test(value));
}

/** The names that a project masks beside the built-in ones, in lower case and with their words run together. */
export function addedNames({ maskedKeys, maskPhones }: MaskingRules): string[] {
  return [...maskedKeys, ...(maskPhones ? PHONE_NAMES : [])].map((name) => wordsOf(name).join('')).filter(Boolean);
}

/** `HTTP_X_API_KEY`, `x-api-key` and `xAPIKey` all end in the words "api" and "key". */
function wordsOf(name: string): string[] {
  const words = name.match(/\p{Lu}+(?!\p{Ll})|\p{Lu}?\p{Ll}+|\p{Lo}+|\d+/gu) ?? [];
  return words.map((word) => word.toLowerCase());
}

/** Whether some run of whole words spells the name: "tax", "id" spells "taxid", and "syntax", "id" does not. */
function spells(words: string[], name: string): boolean {
  return words.some((_word, first) => {
    let length = 0;
    for (const word of words.slice(first)) {
      if (!name.startsWith(word, length)) return false;
      length += word.length;
      if (length === name.length) return true;
    }
    return false;
  });
}
