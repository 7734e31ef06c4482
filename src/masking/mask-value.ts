import { asDescription } from '@/src/report/described';
import { entriesOf } from '@/src/report/entries';
import { NestingError, stringifyJson } from '@/src/report/json';
import { parseJsonForm } from '@/src/report/json-form';
import { isObject, type Json, type JsonObject } from '@/src/report/values';
import { cookieValues } from './cookies';
import { holdsSecret, type Verdict } from './key-names';
import { MASK } from './rules';
import { maskSpans } from './spans';
import type { TextMasker } from './text-masker';

/** The `json` form of a described value is masked whole if it nests deeper than this. */
export const MAX_JSON_FORM_DEPTH = 100;

/** Shorter numbers are not card numbers. */
const SMALLEST_CARD_NUMBER = 1e13;

const ARCHIVED_NAME = /<(?:key|string)>([^<]{1,128})</g;

/** Masks a value, given the verdict on the key that holds it. */
export function maskValue(value: Json, masker: TextMasker, verdict: Verdict = 'plain'): Json {
  if (value === null || typeof value === 'boolean') return value;
  if (typeof value === 'string') return maskString(value, masker, verdict);
  if (verdict === 'secret') return MASK;
  if (Array.isArray(value)) return maskList(value, masker, verdict);
  if (isObject(value)) return verdict === 'cookies' ? maskCookies(value, masker) : maskMap(value, masker);
  if (verdict === 'cookies' || verdict === 'directory') return MASK;
  if (value < SMALLEST_CARD_NUMBER) return value;
  const digits = String(value);
  return maskString(digits, masker, verdict) === digits ? value : MASK;
}

export function maskMap(map: JsonObject, masker: TextMasker): JsonObject {
  if (asDescription(map)) return maskEntries(map, masker, (form, _verdict, key) => maskForm(key, form, masker));
  // In `{name: "password", value: "..."}` the name is a label, and it is the value that needs masking.
  const label = 'value' in map ? (map.name ?? map.key) : undefined;
  const labelled = typeof label === 'string' ? masker.readKey(label).verdict : 'plain';
  return maskEntries(map, masker, (value, verdict, key) =>
    maskValue(value, masker, key === 'value' && verdict === 'plain' ? labelled : verdict),
  );
}

export function maskString(text: string, masker: TextMasker, verdict: Verdict): string {
  if (holdsSecret(verdict, text)) return verdict === 'cookies' ? maskSpans(text, cookieValues(text)) : MASK;
  return verdict === 'id' && /^\d+$/.test(text) ? text : masker.mask(text);
}

function maskList(list: Json[], masker: TextMasker, verdict: Verdict): Json[] {
  const isPair = list.length === 2 && typeof list[0] === 'string' && !list[0].includes('=');
  if (isPair && verdict === 'cookies') return [maskValue(list[0] ?? null, masker), MASK];
  return list.map((item, index) => {
    // A pair, such as a header, names its second item. So does a flag name the argument after it.
    const previous = list[index - 1];
    const isNamed = typeof previous === 'string' && (isPair ? !/\s/.test(previous) : /^--?[\w-]+$/.test(previous));
    const named = isNamed ? masker.readKey(previous).verdict : 'plain';
    return maskValue(item, masker, named === 'plain' ? verdict : named);
  });
}

function maskCookies(cookies: JsonObject, masker: TextMasker): JsonObject {
  const forms = asDescription(cookies)?.forms;
  if (!forms) return maskEntries(cookies, masker, () => MASK);
  return { ...cookies, ...Object.fromEntries(forms.map(({ form }) => [form, form === 'json' ? `"${MASK}"` : MASK])) };
}

function maskForm(form: string, text: Json, masker: TextMasker): Json {
  if (typeof text !== 'string') return text;
  if (form === 'json') return maskJsonForm(text, masker);
  // An archive lists names and values apart and joins them by number, so one secret name costs the whole form.
  if (form === 'keyed_archiver' && archivesSecret(text, masker)) return MASK;
  return masker.mask(text);
}

function maskJsonForm(text: string, masker: TextMasker): string {
  try {
    const value = parseJsonForm(text, MAX_JSON_FORM_DEPTH);
    const masked = stringifyJson(maskValue(value, masker));
    return masked.includes(MASK) ? masked : text;
  } catch (error) {
    if (error instanceof SyntaxError) return masker.mask(text);
    if (error instanceof NestingError) return `"${MASK}"`;
    throw error;
  }
}

function archivesSecret(archive: string, masker: TextMasker): boolean {
  for (const [, name = ''] of archive.matchAll(ARCHIVED_NAME)) {
    if (['secret', 'cookies'].includes(masker.readKey(name).verdict)) return true;
  }
  return false;
}

/** Returns the same map where there is nothing to mask, which is the usual case. */
function maskEntries(
  map: JsonObject,
  masker: TextMasker,
  maskEach: (value: Json, verdict: Verdict, key: string) => Json,
): JsonObject {
  const entries = entriesOf(map);
  let changes = 0;
  let renamed = 0;
  for (const entry of entries) {
    const [key, value] = entry;
    const { verdict, masked } = masker.readKey(key);
    // Masked keys are numbered, so that one entry does not replace another.
    if (masked !== key) entry[0] = ++renamed === 1 ? masked : `${masked} ${renamed}`;
    entry[1] = maskEach(value, verdict, key);
    if (entry[1] !== value) changes++;
  }
  return changes + renamed > 0 ? Object.fromEntries(entries) : map;
}
