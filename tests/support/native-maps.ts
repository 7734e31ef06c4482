// Symbol tables and Java maps without a server, and the output of the real tools in tests/fixtures.
import fs from 'node:fs';
import { fileURLToPath } from 'node:url';
import { readDeobfuscationUpload } from '@/src/protocols/squash/deobfuscation';
import { pack } from '@/src/protocols/squash/packed';
import { readSymbolicationUpload } from '@/src/protocols/squash/symbolication';
import type { Frame } from '@/src/report/report';
import type { JsonObject } from '@/src/report/values';
import { loadJavaMap } from '@/src/symbols/java/map';
import { OversizedMap, UnreadableMap } from '@/src/symbols/maps';
import { resolveNativeFrames } from '@/src/symbols/native/resolve';
import { loadSymbolTable, type SymbolTable } from '@/src/symbols/native/table';
import { recordings } from './squash';

export const fixturePath = (name: string) => fileURLToPath(new URL(`../fixtures/${name}`, import.meta.url));
export const fixture = (name: string) => fs.readFileSync(fixturePath(name), 'utf8');
export const recordedBody = (name: string) => JSON.parse(recordings.find((each) => each.name === name)!.body);

export function javaMapOf(fields: JsonObject) {
  return loadJavaMap(readDeobfuscationUpload({ environment: 'production', build: '7', ...fields })[0]!.data);
}

export const proguardMapOf = (text: string) => javaMapOf({ mapping: pack(text) });

export function tableOf(symbolication: JsonObject) {
  return loadSymbolTable(readSymbolicationUpload({ symbolication })[0]!.data);
}

export function framesAt(table: SymbolTable, address: number | bigint) {
  return resolveNativeFrames([{ address: `0x${address.toString(16)}` }], 'any', table);
}

/** The exception and frames in what the JVM printed when this build crashed. */
export function javaCrash(build: string) {
  const text = fixture(`java/${build}/stack.txt`);
  const frames = [...text.matchAll(/at (\S+)\.([^.]+)\((?:(\S+):(\d+)|Unknown Source)\)/g)].map(
    ([, module, symbol, file, line]): Frame => ({ module, symbol, ...(file && { file, line: Number(line) }) }),
  );
  return { className: /"main" (\S+):/.exec(text)![1]!, frames };
}

/** Null for a map that is turned down with a cause. Any other error is a fault. */
export function unlessUnreadable<Result>(read: () => Result) {
  try {
    return read();
  } catch (error) {
    if (error instanceof UnreadableMap || error instanceof OversizedMap) return null;
    throw error;
  }
}
