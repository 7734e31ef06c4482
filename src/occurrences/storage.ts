import { deflateRawSync, inflateRawSync } from 'node:zlib';
import { typedLeaves } from '@/src/fields/apply';
import type { Declaration } from '@/src/fields/declaration';
import { hashText } from '@/src/report/hash';
import { parseJson, stringifyJson } from '@/src/report/json';
import type { Frame, Report, Thread } from '@/src/report/report';
import { isScalar, type JsonObject } from '@/src/report/values';

/** The part of a report that neither the occurrence's row nor its bug holds. */
export type Contents = Omit<Report, 'id' | 'environment' | 'client' | 'className' | 'message' | 'occurredAt'>;

/** A report cut into what is stored in `occurrences`, `payloads` and `traces`. */
export interface StoredParts {
  rowFields: string;
  /** What `warning:` finds the occurrence by. */
  rowWarnings: string[];
  payload: Buffer;
  trace: { hash: string; text: string };
}

export function splitReport(report: Report, declarations: readonly Declaration[] = []): StoredParts {
  const { fields, userData, threads, related, fingerprint, warnings } = report;
  const entries = Object.entries(fields);
  const scalars = entries.filter(([, value]) => isScalar(value));
  const contents: Contents = {
    fields: Object.fromEntries(entries.filter(([, value]) => !isScalar(value))),
    userData,
    threads: threads.map(withoutFrames),
    related: related.map((exception) => ({ ...exception, threads: exception.threads.map(withoutFrames) })),
    fingerprint,
    warnings,
  };
  const text = JSON.stringify(allThreads({ threads, related }).map((thread) => thread.frames));
  return {
    rowFields: stringifyJson(Object.fromEntries([...scalars, ...typedLeaves(report, declarations)])),
    rowWarnings: [...new Set(warnings.flatMap(({ code, field }) => [code, field]))],
    payload: writePayload(contents),
    trace: { hash: hashText(text), text },
  };
}

export function joinContents(scalarFields: JsonObject, payload: Uint8Array, trace: Uint8Array): Contents {
  const contents = readPayload(payload);
  const frames = expand(trace) as Frame[][];
  allThreads(contents).forEach((thread, index) => (thread.frames = frames[index] ?? []));
  return { ...contents, fields: { ...scalarFields, ...contents.fields } };
}

export function writePayload(contents: Contents): Buffer {
  return compress(stringifyJson(contents));
}

export function readPayload(payload: Uint8Array): Contents {
  return expand(payload) as Contents;
}

export function compress(json: string): Buffer {
  return deflateRawSync(json);
}

function expand(data: Uint8Array): unknown {
  return parseJson(inflateRawSync(data).toString());
}

// Thread names and registers stay out of the trace: they differ between occurrences whose frames do not.
function withoutFrames(thread: Thread): Thread {
  return { ...thread, frames: [] };
}

function allThreads({ threads, related }: Pick<Report, 'threads' | 'related'>): Thread[] {
  return [...threads, ...related.flatMap((exception) => exception.threads)];
}
