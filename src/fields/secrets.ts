import { MAX_JSON_FORM_DEPTH } from '@/src/masking/mask-value';
import { MASK } from '@/src/masking/rules';
import { asDescription, type Description } from '@/src/report/described';
import { stringifyJson } from '@/src/report/json';
import { parseJsonForm } from '@/src/report/json-form';
import type { Report, Thread } from '@/src/report/report';
import { isEmpty, isObject, type Json, type JsonObject } from '@/src/report/values';
import { keysOf, type Declaration } from './declaration';
import { MAX_PATH_LENGTH } from './user-data';

/** A key that was sent twice is kept as `pin (2)`. */
const COPY_NUMBER = / \(\d+\)$/;

export function secretKeys(declarations: readonly Declaration[]): string[] {
  return declarations.filter(({ type }) => type === 'secret').flatMap(keysOf);
}

/**
 * Masks each value in user data, or in any other map of a report, whose path ends in one of the keys, so `pin` covers `cards.0.pin` too.
 * It gives the very object that it got where there is nothing left to mask.
 */
export function maskSecrets<Holder extends Pick<Report, 'userData'> & Partial<Report>>(
  holder: Holder,
  keys: readonly string[],
): Holder {
  if (keys.length === 0) return holder;
  const inData = <Data>(data: Data): Data => mask(data ?? null, '', keys) as Data;
  const inThreads = each((thread: Thread) => changing(thread, { locals: each(inData) }));
  return changing<Partial<Report>>(holder, {
    userData: inData,
    fields: (fields) =>
      changing(
        fields,
        Object.fromEntries(
          Object.keys(fields)
            .filter((name) => isObject(fields[name]))
            .map((name) => [name, inData]),
        ),
      ),
    threads: inThreads,
    related: each((exception) => changing(exception, { ivars: inData, threads: inThreads })),
    breadcrumbs: each((breadcrumb) => changing(breadcrumb, { data: inData })),
  }) as Holder;
}

type Changes<Parent> = { [Name in keyof Parent]?: (value: NonNullable<Parent[Name]>) => Parent[Name] };

/** Applies each change to its property, if that has a value. Gives the same object where none makes a difference. */
function changing<Parent extends object>(parent: Parent, changes: Changes<Parent>): Parent {
  let result = parent;
  for (const name of Object.keys(changes) as (keyof Parent)[]) {
    const before = parent[name];
    const after = before && changes[name]?.(before);
    if (after !== before) result = { ...result, [name]: after };
  }
  return result;
}

function each<Item>(change: (item: Item) => Item): (items: Item[]) => Item[] {
  return (items) => {
    const changed = items.map(change);
    return changed.every((item, index) => item === items[index]) ? items : changed;
  };
}

/** Whether a path is a secret's key or ends in it. */
export function isSecretPath(path: string, keys: readonly string[]): boolean {
  return keys.some((key) => `.${path}`.endsWith(`.${key}`));
}

function mask(value: Json, path: string, keys: readonly string[]): Json {
  if (isEmpty(value)) return value;
  if (isSecretPath(path, keys)) return MASK;
  if (typeof value !== 'object' || value === null) return value;
  const description = asDescription(value);
  if (!description) return maskChildren(value, path, keys);
  const changed = maskForms(description, path, keys);
  return changed.length > 0 ? { ...(value as JsonObject), ...Object.fromEntries(changed) } : value;
}

function maskChildren(parent: JsonObject | Json[], path: string, keys: readonly string[]): Json {
  const children = Object.entries<Json>(parent);
  const masked = children.map(([key, child]): [string, Json] => [
    key,
    // Only the end of a path can match, and a very long one would be read again for each value beneath it.
    mask(child, `${path}.${key.replace(COPY_NUMBER, '')}`.slice(-MAX_PATH_LENGTH), keys),
  ]);
  if (masked.every(([, child], index) => child === children[index]?.[1])) return parent;
  return Array.isArray(parent) ? masked.map(([, child]) => child) : Object.fromEntries(masked);
}

/** The forms that change. Only JSON can be masked in part; any other form that may hold a secret goes whole. */
function maskForms({ forms }: Description, path: string, keys: readonly string[]): [form: string, text: string][] {
  const json = readJsonForm(forms);
  const maskedJson = json === undefined ? json : mask(json, path, keys);
  const holdsSecret = maskedJson !== json;
  return forms.flatMap(({ form, text }): [string, string][] => {
    if (form === 'json' && json !== undefined) return holdsSecret ? [[form, stringifyJson(maskedJson)]] : [];
    return text !== MASK && (holdsSecret || mayHoldAny(text, path, keys)) ? [[form, MASK]] : [];
  });
}

function readJsonForm(forms: Description['forms']): Json | undefined {
  try {
    return parseJsonForm(forms.find(({ form }) => form === 'json')?.text ?? '', MAX_JSON_FORM_DEPTH);
  } catch {
    return undefined;
  }
}

/** Whether the text has the last word of a key, and the text or the path to it has the others. */
function mayHoldAny(text: string, path: string, keys: readonly string[]): boolean {
  const inText = new Set(wordsOf(text));
  const inPath = wordsOf(path);
  return keys.some((key) =>
    wordsOf(key).every((word, index, words) => inText.has(word) || (index < words.length - 1 && inPath.includes(word))),
  );
}

function wordsOf(text: string): string[] {
  return text.match(/[\p{L}\p{N}]+/gu) ?? [];
}
