import sql, { type Sql } from 'sql-template-tag';
import { z } from 'zod';
import { isUniqueViolation } from '@/src/db/errors';
import { prisma } from '@/src/db/prisma';
import { inTransaction, type Query } from '@/src/db/query';
import { pauseFiling } from '@/src/digest/pause';
import { notFound, Refusal } from '@/src/http/refusal';
import { MAX_ENVIRONMENT_LENGTH } from '@/src/report/limits';

/** Only a name that intake leaves as it is, or no report could reach the environment. */
export const environmentSchema = z.strictObject({
  name: z
    .string()
    .trim()
    .normalize('NFKC')
    .toLowerCase()
    .max(MAX_ENVIRONMENT_LENGTH)
    .regex(/^[\p{L}\p{M}\p{N}_-]+$/u, 'must be letters, digits, "-" and "_"'),
});

export async function listEnvironments(projectId: number): Promise<string[]> {
  const environments = await prisma().environment.findMany({
    where: { projectId, deletedAt: null },
    orderBy: { name: 'asc' },
  });
  return environments.map(({ name }) => name);
}

/** Creates those of the environments that are new. What it returns gives the id for each of the names. */
export async function ensureEnvironments(
  query: Query,
  projectId: number,
  names: string[],
): Promise<(name: string) => number> {
  const wanted = sql`${[...new Set(names)]}::text[]`;
  // A conflict alone would do, but each one uses up an id.
  await query(sql`
    INSERT INTO environments (project_id, name)
    SELECT ${projectId}, wanted FROM unnest(${wanted}) AS wanted
    WHERE NOT EXISTS (SELECT FROM environments WHERE project_id = ${projectId} AND name = wanted)
    ON CONFLICT DO NOTHING`);
  const environments = await query<{ id: number; name: string }>(sql`
    SELECT id, name FROM environments WHERE project_id = ${projectId} AND name = ANY (${wanted})`);
  const ids = new Map(environments.map(({ id, name }) => [name, id]));
  return (name) => {
    const id = ids.get(name);
    if (id === undefined) throw new Error(`The environment ${name} is gone.`);
    return id;
  };
}

export async function ensureEnvironment(query: Query, projectId: number, name: string): Promise<number> {
  const idOf = await ensureEnvironments(query, projectId, [name]);
  return idOf(name);
}

export async function findEnvironmentId(query: Query, projectId: number, name: string): Promise<number> {
  const environments = await query<{ id: number; name: string }>(sql`
    SELECT id, name FROM environments WHERE project_id = ${projectId} AND deleted_at IS NULL`);
  const found = environments.find((each) => each.name === name.toLowerCase());
  if (!found) throw notFound('environment with that name in this project');
  return found.id;
}

/** A later report with the old name starts a new environment. */
export async function renameEnvironment(projectId: number, from: string, to: string): Promise<void> {
  try {
    await inTransaction(async (query) => {
      await pauseFiling(query, projectId);
      await query(
        sql`UPDATE environments SET name = ${to} WHERE id = ${await findEnvironmentId(query, projectId, from)}`,
      );
      const renamed = (list: Sql): Sql => sql`${list} = array_replace(${list}, ${from.toLowerCase()}, ${to})`;
      await query(sql`UPDATE channels SET ${renamed(sql`environments`)} WHERE project_id = ${projectId}`);
      await query(sql`UPDATE projects SET ${renamed(sql`quiet_environments`)} WHERE id = ${projectId}`);
    });
  } catch (error) {
    if (!isUniqueViolation(error)) throw error;
    throw new Refusal(409, 'environment_taken', `There is already an environment called ${to}.`, { fields: ['name'] });
  }
}
