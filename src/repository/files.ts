import { LRUCache } from 'lru-cache';
import { processWide } from '@/src/config/process-wide';
import { relativeTo, rootOf } from '@/src/grouping/root';
import type { Frame, Report } from '@/src/report/report';
import { indexFiles, locate, type FileIndex } from './locate';
import type { Mirror } from './mirror';

const CACHED_PATHS = 300_000;

const indexes = processWide('fileIndexes', () => new LRUCache<string, FileIndex>({ maxSize: CACHED_PATHS }));

/** A line of a file in the repository. */
export interface Place {
  path: string;
  line: number;
}

/** Gives a function that says where in a commit each frame of a report lies. */
export async function placesAt(
  mirror: Mirror,
  commit: string,
  report: Pick<Report, 'fields'>,
): Promise<(frame: Frame) => Place | null> {
  const index = await fileIndex(mirror, commit);
  const root = rootOf(report);
  return ({ file, module, line }) => {
    const path = file && locate(index, { file: relativeTo(root, file), module });
    return path && line ? { path, line } : null;
  };
}

/** Whether a frame is the application's, and names a line. */
export function hasOwnLine({ inApp, file, line }: Frame): boolean {
  return Boolean(inApp && file && line);
}

async function fileIndex(mirror: Mirror, commit: string): Promise<FileIndex> {
  const key = `${mirror.folder} ${commit}`;
  const cached = indexes().get(key);
  if (cached) return cached;
  // Each entry is "MODE TYPE HASH<tab>PATH". A submodule is no file.
  const entries = (await mirror.read(['ls-tree', '-r', '-z', commit])).split('\0');
  const paths = entries.filter((entry) => entry.startsWith('100')).map((entry) => entry.slice(entry.indexOf('\t') + 1));
  const index = indexFiles(paths);
  indexes().set(key, index, { size: paths.length + 1 });
  return index;
}
