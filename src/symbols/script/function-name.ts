import type { OriginalPlace } from './load';
import { markAt, type Place } from './outline';

/** Minifiers hand out the shortest names first, and no script has so many in one scope as to need four characters. */
const MIN_UNMINIFIED_LENGTH = 4;

/** One frame at each stage that it has passed through, the nearest to the original first. */
export type Trail = OriginalPlace[];

/**
 * The original name of the function that holds a frame. A wrong name is worse than none, since it would join or
 * split bugs: so the text decides where there is one, and anything else needs two witnesses.
 */
export function functionName(trail: Trail, callersTrail: Trail, sentSymbol: string | undefined): string | undefined {
  for (const place of trail) {
    const { outline } = place.source;
    if (outline) return markAt(outline, place)?.[2] ?? undefined;
  }
  // The browser has a name for every function that was declared with one.
  if (!sentSymbol) return undefined;
  for (const place of trail) {
    const name = declaredName(place, callersTrail);
    if (name) return name;
  }
  return keptName(sentSymbol);
}

/** The name of the nearest declaration above, if the caller called that very name. */
function declaredName(place: OriginalPlace, callersTrail: Trail): string | undefined {
  const [line = 0, column = 0, name] = markAt(place.source.declarations, place) ?? [];
  if (!name) return undefined;
  // A call between the two is more likely that of a parameter: `function (done) { done() }`.
  const isBetween = (call: OriginalPlace): boolean =>
    call.source.path === place.source.path && isBefore({ line, column }, call) && isBefore(call, place);
  return callersTrail.some((call) => call.name === name && !isBetween(call)) ? name : undefined;
}

function isBefore(one: Place, other: Place): boolean {
  return (one.line - other.line || one.column - other.column) < 0;
}

/** What minifying has left alone, as it does the names of properties: `total` of `async t.total [as sum]`. */
function keptName(symbol: string): string | undefined {
  const name =
    symbol
      .replace(/ \[as [^\]]*\]$/, '')
      .split(/[\s./*]/)
      .at(-1) ?? '';
  return name.length >= MIN_UNMINIFIED_LENGTH && /^[\p{ID_Continue}$#]+$/u.test(name) ? name : undefined;
}
