import sql, { join, raw, type Sql } from 'sql-template-tag';

/** What signing in has handed out, as opposed to the means of signing in. */
const GRANTS = ['sessions', 'api_tokens', 'feed_tokens'];

/** One statement that ends an account's sessions and tokens. */
export function revokeGrants(userId: string): Sql {
  return deleteFrom(GRANTS, userId);
}

/** One statement that removes every way into an account. */
export function closeEntrances(userId: string): Sql {
  return deleteFrom([...GRANTS, 'credentials', 'password_resets'], userId);
}

function deleteFrom(tables: string[], userId: string): Sql {
  const deletions = tables.map(
    (table) => sql`${raw(`no_${table}`)} AS (DELETE FROM ${raw(table)} WHERE user_id = ${userId})`,
  );
  return sql`WITH ${join(deletions)} SELECT`;
}
