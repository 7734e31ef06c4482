import sql, { type Sql } from 'sql-template-tag';
import { isLike } from '@/src/search/comparison';
import { allOf, bugContains, negateIf, type Conditions } from '@/src/search/conditions';
import type { TimeRange } from '@/src/search/time';

/** Which occurrences a table, a chart or an export is about. */
export interface Selection extends TimeRange {
  projectId: number;
  /** Left out for the whole project. */
  bugNumber?: number;
  conditions: Conditions;
}

/** The selection as a condition on an occurrence `o`. */
export function selected({ projectId, bugNumber, since, until, conditions }: Selection): Sql {
  const ofBugsWhere = (condition: Sql): Sql =>
    sql`o.bug_number IN (
      SELECT number FROM bugs b
      WHERE ${allOf([sql`project_id = ${projectId}`, bugNumber !== undefined && sql`number = ${bugNumber}`, condition])})`;
  return allOf([
    sql`o.project_id = ${projectId}`,
    bugNumber !== undefined && sql`o.bug_number = ${bugNumber}`,
    since && sql`o.occurred_at >= ${since}`,
    until && sql`o.occurred_at < ${until}`,
    conditions.bug.length > 0 && ofBugsWhere(allOf(conditions.bug)),
    ...conditions.occurrence,
    ...conditions.texts.map(({ pattern, negated }) =>
      negateIf(negated, sql`${isLike(sql`o.message`, pattern)} OR ${ofBugsWhere(bugContains(pattern))}`),
    ),
  ]);
}

/** Whether anything but time narrows the selection. */
export function isNarrowed({ conditions: { bug, occurrence, texts } }: Selection): boolean {
  return bug.length + occurrence.length + texts.length > 0;
}
