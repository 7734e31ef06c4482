import sql from 'sql-template-tag';
import { bugListing, type BugFilter } from '@/src/bugs/list';
import type { BugSort } from '@/src/bugs/sorts';
import { LEADING_COLUMNS, tableFields } from '@/src/occurrences/columns';
import { occurrenceListing, type OccurrenceSorting } from '@/src/occurrences/list';
import type { Selection } from '@/src/occurrences/selection';
import type { BugScope, ProjectScope } from '@/src/projects/scope';
import { fieldText, fieldValue } from '@/src/search/field-sql';
import type { Sorting } from '@/src/search/sorting';
import type { Table } from './download';

const BUG_COLUMNS = new Map(
  Object.entries({
    bug: sql`b.number`,
    status: sql`b.status`,
    environment: fieldText('environment'),
    client: sql`b.client`,
    class_name: sql`b.class_name`,
    message: sql`b.message`,
    file: sql`b.culprit_file`,
    line: sql`b.culprit_line`,
    symbol: sql`b.culprit_symbol`,
    count: sql`b.occurrence_count`,
    users: sql`b.user_count`,
    first_seen: sql`b.first_seen`,
    last_seen: sql`b.last_seen`,
    assigned: sql`(SELECT email FROM users WHERE id = b.assignee_id)`,
  }),
);

export async function bugTable(
  { project }: ProjectScope,
  filter: BugFilter,
  sorting: Sorting<BugSort>,
): Promise<Table> {
  return { name: `${project.slug}-bugs`, columns: BUG_COLUMNS, rows: await bugListing(filter, sorting) };
}

export function occurrenceTable(
  scope: ProjectScope | BugScope,
  selection: Selection,
  sorting: OccurrenceSorting,
  extraColumns: string[],
): Table {
  const { standard, extra } = tableFields(scope, extraColumns);
  const fields = [...LEADING_COLUMNS, ...[...standard, ...extra].map(({ name }) => name)];
  return {
    name: `${scope.project.slug}${'bug' in scope ? `-bug-${scope.bug.number}` : ''}-occurrences`,
    columns: new Map([
      ['id', sql`replace(o.id::text, '-', '')`],
      ['bug', sql`o.bug_number`],
      ['number', sql`o.number`],
      ...fields.map((name) => [name, fieldValue(name)] as const),
    ]),
    rows: occurrenceListing(selection, sorting),
  };
}
