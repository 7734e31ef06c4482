import { asHex, asInteger } from '@/src/protocols/numbers';
import { Parts } from '@/src/protocols/parts';
import type { Frame } from '@/src/report/report';
import { isEmpty, isObject, type Json, type JsonObject } from '@/src/report/values';

const SCRIPT_TYPE_PREFIX = 'js:';
const HOSTED_TYPES = ['minified', '_JS_ASSET_'];
const UNKNOWN_SYMBOL = '?';

/** A frame is known by having one of these keys, whatever its `type` says. */
const PLACES = ['file', 'url', 'symbol', 'class_name', 'class', 'address'];

/** What each position of a legacy array means, by the mark in its first. */
const MARKED_ARRAYS = new Map<Json | undefined, string[]>([
  ['_RETURN_ADDRESS_', ['type', 'address']],
  ['_JAVA_', ['type', 'file', 'line', 'symbol', 'class_name']],
  ['_JS_ASSET_', ['type', 'url', 'line', 'column', 'symbol', 'context']],
]);
const PLAIN_ARRAY = ['file', 'line', 'symbol'];

/** Reads what it can of a frame. If that is not all of it, the frame as sent is added to `unread`. */
export function readFrame(sent: Json, unread: Json[]): Frame | null {
  const named = Array.isArray(sent) ? nameLegacyParts(sent) : sent;
  if (!isObject(named) || !PLACES.some((key) => key in named)) {
    unread.push(sent);
    return null;
  }
  const parts = new Parts();
  const frame = frameFrom(named, parts);
  // `context` does not say which line it starts at, so it cannot be shown as the frame's source.
  if (!parts.allRead || !isEmpty(named.context)) unread.push(sent);
  return frame;
}

function nameLegacyParts(sent: Json[]): JsonObject | null {
  const keys = MARKED_ARRAYS.get(sent[0]) ?? PLAIN_ARRAY;
  if (sent.length === 0 || sent.length > keys.length) return null;
  const named: JsonObject = {};
  keys.forEach((key, index) => (named[key] = sent[index] ?? null));
  return named;
}

function frameFrom(sent: JsonObject, parts: Parts): Frame {
  const file = parts.text(sent.file ?? sent.url);
  const line = parts.read(sent.line, asInteger) ?? 0;
  const column = parts.read(sent.column, asInteger) ?? -1;
  const symbol = parts.text(sent.symbol);
  const module = parts.text(sent.class_name ?? sent.class);
  const address = parts.read(sent.address, asHex);
  const stage = stageOf(parts.text(sent.type) ?? '');
  const inApp = parts.flag(sent.in_app);

  const frame: Frame = {};
  if (file) frame.file = file;
  // Java marks an unknown line with -1 or -2, and a browser with 0.
  if (line > 0) frame.line = line;
  if (line > 0 && column >= 0) frame.column = column;
  if (symbol && symbol !== UNKNOWN_SYMBOL) frame.symbol = symbol;
  if (module) frame.module = module;
  if (address) frame.address = address;
  if (stage) frame.stage = stage;
  if (inApp !== undefined) frame.inApp = inApp;
  return frame;
}

function stageOf(type: string): string | undefined {
  if (HOSTED_TYPES.includes(type)) return 'hosted';
  return type.startsWith(SCRIPT_TYPE_PREFIX) ? type.slice(SCRIPT_TYPE_PREFIX.length) : undefined;
}
