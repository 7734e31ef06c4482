import { createHash } from 'node:crypto';
import type { Breadcrumb, Frame, Report, Thread } from '@/src/report/report';
import { isObject, type JsonObject } from '@/src/report/values';
import { credentials, mayHoldCredential } from './credentials';
import { maskMap, maskString, maskValue } from './mask-value';
import { MASK, type MaskingRules } from './rules';
import { maskSpans, type Span } from './spans';
import { textMasker, type TextMasker } from './text-masker';

/** Enough to tell a few million users apart. */
const PSEUDONYM_DIGITS = 12;

/** Replaces the secrets in a report with `MASK`. The report passed in is left as it was. */
export function maskReport(report: Report, rules: MaskingRules): Report {
  const masker = textMasker(rules);
  return {
    ...report,
    message: masker.mask(report.message),
    ...(report.pattern && { pattern: masker.mask(report.pattern) }),
    ...(report.breadcrumbs && { breadcrumbs: report.breadcrumbs.map((each) => maskBreadcrumb(each, masker)) }),
    fields: maskFields(report.fields, masker),
    userData: maskMap(report.userData, masker),
    threads: maskThreads(report.threads, masker),
    related: report.related.map((related) => ({
      ...related,
      message: masker.mask(related.message),
      threads: maskThreads(related.threads, masker),
      ivars: maskMap(related.ivars, masker),
    })),
    fingerprint: report.fingerprint?.map(masker.mask) ?? null,
  };
}

/** Each known field keeps its type. So a map has its values masked, and a number that is to be masked is left out. */
function maskFields(fields: JsonObject, masker: TextMasker): JsonObject {
  const masked: JsonObject = {};
  for (const [name, value] of Object.entries(fields)) {
    const { verdict } = masker.readKey(name);
    if (typeof value === 'string') {
      const text = maskString(value, masker, verdict);
      masked[name] = name === 'user_id' && text !== value ? pseudonym(value) : text;
    } else if (isObject(value)) {
      masked[name] = maskValue(value, masker, verdict === 'secret' ? 'cookies' : verdict);
    } else if (verdict !== 'secret') {
      masked[name] = value;
    }
  }
  return masked;
}

/** Bugs count the users that they affect, so masked users must stay distinct. */
export function pseudonym(userId: string): string {
  return `${MASK} ${createHash('sha256').update(userId).digest('hex').slice(0, PSEUDONYM_DIGITS)}`;
}

function maskBreadcrumb(breadcrumb: Breadcrumb, masker: TextMasker): Breadcrumb {
  const { category, message, data } = breadcrumb;
  return {
    ...breadcrumb,
    category: category && masker.mask(category),
    message: message && masker.mask(message),
    data: data && maskMap(data, masker),
  };
}

function maskThreads(threads: Thread[], masker: TextMasker): Thread[] {
  return threads.map((thread) => ({
    ...thread,
    name: thread.name && masker.mask(thread.name),
    frames: thread.frames.map((frame) => maskFrame(frame, masker)),
    ...(thread.locals && { locals: thread.locals.map((locals) => locals && maskMap(locals, masker)) }),
  }));
}

function maskFrame(frame: Frame, masker: TextMasker): Frame {
  const { file, source } = frame;
  // A path names code. Only a URL carries data.
  const masked = file?.includes(':') || file?.includes('?') ? { ...frame, file: masker.mask(file) } : frame;
  // One look at all of its lines clears nearly every frame.
  return source && mayHoldCredential(source.lines.join('\n'))
    ? { ...masked, source: { ...source, lines: source.lines.map(maskCode) } }
    : masked;
}

/** In source code `password = params[:password]` gives nothing away, so only the shape of a credential counts. */
function maskCode(line: string): string {
  const spans: Span[] = [];
  credentials(line, spans);
  return maskSpans(line, spans);
}
