import { z } from 'zod';
import { prisma } from '@/src/db/prisma';
import { recordDeploy } from '@/src/intake/deploy';
import { Corrections } from '@/src/report/corrections';
import { readTime } from '@/src/report/time';
import { findReleases, projectsSchema, timeSchema } from './releases';

const LISTED_DEPLOYS = 100;

export const deploySchema = z.object({
  environment: z.string().trim().min(1),
  projects: projectsSchema.nullish(),
  dateFinished: timeSchema.nullish(),
});

/** A release that is linked to no commit is deployed under its name. */
export async function deployRelease(
  projectIds: number[],
  version: string,
  { environment, dateFinished }: z.infer<typeof deploySchema>,
): Promise<object> {
  const now = new Date();
  // A deploy dated far ahead would pass for the newest until that day.
  const deployedAt = dateFinished ? readTime('dateFinished', dateFinished.toISOString(), now, new Corrections()) : now;
  for (const { projectId, revision } of await findReleases(projectIds, version)) {
    const fields = { revision: revision ?? version, version, build: null, hostname: null };
    await recordDeploy(projectId, { environment, deployedAt, fields, warnings: [] });
  }
  return { environment, dateFinished: deployedAt };
}

/** The latest ones. */
export async function listDeploysOf(projectIds: number[], version: string): Promise<object[]> {
  await findReleases(projectIds, version);
  const deploys = await prisma().deploy.findMany({
    where: { version, environment: { projectId: { in: projectIds } } },
    select: { deployedAt: true, environment: { select: { name: true } } },
    orderBy: { deployedAt: 'desc' },
    take: LISTED_DEPLOYS,
  });
  return deploys.map(({ environment, deployedAt }) => ({ environment: environment.name, dateFinished: deployedAt }));
}
