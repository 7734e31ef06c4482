import { parseJson } from '@/src/report/json';
import type { Json } from '@/src/report/values';
import { MAX_BRACKET_DEPTH, MAX_MAP_BYTES } from '@/src/symbols/limits';
import { OversizedMap, UnreadableMap } from '@/src/symbols/maps';
import { unpack } from './packed';
import { parseRubyYaml } from './ruby-yaml';

const STARTS_AS_JSON = /^\s*[[{]/;

/** Reads the packed fields of one upload, which share its limit on size. */
export class PackedFields {
  private remaining = MAX_MAP_BYTES;

  text(packed: Json | undefined, name: string): string {
    if (typeof packed !== 'string') throw new UnreadableMap(`${name} must be a string of base64.`);
    try {
      const bytes = unpack(packed, name, this.remaining);
      this.remaining -= bytes.length;
      return decode(bytes);
    } catch (error) {
      if (!(error instanceof OversizedMap)) throw error;
      throw new OversizedMap(`With ${name}, the upload is larger than ${MAX_MAP_BYTES / 2 ** 20} MiB once inflated.`);
    }
  }

  /** Squash's tools write YAML, and its guide asks for JSON. */
  document(packed: Json | undefined, name: string): Json {
    const text = this.text(packed, name);
    if (!STARTS_AS_JSON.test(text)) return parseRubyYaml(text, name);
    try {
      return parseJson(text, MAX_BRACKET_DEPTH);
    } catch (error) {
      const cause = error instanceof SyntaxError ? error.message : `it nests more than ${MAX_BRACKET_DEPTH} deep`;
      throw new UnreadableMap(`${name} is not readable JSON: ${cause}.`);
    }
  }
}

/** UTF-8, unless a byte-order mark says UTF-16, as it does in a file that PowerShell has written. */
function decode(bytes: Buffer): string {
  const mark = bytes.toString('hex', 0, 2);
  return new TextDecoder(mark === 'fffe' ? 'utf-16le' : mark === 'feff' ? 'utf-16be' : 'utf-8').decode(bytes);
}
