import { once } from 'node:events';
import http, { type IncomingMessage } from 'node:http';
import https from 'node:https';
import { isIP, type LookupFunction } from 'node:net';
import { z } from 'zod';
import { errorMessage } from '@/src/config/start-error';
import { pastedText } from '@/src/http/pasted';
import { oneLine } from '@/src/report/text';
import { checkedAddress, isRefusedAddress, PrivateAddressError } from './guard';
import { askedWaitMs } from './retry-after';

export const REQUEST_TIMEOUT_MS = 10_000;
export const MAX_REDIRECTS = 3;
export const MAX_URL_LENGTH = 2048;
const MAX_REPLY_BYTES = 1024 * 1024;
/** Of what another server says in refusing. */
export const QUOTED_CHARACTERS = 300;

/** An address that a user may have Marrow call. */
export const outboundUrlSchema = pastedText
  .max(MAX_URL_LENGTH)
  .pipe(z.url({ protocol: /^https?$/, error: 'must be an http or https address' }))
  .refine(
    (url) => !URL.canParse(url) || !isRefusedAddress(new URL(url).hostname),
    'is a private address, which Marrow reaches only if MARROW_OUTBOUND_ALLOW names it',
  );

/** Another server did not take something. The message names the cause, and has no secret in it. */
export class OutboundError extends Error {
  constructor(
    message: string,
    /** `passing` is for what may go better later; `waitMs` is the least that the server has asked to wait. */
    readonly outlook: { passing: boolean; status?: number; waitMs?: number },
  ) {
    super(message);
  }
}

interface Sending {
  headers?: Record<string, string>;
  /** JSON. Without it, the request is a GET. */
  body?: string;
}

/** Gives the text of a 2xx reply, and otherwise throws an `OutboundError`. */
export async function request(address: string, { headers = {}, body }: Sending): Promise<string> {
  const signal = AbortSignal.timeout(REQUEST_TIMEOUT_MS);
  const { origin } = new URL(address);
  try {
    for (let url = new URL(address), redirects = 0; ; redirects++) {
      const { authorization, ...forAnybody } = headers;
      const reply = await send(url, { headers: url.origin === origin ? headers : forAnybody, body }, signal);
      const text = await readStart(reply);
      const { statusCode: status = 0, headers: answered } = reply;
      if (status >= 200 && status < 300) return text;
      // Any other redirect asks for a GET, which would deliver nothing.
      const next =
        [307, 308].includes(status) && redirects < MAX_REDIRECTS && URL.parse(answered.location ?? ':', url.href);
      if (!next || ![url.protocol, 'https:'].includes(next.protocol)) throw refused(reply, text);
      url = next;
    }
  } catch (error) {
    if (error instanceof OutboundError) throw error;
    const cause = signal.aborted ? `No answer within ${REQUEST_TIMEOUT_MS / 1000} seconds.` : errorMessage(error);
    throw new OutboundError(cause, { passing: !(error instanceof PrivateAddressError) });
  }
}

async function send(url: URL, { headers, body }: Sending, signal: AbortSignal): Promise<IncomingMessage> {
  const address = await checkedAddress(url.hostname);
  const lookup: LookupFunction = (_host, { all }, found) =>
    all ? found(null, [{ address, family: isIP(address) }]) : found(null, address, isIP(address));
  const sending = (url.protocol === 'https:' ? https : http).request(url, {
    method: body === undefined ? 'GET' : 'POST',
    headers: {
      'user-agent': 'Marrow',
      accept: 'application/json',
      ...(body && { 'content-type': 'application/json' }),
      ...headers,
    },
    // A kept connection could be to an address that was checked for another request.
    agent: false,
    lookup,
    signal,
  });
  const [reply] = (await once(
    sending.end(body).on('error', () => undefined),
    'response',
  )) as [IncomingMessage];
  return reply;
}

async function readStart(reply: IncomingMessage): Promise<string> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of reply as AsyncIterable<Buffer>) {
    chunks.push(chunk);
    if ((size += chunk.length) > MAX_REPLY_BYTES) break;
  }
  return Buffer.concat(chunks).toString();
}

function refused({ statusCode: status = 0, headers }: IncomingMessage, text: string): OutboundError {
  const cause = status < 400 ? 'a redirect that Marrow does not follow' : oneLine(text, QUOTED_CHARACTERS);
  return new OutboundError(`HTTP ${status}${cause && `: ${cause}`}`, {
    status,
    passing: status === 429 || status >= 500,
    waitMs: askedWaitMs(headers['retry-after']),
  });
}
