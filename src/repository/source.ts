import { LRUCache } from 'lru-cache';
import { processWide } from '@/src/config/process-wide';
import type { Frame } from '@/src/report/report';
import { cutText } from '@/src/report/text';
import { fetchSince } from './fetch';
import type { Place } from './files';
import {
  MAX_LINE_LENGTH,
  MAX_SOURCE_BYTES,
  MIN_FETCH_INTERVAL_MS,
  SOURCE_CONTEXT_LINES,
  SOURCE_TIMEOUT_MS,
} from './limits';
import type { Mirror } from './mirror';

const CACHED_CHARACTERS = 8 * 1024 * 1024;

const files = processWide(
  'sourceFiles',
  () => new LRUCache<string, string>({ maxSize: CACHED_CHARACTERS, sizeCalculation: (text) => text.length + 1 }),
);

/**
 * The full hash of a revision, without waiting for any host. Where the worker has fetched into another data folder,
 * this process brings its own mirror up to date in the background, for the next reader.
 */
export async function findForReading(mirror: Mirror, revision: string): Promise<string | null> {
  const commit = await mirror.find(revision);
  const { fetchedAt } = mirror.repository;
  // The repository's row gets the failure, if there is one.
  if (!commit && fetchedAt && Number(await mirror.fetchedAt()) < Number(fetchedAt))
    fetchSince(mirror, new Date(Date.now() - MIN_FETCH_INTERVAL_MS)).catch(() => undefined);
  return commit;
}

/** The lines around a place. Null when the file is shorter than that, or is not text. */
export async function readSource(
  mirror: Mirror,
  commit: string,
  { path, line }: Place,
): Promise<Frame['source'] | null> {
  const key = `${mirror.folder} ${commit} ${path}`;
  let text = files().get(key);
  if (text === undefined) {
    const limits = { maxBytes: MAX_SOURCE_BYTES, timeoutMs: SOURCE_TIMEOUT_MS };
    text = await mirror.read(['cat-file', 'blob', `${commit}:${path}`], limits);
    files().set(key, text);
  }
  const lines = text.replace(/\r?\n$/, '').split(/\r?\n/, line + SOURCE_CONTEXT_LINES);
  if (lines.length < line || text.includes('\0')) return null;
  const firstLine = Math.max(1, line - SOURCE_CONTEXT_LINES);
  return { firstLine, lines: lines.slice(firstLine - 1).map((each) => cutText(each, MAX_LINE_LENGTH)) };
}
