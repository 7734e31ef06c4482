import { asHex, asInteger } from '@/src/protocols/numbers';
import { Parts } from '@/src/protocols/parts';
import type { Frame, Thread } from '@/src/report/report';
import { isEmpty, isObject, type Json, type JsonObject } from '@/src/report/values';
import type { Images } from './images';
import { objectIn, present, textIn, type Loose } from './loose';
import { namesByModule } from './platform';

/** What reading a part of an event needs to know of the whole. */
export interface Reading {
  loose: Loose;
  client: string;
  images: Images;
}

/** A script that a page or an app loaded, and that a source map may be for. */
const LOADED_SCRIPT = /^(https?|app|blob|file|capacitor|[a-z-]{1,20}-extension):/;
const SYSTEM_BINARY = /^(\/(System|usr\/lib|lib(64)?|system|apex|vendor)\/|[a-z]:\\Windows\\)/i;
const NO_NAME = new Set(['?', '<anonymous>', '<unknown>', '<redacted>']);

export function readStack(sent: Json | undefined, reading: Reading): Omit<Thread, 'name' | 'faulted'> {
  const { frames, registers } = Array.isArray(sent) ? { frames: sent } : reading.loose.map('stacktrace', sent);
  const innermostFirst = reading.loose.list('stacktrace', frames).toReversed();
  const locals = innermostFirst.map(({ vars }) =>
    isEmpty(vars) ? null : isObject(vars) ? vars : { vars: vars ?? null },
  );
  return {
    frames: innermostFirst.map((frame) => readFrame(frame, reading)),
    ...(locals.some(Boolean) && { locals }),
    registers: Object.entries(objectIn(registers)).flatMap(([name, sentValue]) => {
      const value = asHex(sentValue);
      return value ? [[name, value]] : [];
    }),
  };
}

function readFrame(sent: JsonObject, { loose, client, images }: Reading): Frame {
  const parts = new Parts();
  const [whole, short] = [parts.text(sent.abs_path), parts.text(sent.filename)];
  const debugId = images.debugIdOf(whole) ?? images.debugIdOf(short);
  const isScript =
    debugId !== undefined || (['javascript', 'node'].includes(client) && LOADED_SCRIPT.test(whole ?? short ?? ''));
  const binary = parts.text(sent.package);
  const inApp = parts.flag(sent.in_app) ?? (SYSTEM_BINARY.test(binary ?? '') ? false : undefined);
  // The short path of the application's own file is the one that its repository has, unless it is a bare name.
  const file = !isScript && inApp && short?.includes('/') ? short : (whole ?? short);
  const symbol = parts.text(sent.function) ?? parts.text(sent.raw_function) ?? parts.text(sent.symbol);
  const line = positive(parts.read(sent.lineno, asInteger));
  const address = parts.read(sent.instruction_addr, asHex);
  const frame: Frame = present({
    file,
    line,
    column: positive(parts.read(sent.colno, asInteger)),
    symbol: symbol && NO_NAME.has(symbol) ? undefined : symbol,
    module: namesByModule(client) ? parts.text(sent.module) : binaryName(file ? undefined : binary),
    // .NET counts its addresses from the start of each method, which says nothing by itself.
    address: address && isEmpty(sent.addr_mode) && client !== 'dotnet' ? images.unslid(address) : undefined,
    stage: isScript ? 'hosted' : undefined,
    debugId,
    source: line === undefined ? undefined : readSource(sent, line),
    // Browser SDKs say this of every frame, so the client's library paths know better.
    inApp: inApp && client === 'javascript' ? undefined : inApp,
  });
  if (!parts.allRead) loose.skip('stacktrace', sent);
  return frame;
}

function positive(number: number | undefined): number | undefined {
  return number !== undefined && number > 0 ? number : undefined;
}

function binaryName(path: string | undefined): string | undefined {
  return path?.slice(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
}

function readSource({ pre_context, context_line, post_context }: JsonObject, line: number): Frame['source'] {
  if (typeof context_line !== 'string') return undefined;
  const linesOf = (sent: Json | undefined): string[] =>
    (Array.isArray(sent) ? sent : []).map((each) => (typeof each === 'string' ? each : (textIn(each) ?? '')));
  const before = linesOf(pre_context);
  before.splice(0, before.length - (line - 1));
  // Ruby leaves the line breaks on.
  const lines = [...before, context_line, ...linesOf(post_context)].map((text) =>
    text.endsWith('\n') ? text.replace(/\r?\n$/, '') : text,
  );
  return { firstLine: line - before.length, lines };
}
