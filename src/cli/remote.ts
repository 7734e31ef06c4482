// The client of the commands that talk to a server. They need no database and no data folder.
import { setTimeout as sleep } from 'node:timers/promises';
import { InvalidArgumentError, Option } from 'commander';
import { errorMessage } from '@/src/config/start-error';
import { askedWaitMs } from '@/src/outbound/retry-after';
import { oneLine } from '@/src/report/text';
import { isObject, type Json, type JsonObject } from '@/src/report/values';

const MAX_ATTEMPTS = 5;
const DEFAULT_RETRY_SECONDS = 2;
const MAX_RETRY_SECONDS = 60;
const REQUEST_TIMEOUT_SECONDS = 300;
const MAX_CAUSE_LENGTH = 2000;
const BUSY_STATUSES = [429, 503];
/** These are about one body. Any other failure would meet the next request too. */
const BAD_BODY_STATUSES = [413, 422];

export interface RemoteOptions {
  url: string;
  key: string;
}

export const urlOption = new Option('--url <url>', "the server's address")
  .env('MARROW_URL')
  .argParser(parseAddress)
  .makeOptionMandatory();

export const keyOption = new Option('--key <key>', 'a key of the project that may upload')
  .env('MARROW_KEY')
  .makeOptionMandatory();

/** A request that did not succeed. The message is one line that names the cause. */
export class RemoteError extends Error {
  constructor(
    message: string,
    /** Whether the server turned down this body, and may well take another. */
    readonly aboutBody = false,
    /** The code of the server's refusal. */
    readonly code?: Json,
  ) {
    super(message);
  }
}

/** Posts to `/api/1.0/NAME` and gives the reply. `body` carries the key; `label` names it in the progress on stderr. */
export async function post(
  { url }: Pick<RemoteOptions, 'url'>,
  name: string,
  body: object,
  label: string,
): Promise<JsonObject> {
  const json = JSON.stringify(body);
  console.error(`Sending ${label} (${Math.ceil(Buffer.byteLength(json) / 1024).toLocaleString('en')} KiB)`);
  for (let attempt = 1; ; attempt++) {
    const { response, reply } = await send(url, name, json);
    if (response.ok && reply) return reply;
    const seconds = attempt < MAX_ATTEMPTS ? retryDelay(response) : null;
    if (seconds === null) throw failure(url, response, reply);
    console.error(`The server is busy (${response.status}). Trying again in ${seconds} s.`);
    await sleep(seconds * 1000);
  }
}

function parseAddress(text: string): string {
  const url = URL.canParse(text) ? new URL(text) : null;
  if (!url || !/^https?:$/.test(url.protocol)) {
    throw new InvalidArgumentError('It must be an http or https address, such as https://errors.example.com.');
  }
  return url.origin + url.pathname.replace(/\/$/, '');
}

async function send(
  url: string,
  name: string,
  body: string,
): Promise<{ response: Response; reply: JsonObject | null }> {
  try {
    const response = await fetch(`${url}/api/1.0/${name}`, {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body,
      // Following one would hand the key to another address, or turn the request into a GET.
      redirect: 'manual',
      signal: AbortSignal.timeout(REQUEST_TIMEOUT_SECONDS * 1000),
    });
    return { response, reply: parseReply(await response.text()) };
  } catch (error) {
    const cause = error instanceof Error ? (error.cause ?? error) : error;
    throw new RemoteError(`Cannot reach ${url} (${oneLine(errorMessage(cause), MAX_CAUSE_LENGTH)}).`);
  }
}

/** Null for what did not come from Marrow, such as a proxy's page. */
function parseReply(text: string): JsonObject | null {
  try {
    const reply = JSON.parse(text || '{}') as Json;
    return isObject(reply) ? reply : null;
  } catch {
    return null;
  }
}

/** Null when waiting is of no use, or would take too long. */
function retryDelay({ status, headers }: Response): number | null {
  if (!BUSY_STATUSES.includes(status)) return null;
  const waitMs = askedWaitMs(headers.get('retry-after'));
  const seconds = waitMs === undefined ? DEFAULT_RETRY_SECONDS : Math.ceil(waitMs / 1000);
  return seconds > MAX_RETRY_SECONDS ? null : seconds;
}

function failure(url: string, { status, headers }: Response, reply: JsonObject | null): RemoteError {
  const aboutBody = BAD_BODY_STATUSES.includes(status);
  const { message, code } = isObject(reply?.error) ? reply.error : {};
  if (typeof message === 'string') {
    return new RemoteError(`The server refused (${status}): ${oneLine(message, MAX_CAUSE_LENGTH)}`, aboutBody, code);
  }
  const location = headers.get('location');
  if (location) return new RemoteError(`${url} redirects to ${location}. Give Marrow's own address as --url.`);
  return new RemoteError(`${url} answered ${status}, but not as Marrow does. Check --url and any proxy.`, aboutBody);
}
