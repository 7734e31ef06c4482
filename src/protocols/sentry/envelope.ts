import { parseBody } from '@/src/http/body';
import { Refusal } from '@/src/http/refusal';
import { asInteger } from '@/src/protocols/numbers';
import { MAX_REPORT_BYTES } from '@/src/report/limits';
import { isObject, type JsonObject } from '@/src/report/values';
import { MAX_ENVELOPE_EVENTS, MAX_ENVELOPE_ITEMS, MAX_HEADER_LINE_BYTES } from './limits';
import { textIn } from './loose';

const NEWLINE = 0x0a;
const BLANKS = new Set<number | undefined>(Buffer.from(' \t\r\n'));

export interface Envelope {
  header: JsonObject;
  events: JsonObject[];
  /** The type of each item that is not an event. */
  others: string[];
}

/** A fault costs the rest of the envelope, and refuses it only if no event has come before. */
export function readEnvelope(body: Buffer): Envelope {
  const cursor = new Cursor(body);
  const envelope: Envelope = { header: cursor.header("The envelope's first line"), events: [], others: [] };
  let eventBytes = 0;
  try {
    for (let item = 1; cursor.skipBlankLines(); item++) {
      if (item > MAX_ENVELOPE_ITEMS) throw malformed(`It has more than ${MAX_ENVELOPE_ITEMS} items.`);
      const { type: sentType, length = null } = cursor.header(`The header of item ${item}`);
      const type = textIn(sentType)?.trim().toLowerCase() ?? '';
      const payload = length === null ? cursor.line() : cursor.bytes(asInteger(length), item);
      if (type !== 'event') {
        envelope.others.push(type);
        continue;
      }
      if (envelope.events.length === MAX_ENVELOPE_EVENTS) {
        throw malformed(`It has more than ${MAX_ENVELOPE_EVENTS} events.`);
      }
      envelope.events.push(parseEvent(payload, eventBytes));
      eventBytes += payload.length;
    }
  } catch (error) {
    if (!(error instanceof Refusal) || envelope.events.length === 0) throw error;
    envelope.others.push('unreadable');
  }
  return envelope;
}

/** The events of one request share the size of one report, which bounds how long a request holds up the process. */
export function parseEvent(payload: Buffer, bytesBefore = 0): JsonObject {
  if (bytesBefore + payload.length > MAX_REPORT_BYTES) {
    throw new Refusal(413, 'too_large', `The event is larger than ${MAX_REPORT_BYTES / 2 ** 20} MiB.`);
  }
  const event = parseBody(payload, null);
  if (isObject(event)) return event;
  throw new Refusal(422, 'invalid_event', 'The event is not a JSON object.');
}

function malformed(cause: string): Refusal {
  return new Refusal(400, 'invalid_envelope', `The envelope is malformed. ${cause}`);
}

/** Lengths count bytes, so the body is cut up before any of it is read as text. */
class Cursor {
  private at = 0;

  constructor(private readonly body: Buffer) {}

  line(): Buffer {
    const found = this.body.indexOf(NEWLINE, this.at);
    const line = this.body.subarray(this.at, found === -1 ? undefined : found);
    this.at += line.length + 1;
    return line;
  }

  header(name: string): JsonObject {
    const line = this.line();
    if (line.length > MAX_HEADER_LINE_BYTES) throw malformed(`${name} is longer than ${MAX_HEADER_LINE_BYTES} bytes.`);
    try {
      return parseEvent(line);
    } catch {
      throw malformed(`${name} is not a JSON object.`);
    }
  }

  bytes(length: number | undefined, item: number): Buffer {
    if (length === undefined || length < 0) throw malformed(`The length of item ${item} is not a count of bytes.`);
    const payload = this.body.subarray(this.at, this.at + length);
    if (payload.length < length) throw malformed(`Item ${item} has ${payload.length} of its ${length} bytes.`);
    this.at += length;
    if (this.at < this.body.length && !this.isAtBlank()) {
      throw malformed(`Item ${item} goes on after its ${length} bytes. A length counts bytes, not characters.`);
    }
    return payload;
  }

  /** Gives whether anything follows. */
  skipBlankLines(): boolean {
    while (this.isAtBlank()) this.at++;
    return this.at < this.body.length;
  }

  private isAtBlank(): boolean {
    return BLANKS.has(this.body[this.at]);
  }
}
