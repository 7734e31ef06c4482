import { prisma } from '@/src/db/prisma';

/** More marks than this would hide the bars of a histogram. The latest are kept. */
export const MAX_DEPLOY_MARKS = 200;

export interface Deploy {
  revision: string;
  build: string | null;
  version: string | null;
  deployedAt: Date;
}

interface Place {
  projectId: number;
  /** Left out for every environment. */
  environment?: string;
}

const deployColumns = { revision: true, build: true, version: true, deployedAt: true } as const;

export function listDeploys({ projectId, environment }: Place, since: Date, until: Date): Promise<Deploy[]> {
  return prisma().deploy.findMany({
    where: { environment: { projectId, name: environment }, announced: true, deployedAt: { gte: since, lt: until } },
    select: deployColumns,
    orderBy: { deployedAt: 'desc' },
    take: MAX_DEPLOY_MARKS,
  });
}

/** The deploy that shipped a revision, the latest one if there were several up to that time. */
export function findDeployOf({ projectId, environment }: Place, revision: string, upTo: Date): Promise<Deploy | null> {
  return prisma().deploy.findFirst({
    where: {
      environment: { projectId, name: environment },
      revision: { startsWith: revision },
      announced: true,
      deployedAt: { lte: upTo },
    },
    select: deployColumns,
    orderBy: { deployedAt: 'desc' },
  });
}
