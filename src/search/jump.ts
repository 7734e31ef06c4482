import sql from 'sql-template-tag';
import type { Account } from '@/src/accounts/account';
import { presentNumber } from '@/src/bugs/bug';
import { parseNumber } from '@/src/db/numbers';
import { query } from '@/src/db/query';
import { parseOccurrenceId } from '@/src/occurrences/occurrence';
import { listVisibleProjects } from '@/src/projects/access';
import { IS_LIVE_BUG, JOIN_BUG } from './field-sql';

/** A bug, or one occurrence of it. */
export interface Destination {
  slug: string;
  projectName: string;
  bugNumber: number;
  occurrenceNumber: number | null;
  className: string;
  message: string;
}

const MAX_DESTINATIONS = 10;
const MESSAGE_CHARACTERS = 200;

/** What a bug's number or an occurrence's id names in the account's projects. The project `near` comes first. */
export async function findDestinations(account: Account, text: string, near = ''): Promise<Destination[]> {
  const id = parseOccurrenceId(text);
  const projectIds = (await listVisibleProjects(account)).map((project) => project.id);
  const [from, named, number, message] = id
    ? [sql`occurrences o ${JOIN_BUG}`, sql`o.id = ${id}`, sql`o.number`, sql`o.message`]
    : [
        sql`bugs b`,
        sql`b.number = ${presentNumber(sql`p.id`, parseNumber(text.replace(/^#/, '')))}`,
        sql`NULL`,
        sql`b.message`,
      ];
  return query<Destination>(sql`
    SELECT p.slug, p.name AS "projectName", found.* FROM projects p, LATERAL (
      SELECT b.number AS "bugNumber", ${number} AS "occurrenceNumber", b.class_name AS "className",
        left(${message}, ${MESSAGE_CHARACTERS}) AS message
      FROM ${from} WHERE b.project_id = p.id AND ${named} AND ${IS_LIVE_BUG} LIMIT 1
    ) AS found
    WHERE p.id = ANY (${projectIds}) ORDER BY p.slug = ${near} DESC, p.slug LIMIT ${MAX_DESTINATIONS}`);
}
