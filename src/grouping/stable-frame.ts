import type { Frame } from '@/src/report/report';
import { methodName } from '@/src/report/signature';
import { relativeTo } from './root';
import { stableFile } from './stable-file';
import { stableClassName, stableSymbol, type Language } from './stable-symbol';

/** Grouping reads this much of a path or name, which bounds the work of its patterns. */
export const MAX_NAME_LENGTH = 400;

/** What a frame adds to a bug's key. */
export interface StableFrame {
  file: string | null;
  symbol: string | null;
}

// Proxies, accessors and lambda classes only pass a call on, and come and go with the compiler and the JVM.
const GENERATED_CLASS =
  /\$\$(Lambda|\w*Synthetic|\w*CGLIB|_jvst|_Weld)|\$(Proxy\d|HibernateProxy|ByteBuddy|MockitoMock)|Generated\w*Accessor\d/;
const GENERATED_METHOD = /^(access\$|\$r8\$lambda\$|-\$\$Nest\$|CGLIB\$)/;

/** Null for a frame with no lasting name, such as the one behind "Script error." or a bare address. */
export function stableFrame(frame: Frame, root: string | null): StableFrame | null {
  const path = bounded(relativeTo(root, frame.file ?? ''));
  const module = bounded(frame.module);
  // A Java map gives a whole signature, where a build that is not obfuscated sends the name alone.
  const symbol = bounded(module ? methodName(frame.symbol ?? '') : frame.symbol);
  if (GENERATED_CLASS.test(module) || GENERATED_METHOD.test(symbol)) return null;

  const file = stableFile(path);
  const name = stableSymbol(symbol, languageOf(frame, file));
  if (!file && !name) return null;
  return { file: file || null, symbol: [stableClassName(module), name].filter(Boolean).join('.') || null };
}

/**
 * Code is loaded at another address in each process, but always moved by whole pages of 4 KiB or more.
 * So the last three hexadecimal digits of an address hold for as long as the build does.
 */
export function stableAddress({ address }: Frame): StableFrame | null {
  if (!address || Number(address) === 0) return null;
  return { file: null, symbol: `0x…${address.slice(2).padStart(3, '0').slice(-3).toLowerCase()}` };
}

export function isHostedScript({ stage, file = '' }: Frame): boolean {
  return stage === 'hosted' || (stage === undefined && /^(https?|blob):/.test(file));
}

function languageOf(frame: Frame, file: string): Language {
  if (isHostedScript(frame)) return 'hosted';
  if (/\.([cm]?[jt]sx?|vue|svelte|coffee)$/.test(file)) return 'script';
  return /\.(rb|rake|ru|erb|haml|slim|jbuilder)$|^<internal:|^(bin|script|exe)\//.test(file) ? 'ruby' : 'other';
}

/** The reason is stored as JSON, where PostgreSQL refuses the half of a surrogate pair that a cut may leave. */
export function bounded(name = ''): string {
  return name.slice(0, MAX_NAME_LENGTH).toWellFormed();
}
