import { LRUCache } from 'lru-cache';
import { processWide } from '@/src/config/process-wide';
import type { Place } from '../files';
import type { Mirror } from '../mirror';

const CACHED_RUNS = 200_000;

/** The commit that wrote a line, and where the line was in that commit. */
export interface Origin extends Place {
  commit: string;
}

/** Consecutive lines from one commit. `origin` is that of the first. */
interface Run {
  first: number;
  count: number;
  origin: Origin;
}

// It holds no names, so a change to .mailmap leaves it true.
const blamedFiles = processWide('blamedFiles', () => new LRUCache<string, Run[]>({ maxSize: CACHED_RUNS }));

/** Null when the file is shorter than that. */
export async function originOf(mirror: Mirror, commit: string, { path, line }: Place): Promise<Origin | null> {
  const key = `${mirror.folder} ${commit} ${path}`;
  let runs = blamedFiles().get(key);
  if (!runs) {
    // Whoever only indented a line did not write it.
    runs = parseRuns(await mirror.read(['blame', '--incremental', '-w', commit, '--', path]), path);
    blamedFiles().set(key, runs, { size: runs.length + 1 });
  }
  const run = runs.find(({ first, count }) => line >= first && line < first + count);
  return run ? { ...run.origin, line: run.origin.line + line - run.first } : null;
}

/** Each entry opens with "HASH LINE_THEN LINE_NOW COUNT" and closes with the name that the file had then. */
function parseRuns(output: string, path: string): Run[] {
  const runs: Run[] = [];
  for (const text of output.split('\n')) {
    const [, commit, then, now, count] = /^([0-9a-f]{40,64}) (\d+) (\d+) (\d+)$/.exec(text) ?? [];
    if (commit) runs.push({ first: Number(now), count: Number(count), origin: { commit, path, line: Number(then) } });
    // Git quotes and escapes a very odd name. The present one then stands in for it.
    const formerPath = /^filename ([^"].*)$/.exec(text)?.[1];
    const latest = runs.at(-1);
    if (formerPath && latest) latest.origin.path = formerPath;
  }
  return runs;
}
