import sql, { join, raw, type Sql } from 'sql-template-tag';

type ColumnType = 'int' | 'bigint' | 'text' | 'uuid' | 'timestamptz' | 'jsonb' | 'bytea';

/**
 * Turns items into a table for a FROM clause, with one array parameter for each column
 * however many items there are. The table is called `given`.
 */
export function given<Item>(
  items: readonly Item[],
  columns: Record<string, [type: ColumnType, read: (item: Item) => unknown]>,
): Sql {
  const arrays = Object.values(columns).map(([type, read]) => sql`${items.map(read)}::${raw(type)}[]`);
  return sql`unnest(${join(arrays)}) AS given (${raw(Object.keys(columns).join(', '))})`;
}
