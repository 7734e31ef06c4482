import sql from 'sql-template-tag';
import type { Account } from '@/src/accounts/account';
import type { Prisma } from '@/src/db/generated/client';
import { readPage, type Page, type Paging } from '@/src/db/keyset';
import { prisma } from '@/src/db/prisma';
import { notFound, Refusal } from '@/src/http/refusal';
import type { Project, ProjectName } from './projects';
import { SLUG } from './slug';

function visibleTo(account: Account): Prisma.ProjectWhereInput {
  return account.isAdmin ? {} : { memberships: { some: { userId: account.id } } };
}

export function listVisibleProjects(account: Account): Promise<Project[]> {
  return prisma().project.findMany({ where: visibleTo(account), orderBy: { slug: 'asc' } });
}

export async function pageOfVisibleProjects(account: Account, paging: Paging): Promise<Page<ProjectName>> {
  const ids = (await listVisibleProjects(account)).map(({ id }) => id);
  return readPage<ProjectName>(
    {
      columns: sql`id, slug, name`,
      from: sql`projects`,
      where: sql`id = ANY (${ids}::int[])`,
      keys: [sql`slug`],
      descending: false,
    },
    paging,
  );
}

/** A project that the account may not see is refused like one that does not exist. */
export async function findVisibleProject(account: Account, slug: string): Promise<Project> {
  const project = SLUG.test(slug) && (await prisma().project.findFirst({ where: { slug, ...visibleTo(account) } }));
  if (!project) throw notFound(`project ${slug}`);
  return project;
}

interface Visit {
  account: Account;
  project: Pick<Project, 'id'>;
}

/** Who may change how a project works: the instance's administrators, and the project's members. */
export async function isProjectAdministrator({ account, project }: Visit): Promise<boolean> {
  const membership = { projectId: project.id, userId: account.id };
  return account.isAdmin || (await prisma().membership.count({ where: membership })) > 0;
}

export async function requireProjectAdministrator(visit: Visit): Promise<void> {
  if (await isProjectAdministrator(visit)) return;
  throw new Refusal(403, 'forbidden', 'Only an administrator of the project may do this.');
}

export async function findMemberByEmail(projectId: number, email: string): Promise<{ id: string } | null> {
  return prisma().user.findFirst({
    where: { email: email.toLowerCase(), OR: [{ isAdmin: true }, { memberships: { some: { projectId } } }] },
    select: { id: true },
  });
}
