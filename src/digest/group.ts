import type { Query } from '@/src/db/query';
import { groupReport } from '@/src/grouping/grouping';
import { markApplicationFrames } from '@/src/grouping/in-app';
import { MapLibrary } from '@/src/maps/library';
import { resolveReport } from '@/src/maps/resolve';
import { readCodePaths } from '@/src/projects/code-paths';
import { groupByBlamedLine } from '@/src/repository/grouping/apply';
import type { Grouped, Placed } from './filing';

/** Resolving comes first: minified and obfuscated names change with each build, and the real ones do not. */
export async function resolveAndGroup<Each extends Placed>(
  query: Query,
  projectId: number,
  reports: Each[],
): Promise<(Each & Grouped)[]> {
  const library = new MapLibrary(query, projectId);
  const patterns = await readCodePaths(query, projectId);
  const grouped: (Each & Grouped)[] = [];
  for (const placed of reports) {
    const { report: resolved, mapKeys } = await resolveReport(placed.report, placed.environmentId, library);
    const report = markApplicationFrames(resolved, patterns);
    grouped.push({ ...placed, report, mapKeys, grouping: groupReport(report) });
  }
  return groupByBlamedLine(query, projectId, grouped);
}
