import { parseSignature, signatureText, type Signature } from '@/src/report/signature';
import { textAt } from '../columns';
import { MAX_INLINE_DEPTH } from '../limits';
import { firstIndex } from '../search';
import { resolveJavaClassName } from './classes';
import { FLAGS, type JavaMap } from './map';

/** Rows of `methods` that stand for one frame: from the innermost inlined call to the method that really ran. */
export interface Chain {
  innermost: number;
  outermost: number;
}

export function hasFlag(map: JavaMap, row: number, flag: keyof typeof FLAGS): boolean {
  return ((map.methods.flags[row] ?? 0) & FLAGS[flag]) !== 0;
}

/** What a frame's name or signature may stand for. `exact` says that its line is among those of the chains. */
export function findChains(
  classRow: number,
  symbol: string,
  line: number,
  map: JavaMap,
): { chains: Chain[]; exact: boolean } {
  const sent = parseSignature(symbol);
  const named = chainsNamed(classRow, sent?.name ?? symbol, map);
  const chains = sent ? withParameters(named, realSignature(sent, map), map) : named;

  const { first, last } = map.methods;
  const covering = chains.filter(
    ({ outermost: row }) => hasFlag(map, row, 'lines') && (first[row] ?? 0) <= line && line <= (last[row] ?? 0),
  );
  if (covering.length > 0) return { chains: covering, exact: true };
  const unnumbered = line > 0 ? chains.filter(({ outermost }) => !hasFlag(map, outermost, 'lines')) : [];
  return { chains: unnumbered.length > 0 ? unnumbered : chains, exact: false };
}

/** The line in the source for a line among those of this row. 0 if it is unknown. */
export function originalLine(row: number, line: number, map: JavaMap): number {
  if (!hasFlag(map, row, 'original')) return line;
  const { first, originalFirst, originalLast } = map.methods;
  return Math.min((originalFirst[row] ?? 0) + line - (first[row] ?? 0), originalLast[row] ?? 0);
}

/** A symbol whose method the map does not list may still name classes that it does. */
export function withRealTypes(symbol: string, map: JavaMap): string {
  const sent = parseSignature(symbol);
  return sent ? signatureText(realSignature(sent, map)) : symbol;
}

function chainsNamed(classRow: number, name: string, map: JavaMap): Chain[] {
  const { methodsEnd } = map.classes;
  const end = methodsEnd[classRow] ?? 0;
  const nameAt = (row: number): string => textAt(map, map.methods.obfuscated, row);
  const start = firstIndex(methodsEnd[classRow - 1] ?? 0, end, (row) => nameAt(row) >= name);

  const chains: Chain[] = [];
  for (let row = start, innermost = start; row < end && nameAt(row) === name; row++) {
    if (hasFlag(map, row, 'inlined')) continue;
    chains.push({ innermost, outermost: row });
    innermost = row + 1;
  }
  return chains;
}

/** The return type plays no part: it cannot tell overloads apart. */
function withParameters(chains: Chain[], { parameters }: Signature, map: JavaMap): Chain[] {
  const list = `(${parameters.join(', ')})`;
  return chains.filter(({ outermost }) => textAt(map, map.methods.signature, outermost).endsWith(list));
}

function realSignature({ returns, name, parameters }: Signature, map: JavaMap): Signature {
  const real = (type: string): string => type.replace(/^[^[]+/, (element) => resolveJavaClassName(element, map));
  return { returns: real(returns), name, parameters: parameters.map(real) };
}

/** Innermost first. */
export function rowsOf({ innermost, outermost }: Chain): number[] {
  const inlined = Math.min(outermost - innermost, MAX_INLINE_DEPTH);
  return [...Array.from({ length: inlined }, (_, depth) => innermost + depth), outermost];
}
