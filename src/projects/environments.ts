import { prisma } from '@/src/db/prisma';

export async function listEnvironments(projectId: number): Promise<string[]> {
  const environments = await prisma().environment.findMany({ where: { projectId }, orderBy: { name: 'asc' } });
  return environments.map(({ name }) => name);
}
