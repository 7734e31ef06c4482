import { findClient } from '@/src/clients/find';
import { readFingerprint } from '@/src/protocols/fingerprint';
import { entriesOf, objectKeepingAll } from '@/src/report/entries';
import { newReportId } from '@/src/report/id';
import type { Report } from '@/src/report/report';
import { asBoolean, isEmpty, type Json, type JsonObject } from '@/src/report/values';
import { parseUuid } from '@/src/symbols/native/uuid';
import { readBreadcrumbs } from './breadcrumbs';
import { clockErrorOf, readOccurredAt } from './clock';
import { readFailure, type Failure } from './exceptions';
import { Images } from './images';
import { Loose, objectIn, present, textIn } from './loose';
import { readLogged } from './message';
import { clientOf } from './platform';
import { readRelease } from './release';
import { requestFields } from './request';
import { contextFields, userFields } from './surroundings';
import { fillInVariables } from './variables';

/** The class of a report that has no exception. */
const LOGGED_CLASS = 'Message';

/** Any other key is user data. The last few only describe the event to Sentry's own server. */
const PROTOCOL_KEYS = new Set(
  `event_id timestamp platform level logger transaction culprit server_name release dist environment tags extra modules
  fingerprint exception threads stacktrace logentry message breadcrumbs request user contexts sdk debug_meta
  type project transaction_info _meta`.split(/\s+/),
);

const LEVELS = new Map(Object.entries({ warn: 'warning', critical: 'fatal', log: 'info' }));
const RAILS_ROUTE = /^([\w:]{1,200})Controller#(\w+)$/;

/** How an event came. */
export interface Arrival {
  /** Of its envelope. */
  header: JsonObject;
  receivedAt: Date;
  senderAddress: string;
}

/** Reads any object as a report. Its `fields` are as sent: intake checks them. */
export function readEvent(event: JsonObject, arrival: Arrival): Report {
  const loose = new Loose();
  const contexts = loose.map('contexts', event.contexts);
  const sdk = loose.map('sdk', event.sdk);
  const tags = loose.map('tags', event.tags);
  const client = clientOf(loose.text('platform', event.platform), textIn(sdk.name), textIn(objectIn(contexts.os).name));
  const images = new Images(loose.list('debug_meta', objectIn(event.debug_meta).images));
  const failure = readFailure(event, { loose, client, images });
  const { exception, threads, related } = failure;
  const logged = readLogged(event, loose);
  const user = loose.map('user', event.user);
  const clockErrorMs = clockErrorOf(arrival.header.sent_at, arrival.receivedAt, loose);
  const breadcrumbs = readBreadcrumbs(event.breadcrumbs, clockErrorMs, loose);

  const report: Report = {
    id: readId(event.event_id, arrival.header.event_id, loose),
    environment: loose.text('environment', event.environment) ?? 'production',
    client,
    className: exception?.className ?? LOGGED_CLASS,
    message: exception?.message || (logged?.text ?? ''),
    ...(!exception && { pattern: logged?.pattern ?? '' }),
    ...(exception?.mechanism.synthetic === true && { synthetic: true }),
    occurredAt: readOccurredAt(event.timestamp, clockErrorMs, arrival.receivedAt, loose),
    fields: present({
      ...ownFields(event, client, failure),
      ...contextFields(contexts),
      ...userFields(user, sdk, arrival.senderAddress),
      ...requestFields(event.request, loose),
      log_message: exception?.message && logged?.text !== exception.message ? logged?.text : undefined,
      sdk_name: sdk.name,
      sdk_version: sdk.version,
      symbolication_id: images.symbolicationId,
      modules: loose.map('modules', event.modules),
      contexts: { ...withoutEmpty({ user, mechanism: exception?.mechanism ?? null }), ...contexts },
    }),
    userData: objectKeepingAll(
      [
        ...entriesOf(tags),
        ...entriesOf(loose.map('extra', event.extra)),
        ...entriesOf(event).filter(([key, value]) => !PROTOCOL_KEYS.has(key) && !isEmpty(value)),
      ],
      (field, detail) => loose.warn({ code: 'keyRenamed', field, detail }),
    ),
    threads,
    related,
    ...(breadcrumbs.length > 0 && { breadcrumbs }),
    fingerprint: null,
    warnings: [],
  };
  const fingerprint = readFingerprint(event.fingerprint, loose);
  loose.setAsideSkipped();
  return loose.applyTo({ ...report, fingerprint: fingerprint && fillInVariables(fingerprint, report, tags) });
}

function ownFields(event: JsonObject, client: string, { exception, crashed }: Failure): JsonObject {
  const sentLevel = textIn(event.level)?.toLowerCase() ?? 'error';
  const level = LEVELS.get(sentLevel) ?? sentLevel;
  const handled = asBoolean(exception?.mechanism.handled ?? null);
  const { revision, version, build } = readRelease(textIn(event.release)?.trim() ?? '');
  const transaction = event.transaction ?? event.culprit;
  const [, controller, action] = (client === 'rails' && RAILS_ROUTE.exec(textIn(transaction) ?? '')) || [];
  return present({
    release: event.release,
    dist: event.dist,
    revision,
    version,
    level,
    handled,
    transaction,
    controller,
    action,
    // A server's releases may all end in the same "+1", and a build stands for one revision.
    build: findClient(client).installed ? build : undefined,
    crashed: crashed || (level === 'fatal' && handled === false) || undefined,
    logger: event.logger,
    mechanism: exception?.mechanism.type,
    hostname: event.server_name,
  });
}

/** The envelope's id counts for more than the event's. */
function readId(own: Json | undefined, ofEnvelope: Json | undefined, loose: Loose): string {
  const id = parseUuid(textIn(ofEnvelope) ?? '') ?? parseUuid(textIn(own) ?? '');
  if (!id && !isEmpty(own)) loose.setAside({ code: 'unreadableId', field: 'event_id' }, own ?? null);
  return id ?? newReportId();
}

function withoutEmpty(values: JsonObject): JsonObject {
  return Object.fromEntries(Object.entries(values).filter(([, value]) => !isEmpty(value)));
}
