import { deflateRawSync, inflateRawSync } from 'node:zlib';
import { userDataLeaves } from '@/src/fields/user-data';
import { hashText } from '@/src/report/hash';
import { parseJson, stringifyJson } from '@/src/report/json';
import type { Frame, Report, Thread } from '@/src/report/report';
import { isScalar, type JsonObject } from '@/src/report/values';

/** The part of a report that neither the occurrence's row nor its bug holds. */
export type Contents = Omit<Report, 'id' | 'environment' | 'client' | 'message' | 'occurredAt'>;

/** A report cut into what is stored in `occurrences`, `payloads` and `traces`. */
export interface StoredParts {
  rowFields: string;
  payload: Buffer;
  trace: { hash: string; text: string };
}

export function splitReport({
  className,
  fields,
  userData,
  threads,
  related,
  fingerprint,
  warnings,
}: Report): StoredParts {
  const entries = Object.entries(fields);
  const scalars = entries.filter(([, value]) => isScalar(value));
  const contents: Contents = {
    className,
    fields: Object.fromEntries(entries.filter(([, value]) => !isScalar(value))),
    userData,
    threads: threads.map(withoutFrames),
    related: related.map((exception) => ({ ...exception, threads: exception.threads.map(withoutFrames) })),
    fingerprint,
    warnings,
  };
  const text = JSON.stringify(allThreads({ threads, related }).map((thread) => thread.frames));
  return {
    rowFields: stringifyJson(Object.fromEntries([...scalars, ...userDataLeaves(userData).leaves])),
    payload: compress(stringifyJson(contents)),
    trace: { hash: hashText(text), text },
  };
}

export function joinContents(scalarFields: JsonObject, payload: Uint8Array, trace: Uint8Array): Contents {
  const contents = expand(payload) as Contents;
  const frames = expand(trace) as Frame[][];
  allThreads(contents).forEach((thread, index) => (thread.frames = frames[index] ?? []));
  return { ...contents, fields: { ...scalarFields, ...contents.fields } };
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
