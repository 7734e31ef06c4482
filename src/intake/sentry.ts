import { settings } from '@/src/config/settings';
import { readBody } from '@/src/http/body';
import { clientAddress } from '@/src/http/client-address';
import { CORS_HEADERS } from '@/src/http/cors';
import type { Incoming, Reply } from '@/src/http/exchange';
import { Refusal } from '@/src/http/refusal';
import { asResponse, errorReply } from '@/src/http/respond';
import { keyOfRequest, requireKey } from '@/src/protocols/sentry/credentials';
import type { Envelope } from '@/src/protocols/sentry/envelope';
import { readEvent } from '@/src/protocols/sentry/event';
import { MAX_ENVELOPE_BYTES } from '@/src/protocols/sentry/limits';
import { textIn } from '@/src/protocols/sentry/loose';
import { headersToPause, kindOfItem } from '@/src/protocols/sentry/unstored';
import type { Report } from '@/src/report/report';
import { acceptReport } from './accept';
import { admit, recognise, type IntakeProject } from './admit';
import { countUnstored } from './counts';
import type { Receipt } from './receipt';
import { noteRefusal, type Sender } from './refusals';

const MAX_ERROR_HEADER_LENGTH = 200;

type Read = (body: Buffer, contentType: string | null) => Envelope | Promise<Envelope>;

/** A route that Sentry's SDKs post to, given how to read its body. */
export function sentryRoute(
  read: Read,
): (request: Request, context: { params: Promise<{ projectId: string }> }) => Promise<Response> {
  return async (request, { params }) => asResponse(await receiveFromSentry(request, (await params).projectId, read));
}

export async function receiveFromSentry(request: Incoming, projectId: string, read: Read): Promise<Reply> {
  const sender: Sender = {};
  try {
    const { receipts, sentId, headers } = await receive(request, projectId, read, sender);
    const [receipt] = await receipts;
    return { status: 200, headers: { ...CORS_HEADERS, ...headers }, body: receipt ?? { id: sentId } };
  } catch (error) {
    const refusal = await noteRefusal(error, sender);
    return errorReply(refusal, { ...CORS_HEADERS, ...headersOf(refusal) });
  }
}

interface Received {
  /** Resolves once the events are committed. Awaiting that beside the parsed events would keep them in memory. */
  receipts: Promise<Receipt[]>;
  sentId: string | undefined;
  headers: Record<string, string>;
}

async function receive(request: Incoming, projectId: string, read: Read, sender: Sender): Promise<Received> {
  sender.key = keyOfRequest(request);
  // Where the key is outside the body, a stranger is turned away before a large one is inflated.
  const knownId = sender.key ? await requireProject(sender.key, projectId) : null;
  const body = await readBody(request, MAX_ENVELOPE_BYTES);
  const { header, events, others } = await read(body, request.headers.get('content-type'));
  const key = requireKey(sender.key, header.dsn);
  sender.key = key;
  const id = knownId ?? (await requireProject(key, projectId));

  const receivedAt = new Date();
  const senderAddress = clientAddress(request.headers, settings().trustedProxies);
  const admitted: [IntakeProject, Report][] = [];
  for (const event of events) {
    // The envelope's id can stand for only one of its events.
    const arrival = {
      header: admitted.length === 0 ? header : { ...header, event_id: null },
      receivedAt,
      senderAddress,
    };
    admitted.push([await admit(key, 'reports'), readEvent(event, arrival)]);
  }
  for (const type of others) countUnstored(id, kindOfItem(type));
  return {
    receipts: Promise.all(admitted.map(([project, report]) => acceptReport(project, report, receivedAt))),
    sentId: textIn(header.event_id),
    headers: headersToPause(others),
  };
}

async function requireProject(key: string, projectId: string): Promise<number> {
  const { id } = await recognise(key);
  if (String(id) === projectId) return id;
  throw new Refusal(403, 'other_project', `This key is of another project. Its DSN ends in /${id}.`);
}

/** SDKs log the one, and obey the other. */
function headersOf({ status, message, particulars }: Refusal): Record<string, string> {
  const seconds = status === 429 && particulars.headers?.['retry-after'];
  return {
    'x-sentry-error': message.slice(0, MAX_ERROR_HEADER_LENGTH).replace(/[^ -~]/g, '?'),
    ...(seconds && { 'x-sentry-rate-limits': `${seconds}:error;default:key` }),
  };
}
