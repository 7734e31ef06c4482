import { MAX_TRACE_TEXT_LENGTH } from '@/src/report/limits';
import { UNKNOWN, type Frame, type Unresolved } from '@/src/report/report';
import { methodName } from '@/src/report/signature';
import { cutText } from '@/src/report/text';
import { textAt } from '../columns';
import { MAX_CANDIDATES } from '../limits';
import { findClass, type FoundClass } from './classes';
import { looksObfuscated } from './looks-obfuscated';
import type { JavaMap } from './map';
import { findChains, hasFlag, originalLine, rowsOf, withRealTypes, type Chain } from './methods';

/** Which methods share a short name changes with each build, so none of their names may reach a bug's key. */
const UNDECIDED = '?';

/** Gives Java frames their real class, file, method and line. Inlined calls become frames of their own. */
export function resolveJavaFrames(frames: Frame[], build: string | undefined, map: JavaMap | null): Frame[] {
  const unresolved: Unresolved = map ? { reason: 'classNotMapped' } : { reason: 'noJavaMap', build: build ?? UNKNOWN };
  let lineInOutline: number | undefined;

  return frames.flatMap((frame, index): Frame | Frame[] => {
    const calleeLine = lineInOutline;
    lineInOutline = undefined;
    if (!frame.module || frame.address || frame.stage) return frame;
    const found = map && findClass(frame.module, map);
    if (!found) return looksObfuscated(frame) ? { ...frame, unresolved } : frame;

    const { chains, exact, line } = locate(frame, found, calleeLine, map);
    const [chain] = chains;
    if (!chain) return inClass(found, frame.line, withRealTypes(frame.symbol ?? '', map));
    const candidates = [...new Set(chains.map(({ outermost }) => textAt(map, map.methods.signature, outermost)))];
    if (candidates.length > 1) return undecided(found, frame.line, candidates);

    if (hasFlag(map, chain.outermost, 'outline') && index < frames.length - 1) {
      lineInOutline = line;
      return [];
    }
    const rows = exact ? rowsOf(chain) : [chain.outermost];
    // What the compiler wrote comes and goes between builds. It stays only if the error was thrown in it.
    const written = rows.filter((row) => !hasFlag(map, row, 'synthesized'));
    return (written.length === 0 && index === 0 ? rows : written).map((row) =>
      inMethod(row, exact ? originalLine(row, line, map) : line, map),
    );
  });
}

/** The caller of an outline has one line for the call. Its real line follows from the line in the outline. */
function locate(
  { symbol = '', line = 0 }: Frame,
  { row }: FoundClass,
  lineInOutline: number | undefined,
  map: JavaMap,
): { chains: Chain[]; exact: boolean; line: number } {
  if (row === null) return { chains: [], exact: false, line };
  const direct = findChains(row, symbol, line, map);
  const call = direct.exact ? direct.chains[0] : undefined;
  const real = call && map.outlineLines.get(call.outermost)?.get(lineInOutline ?? -1);
  return real === undefined ? { ...direct, line } : { ...findChains(row, symbol, real, map), line: real };
}

function undecided(found: FoundClass, line: number | undefined, candidates: string[]): Frame {
  const [name = UNDECIDED, ...others] = new Set(candidates.map(methodName));
  const frame = inClass(found, line, others.length === 0 ? name : UNDECIDED);
  return { ...frame, candidates: candidates.slice(0, MAX_CANDIDATES) };
}

function inMethod(row: number, line: number, map: JavaMap): Frame {
  const { owner, file, signature } = map.methods;
  return inClass({ name: textAt(map, owner, row), file: textAt(map, file, row) }, line, textAt(map, signature, row));
}

function inClass({ name, file }: Omit<FoundClass, 'row'>, line: number | undefined, symbol: string): Frame {
  const frame: Frame = { file, module: cutText(name, MAX_TRACE_TEXT_LENGTH) };
  if (line) frame.line = line;
  if (symbol) frame.symbol = cutText(symbol, MAX_TRACE_TEXT_LENGTH);
  return frame;
}
