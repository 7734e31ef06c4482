import { isUtf8 } from 'node:buffer';
import { errorMessage } from '@/src/config/start-error';
import { decodeText } from '@/src/http/decode';
import { cleanText } from '@/src/report/text';
import type { Json } from '@/src/report/values';
import { UnreadableMap } from '../maps';

/** Servers put this line before a map so that no other site can run it as a script. */
const XSSI_PREFIX = /^\)\]\}'?[^\n\r{]*/;

export function parseMapJson(data: Uint8Array): Json {
  const text = decodeText(Buffer.from(data.buffer, data.byteOffset, data.byteLength), null);
  // Which code page it is cannot be told, and a guess would garble paths and names.
  const garbled = isUtf8(data) ? -1 : text.indexOf('\uFFFD');
  if (garbled >= 0) throw unreadable(`it is not UTF-8, at character ${garbled + 1}`);
  try {
    return JSON.parse(text.replace(XSSI_PREFIX, '')) as Json;
  } catch (error) {
    throw unreadable(`it is not JSON (${cleanText(errorMessage(error)).replace(/\s+/g, ' ')})`);
  }
}

export function unreadable(cause: string): UnreadableMap {
  return new UnreadableMap(`The source map cannot be read: ${cause}.`);
}
