import sql, { type Sql } from 'sql-template-tag';

/** A bug's tallies, or with no number a whole project's. */
export interface SheetKey {
  projectId: number;
  bugNumber?: number;
}

/** Stands for the whole project in the tables' `bug_number`. */
export const WHOLE_PROJECT = 0;

/** A condition on `tally_sheets` or `tallies`. */
export function ofSheet({ projectId, bugNumber = WHOLE_PROJECT }: SheetKey): Sql {
  return sql`(project_id, bug_number) = (${projectId}, ${bugNumber})`;
}

/** Where an occurrence `o` stands in the order in which the sheet counts. */
export function placeInSheet({ bugNumber }: SheetKey): Sql {
  return bugNumber === undefined ? sql`o.serial` : sql`o.number`;
}

/** The place of the last occurrence that has been filed. */
export function lastInSheet({ projectId, bugNumber }: SheetKey): Sql {
  return bugNumber === undefined
    ? sql`(SELECT last_serial FROM projects WHERE id = ${projectId})`
    : sql`(SELECT last_number FROM bugs WHERE (project_id, number) = (${projectId}, ${bugNumber}))`;
}

/** Selects from `tally_sheets` what `talliedValues` needs to know of these fields. */
export function legendOf(names: string[]): Sql {
  return sql`legend -> 'full' AS full, (
    SELECT coalesce(jsonb_object_agg(key, value), '{}') FROM jsonb_each(legend -> 'fields') WHERE key = ANY (${names}::text[])
  ) AS fields`;
}
