import type { FrameOrder } from '@/src/clients/client';
import { findClient } from '@/src/clients/find';
import { readFingerprint } from '@/src/protocols/fingerprint';
import { Corrections } from '@/src/report/corrections';
import { asDescription } from '@/src/report/described';
import { newReportId } from '@/src/report/id';
import { UNKNOWN, type Report } from '@/src/report/report';
import { readTime } from '@/src/report/time';
import { isEmpty, isObject, isScalar, type Json, type JsonObject } from '@/src/report/values';
import { readRelated } from './related';
import { isBlank, refuseMissing, requireObject } from './required';
import { readThreads } from './threads';

/** One of each must have a value. */
const NAMING_FIELDS = [['api_key'], ['environment'], ['client'], ['class_name'], ['revision', 'build']];
/** These must be there, but an error is still real when they are empty. */
const PRESENT_FIELDS = ['message', 'backtraces', 'occurred_at'];

/** What Cocoa sends as the description of a nil `user_data`. */
const NIL = 'NULL';

/** The body of a `notify` request, known to have its required fields. */
export interface Notification {
  key: string;
  body: JsonObject;
}

export function checkNotification(json: Json): Notification {
  const body = requireObject(json);
  refuseMissing([
    ...NAMING_FIELDS.filter((choice) => choice.every((field) => isBlank(body[field]))),
    ...PRESENT_FIELDS.filter((field) => !(field in body)).map((field) => [field]),
  ]);
  return { key: keyOfNotification(body), body };
}

export function keyOfNotification(json: Json): string {
  const { api_key: key } = requireObject(json);
  return isScalar(key) ? String(key).trim() : '';
}

/** Reads a report. Its `fields` are whatever the protocol gives no meaning of its own: intake checks them. */
export function readReport({ body }: Notification, receivedAt: Date): Report {
  const {
    // The key is never stored.
    api_key,
    environment,
    client: clientName,
    class_name: className,
    message,
    occurred_at: occurredAt = null,
    backtraces,
    parent_exceptions: parentExceptions,
    frame_order: sentOrder,
    fingerprint,
    user_data: sentUserData,
    ...fields
  } = body;
  const corrections = new Corrections();
  const client = findClient(readText('client', clientName, corrections)?.trim().toLowerCase() ?? UNKNOWN);
  const frameOrder = readFrameOrder(sentOrder, corrections) ?? client.frameOrder;
  const userData = readUserData(sentUserData, corrections);
  evenOutDialects(fields, userData);
  return corrections.applyTo({
    id: newReportId(),
    environment: readText('environment', environment, corrections) ?? UNKNOWN,
    client: client.name,
    className: readText('class_name', className, corrections)?.trim() ?? UNKNOWN,
    message: readText('message', message, corrections) ?? '',
    occurredAt: readTime('occurred_at', occurredAt, receivedAt, corrections).toISOString(),
    fields,
    userData,
    threads: keepingUnread('backtraces', corrections, (unread) => readThreads(backtraces, frameOrder, unread)),
    related: keepingUnread('parent_exceptions', corrections, (unread) =>
      readRelated(parentExceptions, { relation: client.relation, frameOrder }, unread),
    ),
    fingerprint: readFingerprint(fingerprint, corrections),
    warnings: [],
  });
}

/** A list or a map is set aside: a JavaScript caller's user data can land on any key. */
function readText(field: string, sent: Json | undefined, corrections: Corrections): string | undefined {
  if (isScalar(sent)) return String(sent);
  if (sent) corrections.setAside({ code: 'invalidField', field, detail: 'string' }, sent);
  return undefined;
}

function readFrameOrder(sent: Json | undefined, corrections: Corrections): FrameOrder | undefined {
  if (sent === 'innermost_first' || sent === 'outermost_first') return sent;
  if (!isEmpty(sent)) corrections.setAside({ code: 'unknownFrameOrder', field: 'frame_order' }, sent ?? null);
  return undefined;
}

function readUserData(sent: Json | undefined, corrections: Corrections): JsonObject {
  if (sent === undefined || isEmpty(sent)) return {};
  const description = asDescription(sent);
  if (description) return description.forms[0]?.text === NIL ? {} : { user_data: sent };
  if (isObject(sent)) return sent;
  corrections.setAside({ code: 'invalidField', field: 'user_data', detail: 'map' }, sent);
  return {};
}

function evenOutDialects(fields: JsonObject, userData: JsonObject): void {
  // JavaScript leaves these marks on; Rails does not.
  if (typeof fields.query === 'string') fields.query = fields.query.replace(/^\?/, '');
  if (typeof fields.fragment === 'string') fields.fragment = fields.fragment.replace(/^#/, '');
  // Ruby has no way to set a top-level field.
  const userId = userData.user_id;
  if (isEmpty(fields.user_id) && isScalar(userId) && typeof userId !== 'boolean') fields.user_id = userId;
}

function keepingUnread<Value>(field: string, corrections: Corrections, read: (unread: Json[]) => Value): Value {
  const unread: Json[] = [];
  const value = read(unread);
  if (unread.length > 0) corrections.setAside({ code: 'unreadParts', field, detail: unread.length }, unread);
  return value;
}
