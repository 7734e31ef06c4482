import { Corrections } from '@/src/report/corrections';
import { objectKeepingAll, type Entry } from '@/src/report/entries';
import { isEmpty, isObject, isScalar, type Json, type JsonObject } from '@/src/report/values';

/** Reads the parts of an event in every shape that SDKs give them. What fits none becomes user data, with a warning. */
export class Loose extends Corrections {
  private readonly unread = new Map<string, Json[]>();

  text(field: string, sent: Json | undefined): string | undefined {
    if (isEmpty(sent)) return undefined;
    if (isScalar(sent)) return String(sent);
    this.setAside({ code: 'invalidField', field, detail: 'string' }, sent ?? null);
    return undefined;
  }

  /** An object, or a list of pairs. */
  map(field: string, sent: Json | undefined): JsonObject {
    if (isObject(sent)) return sent;
    if (Array.isArray(sent)) return objectKeepingAll(sent.flatMap((item) => this.pair(field, item)));
    if (!isEmpty(sent)) this.setAside({ code: 'invalidField', field, detail: 'map' }, sent ?? null);
    return {};
  }

  /** `{values: [...]}`, a bare list, or a lone entry. */
  list(field: string, sent: Json | undefined): JsonObject[] {
    const values = isObject(sent) && 'values' in sent ? sent.values : sent;
    return (Array.isArray(values) ? values : [values ?? null]).filter((item): item is JsonObject => {
      if (isEmpty(item)) return false;
      if (!isObject(item)) this.skip(field, item);
      return isObject(item);
    });
  }

  /** Keeps one entry of a list that could not be read in full. */
  skip(field: string, sent: Json): void {
    const earlier = this.unread.get(field);
    if (earlier) earlier.push(sent);
    else this.unread.set(field, [sent]);
  }

  /** Comes last. */
  setAsideSkipped(): void {
    for (const [field, parts] of this.unread) {
      this.setAside({ code: 'unreadParts', field, detail: parts.length }, parts);
    }
  }

  private pair(field: string, item: Json): Entry[] {
    const [key, value = null] = Array.isArray(item) ? item : isObject(item) ? [item.key ?? item.name, item.value] : [];
    if (isScalar(key)) return [[String(key), value]];
    if (!isEmpty(item)) this.skip(field, item);
    return [];
  }
}

/** For a part that is also stored as it was sent, so that nothing is lost when it has another shape. */
export function objectIn(sent: Json | undefined): JsonObject {
  return isObject(sent) ? sent : {};
}

export function textIn(sent: Json | undefined): string | undefined {
  return isScalar(sent) && !isEmpty(sent) ? String(sent) : undefined;
}

/** Without the keys that have no value. */
export function present<Values extends object>(
  values: Values,
): { [Key in keyof Values]-?: Exclude<Values[Key], undefined> } {
  const kept: Partial<Values> = {};
  for (const key in values) if (values[key] !== undefined && values[key] !== null) kept[key] = values[key];
  return kept as never;
}
