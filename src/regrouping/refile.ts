import sql from 'sql-template-tag';
import { forgetTallies } from '@/src/aggregation/tallies/forget';
import { WHOLE_PROJECT } from '@/src/aggregation/tallies/sheet';
import type { Query } from '@/src/db/query';
import { given } from '@/src/db/rows';
import { findBugs, keyOfBug } from '@/src/digest/bugs';
import { resolveAndGroup } from '@/src/digest/group';
import { storeNewTraces } from '@/src/digest/occurrences';
import { recordDemands } from '@/src/maps/demands';
import { asSent } from '@/src/maps/resolve';
import { traceOf, type Trace } from '@/src/occurrences/trace';
import type { Report, Unresolved } from '@/src/report/report';
import { dropUnusedTraces } from '@/src/retention/blocks';
import { describeAnew } from './describe';
import type { Filed } from './filed';
import { moveOccurrences } from './move';

/** Resolves and groups occurrences as digest would today. The project must be locked against digest. */
export async function refile(query: Query, projectId: number, filed: Filed[]): Promise<void> {
  const sent = filed.map((before) => ({ ...before, report: asSent(before.report), before }));
  const anew = (await resolveAndGroup(query, projectId, sent)).map((each) => ({
    ...each,
    trace: traceOf(each.report),
  }));
  const changed = anew
    .filter(({ trace, mapKeys, before }) => trace.hash !== before.traceHash || mapKeys.join() !== before.mapKeys.join())
    // A map that has been deleted since must not take back what it resolved.
    .filter(({ report, before }) => !hasLostMap(before.report, report));
  if (changed.length === 0) return;

  await saveTraces(query, projectId, changed);
  await dropUnusedTraces(query, projectId, [...new Set(changed.map(({ before }) => before.traceHash))]);
  await recordDemands(query, projectId, changed);
  const bugs = await findBugs(query, projectId, changed);
  const moving = changed.filter((each) => {
    const bug = bugs.get(keyOfBug(each));
    return bug?.number !== each.bugNumber || bug.mergedFrom !== each.mergedFrom;
  });
  await moveOccurrences(query, projectId, moving);
  await describeAnew(
    query,
    projectId,
    changed.map(({ bugNumber }) => bugNumber),
  );

  // A bug that gains occurrences gives them new numbers, which its tallies have not reached.
  const renamed = changed.filter(({ report, before }) => report.className !== before.report.className);
  const stale = [...moving, ...renamed].map(({ bugNumber }) => bugNumber);
  await forgetTallies(query, projectId, renamed.length > 0 ? [WHOLE_PROJECT, ...stale] : stale);
}

/** For each kind of map, what a frame says when there is none. */
const NO_MAP: Unresolved['reason'][][] = [
  ['noScriptMap', 'noReleaseMap', 'noDebugIdMap'],
  ['noSymbols'],
  ['noJavaMap'],
];

function hasLostMap(before: Report, after: Report): boolean {
  return NO_MAP.some((reasons) => countUnresolved(after, reasons) > countUnresolved(before, reasons));
}

function countUnresolved(report: Report, reasons: Unresolved['reason'][]): number {
  const frames = [report, ...report.related].flatMap(({ threads }) => threads.flatMap((thread) => thread.frames));
  return frames.filter(({ unresolved }) => unresolved && reasons.includes(unresolved.reason)).length;
}

async function saveTraces(query: Query, projectId: number, changed: (Filed & { trace: Trace })[]): Promise<void> {
  await storeNewTraces(
    query,
    projectId,
    changed.map(({ trace }) => trace),
  );
  const rows = given(changed, {
    id: ['uuid', ({ report }) => report.id],
    trace_hash: ['uuid', ({ trace }) => trace.hash],
    class_name: ['text', ({ report }) => report.className],
    map_keys: ['text', ({ mapKeys }) => `{${mapKeys.join()}}`],
  });
  await query(sql`
    UPDATE payloads SET trace_hash = given.trace_hash FROM ${rows}
    WHERE (project_id, occurrence_id) = (${projectId}, given.id)`);
  await query(sql`
    UPDATE occurrences o SET class_name = given.class_name, map_keys = given.map_keys::uuid[] FROM ${rows}
    WHERE (o.project_id, o.id) = (${projectId}, given.id)`);
}
