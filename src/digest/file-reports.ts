import type { Query } from '@/src/db/query';
import { maskSecrets, secretKeys } from '@/src/fields/secrets';
import { groupReport } from '@/src/grouping/grouping';
import { markApplicationFrames } from '@/src/grouping/in-app';
import { readFieldSet } from '@/src/project-fields/stored';
import { parseJson } from '@/src/report/json';
import type { Report } from '@/src/report/report';
import { countInBugs } from './bugs';
import { linkBuilds } from './builds';
import { countHours, countUsers } from './counters';
import { placeInEnvironments } from './environments';
import type { Grouped, Placed } from './filing';
import type { InboxRow } from './inbox';
import { storeOccurrences } from './occurrences';

/** Turns reports into occurrences of bugs, with a fixed number of statements however many there are. */
export async function fileReports(query: Query, projectId: number, rows: InboxRow[]): Promise<void> {
  const { fields } = await readFieldSet(query, projectId);
  const secrets = secretKeys(fields);
  const arrivals = rows.map(({ report, receivedAt }) => ({
    // A key may have become a secret since intake saw the report.
    report: maskSecrets(parseJson(report) as unknown as Report, secrets),
    receivedAt,
  }));
  const placed = await placeInEnvironments(query, projectId, arrivals);
  const linked = await linkBuilds(query, placed);
  const numbered = await countInBugs(query, projectId, linked.map(group));
  await storeOccurrences(query, projectId, numbered, fields);
  await countHours(query, projectId, numbered);
  await countUsers(query, projectId, numbered);
}

function group(placed: Placed): Grouped {
  const report = markApplicationFrames(placed.report);
  return { ...placed, report, grouping: groupReport(report) };
}
