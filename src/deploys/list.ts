import sql, { type Sql } from 'sql-template-tag';
import { readPage, type Page, type Paging } from '@/src/db/keyset';
import { query } from '@/src/db/query';
import { notFound } from '@/src/http/refusal';
import { countBugsOf, type BugCounts } from './bugs';

export const DEPLOYS_PER_PAGE = 25;

export interface AnnouncedDeploy {
  id: number;
  environment: string;
  revision: string;
  build: string | null;
  version: string | null;
  hostname: string | null;
  deployedAt: Date;
  /** The deploy before it in the same environment. */
  previous: { id: number; revision: string } | null;
}

export type ListedDeploy = AnnouncedDeploy & BugCounts;

const from = sql`deploys d JOIN environments e ON e.id = d.environment_id`;
const columns = sql`
  d.id, e.name AS environment, d.revision, d.build, d.version, d.hostname, d.deployed_at AS "deployedAt", (
    SELECT json_build_object('id', id, 'revision', revision) FROM deploys
    WHERE environment_id = d.environment_id AND announced AND deployed_at <= d.deployed_at
      AND (deployed_at, id) < (d.deployed_at, d.id)
    ORDER BY deployed_at DESC, id DESC LIMIT 1
  ) AS previous`;

function announcedIn(projectId: number): Sql {
  return sql`e.project_id = ${projectId} AND e.deleted_at IS NULL AND d.announced`;
}

/** Newest first. */
export async function pageOfDeploys(
  projectId: number,
  environment: string | undefined,
  paging: Paging,
): Promise<Page<ListedDeploy>> {
  const where = sql`${announcedIn(projectId)} AND e.name = coalesce(${environment?.toLowerCase() ?? null}, e.name)`;
  const keys = [sql`d.deployed_at`, sql`d.id`];
  const page = await readPage<AnnouncedDeploy>({ columns, from, where, keys, descending: true }, paging);
  const countsOf = await countBugsOf(
    projectId,
    page.items.map(({ id }) => id),
  );
  return { ...page, items: page.items.map((deploy) => ({ ...deploy, ...countsOf(deploy.id) })) };
}

export async function findAnnouncedDeploy(projectId: number, id: number): Promise<AnnouncedDeploy> {
  const [deploy] = await query<AnnouncedDeploy>(
    sql`SELECT ${columns} FROM ${from} WHERE ${announcedIn(projectId)} AND d.id = ${id}`,
  );
  if (!deploy) throw notFound('deploy with that id in this project');
  return deploy;
}

export async function findDeploy(projectId: number, id: number): Promise<ListedDeploy> {
  const deploy = await findAnnouncedDeploy(projectId, id);
  return { ...deploy, ...(await countBugsOf(projectId, [id]))(id) };
}
