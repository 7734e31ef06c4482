import type { FrameOrder } from '@/src/clients/client';
import { asHex } from '@/src/protocols/numbers';
import { asList, Parts } from '@/src/protocols/parts';
import type { Thread } from '@/src/report/report';
import { isEmpty, isObject, type Json, type JsonObject } from '@/src/report/values';
import { readFrame } from './frames';

type Register = Thread['registers'][number];

/** Reads `backtraces`. Whatever in it makes no sense is added to `unread`. */
export function readThreads(sent: Json | undefined, order: FrameOrder, unread: Json[]): Thread[] {
  const threads = asList(sent).flatMap((each) => readThread(each, order, unread) ?? []);
  const faulted =
    threads.find((thread) => thread.faulted) ?? threads.find((thread) => thread.frames.length > 0) ?? threads[0];
  return threads.map((thread) => ({ ...thread, faulted: thread === faulted }));
}

function readThread(sent: Json, order: FrameOrder, unread: Json[]): Thread | null {
  const named = Array.isArray(sent) ? nameLegacyParts(sent) : sent;
  if (!isObject(named) || !isThread(named)) {
    unread.push(sent);
    return null;
  }
  const { backtrace, ...rest } = named;
  const frames = asList(backtrace).flatMap((each) => readFrame(each, unread) ?? []);
  const parts = new Parts();
  const thread = {
    name: parts.text(rest.name) ?? null,
    faulted: parts.flag(rest.faulted) ?? false,
    frames: order === 'outermost_first' ? frames.reverse() : frames,
    registers: pairsOf(rest.registers).flatMap((pair) => {
      const register = parts.read(pair, asRegister);
      return register ? [register] : [];
    }),
  };
  if (!parts.allRead) unread.push(rest);
  return thread;
}

function nameLegacyParts([name = null, faulted = null, backtrace, ...more]: Json[]): JsonObject | null {
  return Array.isArray(backtrace) && more.length === 0 ? { name, faulted, backtrace } : null;
}

function isThread(sent: JsonObject): boolean {
  return Array.isArray(sent.backtrace) || (isEmpty(sent.backtrace) && ('backtrace' in sent || 'faulted' in sent));
}

/** The guide has registers as a map; Cocoa sends pairs. */
function pairsOf(registers: Json | undefined): Json[] {
  return isObject(registers) ? Object.entries(registers) : asList(registers);
}

function asRegister(pair: Json): Register | undefined {
  const [name, value = null] = Array.isArray(pair) && pair.length === 2 ? pair : [];
  const hex = asHex(value);
  return typeof name === 'string' && hex ? [name, hex] : undefined;
}
