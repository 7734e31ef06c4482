import type { Account } from '@/src/accounts/account';
import { projectTrends } from '@/src/bugs/trends';
import { prisma } from '@/src/db/prisma';
import { listVisibleProjects } from './access';

export interface ProjectOverview {
  slug: string;
  name: string;
  openBugs: number;
  /** Null before the first report. */
  lastSeen: Date | null;
  /** Occurrences on each of the last 30 days. */
  trend: number[];
}

export async function overviewOfProjects(account: Account): Promise<ProjectOverview[]> {
  const projects = await listVisibleProjects(account);
  const ids = projects.map(({ id }) => id);
  const [trendOf, groups] = await Promise.all([
    projectTrends(ids, '30d'),
    prisma().bug.groupBy({
      by: ['projectId', 'status'],
      where: { projectId: { in: ids }, environment: { deletedAt: null } },
      _count: true,
      _max: { lastSeen: true },
      orderBy: { _max: { lastSeen: 'desc' } },
    }),
  ]);
  return projects.map(({ id, slug, name }) => {
    const own = groups.filter(({ projectId }) => projectId === id);
    const openBugs = own.find(({ status }) => status === 'open')?._count ?? 0;
    return { slug, name, openBugs, lastSeen: own[0]?._max.lastSeen ?? null, trend: trendOf(id) };
  });
}
