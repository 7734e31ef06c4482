import sql, { join, raw, type Sql } from 'sql-template-tag';

const TABLES = ['credentials', 'sessions', 'api_tokens', 'feed_tokens', 'password_resets'];

/** One statement that removes every way into an account. */
export function closeEntrances(userId: string): Sql {
  const deletions = TABLES.map(
    (table) => sql`${raw(`no_${table}`)} AS (DELETE FROM ${raw(table)} WHERE user_id = ${userId})`,
  );
  return sql`WITH ${join(deletions)} SELECT`;
}
