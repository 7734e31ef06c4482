import type { JsonObject } from '@/src/report/values';

export interface Call {
  place: string;
  line: number;
  symbol: string;
}

/** Reads a trace as the stories write it: `place:line symbol` on each line, innermost first. */
export function readTrace(trace: string): Call[] {
  return Array.from(trace.matchAll(/^ *(\S+?)(?::(\d+))? (.+)$/gm), ([, place = '', line = 0, symbol = '']) => ({
    place,
    line: Number(line),
    symbol,
  }));
}

/** The `backtraces` of a client that sends one thread. */
export function soleThread(name: string, backtrace: JsonObject[]): JsonObject[] {
  return [{ name, faulted: true, backtrace }];
}
