import sql from 'sql-template-tag';
import { prisma } from '@/src/db/prisma';
import type { Query } from '@/src/db/query';

export async function listEnvironments(projectId: number): Promise<string[]> {
  const environments = await prisma().environment.findMany({ where: { projectId }, orderBy: { name: 'asc' } });
  return environments.map(({ name }) => name);
}

/** The id of an environment, which is created on first use. */
export async function ensureEnvironment(query: Query, projectId: number, name: string): Promise<number> {
  const find = sql`SELECT id FROM environments WHERE (project_id, name) = (${projectId}, ${name})`;
  await query(sql`
    INSERT INTO environments (project_id, name) SELECT ${projectId}, ${name} WHERE NOT EXISTS (${find})
    ON CONFLICT DO NOTHING`);
  const [environment] = await query<{ id: number }>(find);
  if (!environment) throw new Error(`The environment ${name} is gone.`);
  return environment.id;
}
