import sql from 'sql-template-tag';
import { query } from '@/src/db/query';
import { selected, type Selection } from '@/src/occurrences/selection';
import { fieldText, JOIN_BUG } from '@/src/search/field-sql';
import { HOUR } from '@/src/search/time';
import { bucketsFor, type Buckets } from './buckets';
import { TOP_VALUES, type Aggregate, type FieldCounts } from './result';

interface Cell {
  value: string | null;
  missing: boolean;
  bucket: number;
  count: number;
}

/** Counts the selected occurrences over time, in all and by the values of each field. */
export async function aggregate(selection: Selection, fields: string[]): Promise<Aggregate> {
  const buckets = await chooseBuckets(selection);
  const [all = [], ...byField] = await Promise.all(
    ['client', ...fields].map((name) => count(selection, name, buckets)),
  );
  const times = Array.from({ length: buckets.count }, (_, index) =>
    new Date(buckets.start + index * buckets.width).toISOString(),
  );
  return {
    total: sum(all),
    buckets,
    series: times.map((time, index) => ({ time, count: sum(all.filter(({ bucket }) => bucket === index)) })),
    fields: fields.map((name, index) => shape(name, byField[index] ?? [], times)),
  };
}

async function chooseBuckets({ projectId, bugNumber, since, until }: Selection): Promise<Buckets> {
  const [seen] = await query<{ first: Date | null }>(sql`
    SELECT min(first_seen) AS first FROM bugs
    WHERE project_id = ${projectId} AND ${bugNumber === undefined ? sql`true` : sql`number = ${bugNumber}`}`);
  const end = until?.getTime() ?? Date.now();
  return bucketsFor(since?.getTime() ?? Math.min(seen?.first?.getTime() ?? end, end - HOUR), end);
}

function count(selection: Selection, name: string, { start, width, count }: Buckets): Promise<Cell[]> {
  return query<Cell>(sql`
    WITH cells AS (
      SELECT ${fieldText(name)} COLLATE "C" AS value, count(*),
        greatest(0, least(${count - 1}, floor((date_part('epoch', o.occurred_at) * 1000 - ${start}) / ${width}))) AS bucket
      FROM occurrences o ${JOIN_BUG} WHERE ${selected(selection)} GROUP BY 1, 3
    ), top AS (
      SELECT value FROM cells WHERE value IS NOT NULL GROUP BY 1 ORDER BY sum(count) DESC, 1 LIMIT ${TOP_VALUES}
    )
    SELECT top.value, cells.value IS NULL AS missing, bucket, sum(count)::bigint AS count
    FROM cells LEFT JOIN top USING (value) GROUP BY 1, 2, 3 ORDER BY 1`);
}

function shape(name: string, cells: Cell[], times: string[]): FieldCounts {
  const values = [...new Set(cells.flatMap(({ value }) => value ?? []))]
    .map((value) => ({ value, count: sum(cells.filter((cell) => cell.value === value)) }))
    .sort((a, b) => b.count - a.count);
  const rest = (some: Cell[]) => ({
    other: sum(some.filter(({ value, missing }) => value === null && !missing)),
    missing: sum(some.filter(({ missing }) => missing)),
  });
  const series = times.map((time, index) => {
    const own = cells.filter(({ bucket }) => bucket === index);
    return { time, values: values.map(({ value }) => sum(own.filter((cell) => cell.value === value))), ...rest(own) };
  });
  return { name, values, ...rest(cells), series };
}

function sum(cells: Cell[]): number {
  return cells.reduce((total, { count }) => total + count, 0);
}
