import { z } from 'zod';
import type { Account } from '@/src/accounts/account';
import { settings } from '@/src/config/settings';
import { isUniqueViolation } from '@/src/db/errors';
import type { Project } from '@/src/db/generated/client';
import { prisma } from '@/src/db/prisma';
import { Refusal } from '@/src/http/refusal';
import { connectionFrom, connectionSchema } from '@/src/repository/connection';
import { KEY_SCOPES, listKeys, newKey } from './keys';
import { MAX_NAME_LENGTH, MAX_SLUG_LENGTH, SLUG } from './slug';

export type { Project };
export type ProjectName = Pick<Project, 'id' | 'slug' | 'name'>;

export const newProjectSchema = z.object({
  slug: z
    .string()
    .max(MAX_SLUG_LENGTH)
    .regex(SLUG, 'must be lower-case letters, digits, "-" and "_", and start with a letter or digit'),
  name: z.string().trim().min(1).max(MAX_NAME_LENGTH).optional(),
  repository: connectionSchema.shape.url.optional(),
});

/** A project as the REST API and the CLI print it. */
export interface ProjectDescription extends ProjectName {
  /** The oldest key of each scope that is not revoked, if there is one. */
  apiKey: string | null;
  reportKey: string | null;
  dsn: string | null;
}

/** The creator becomes a member. Without one, only administrators see the project. */
export async function createProject(input: z.infer<typeof newProjectSchema>, creator?: Account): Promise<Project> {
  try {
    return await prisma().project.create({
      data: {
        ...input,
        name: input.name ?? input.slug,
        repository: input.repository ? { create: connectionFrom({ url: input.repository }, null, 'repository') } : {},
        keys: { create: KEY_SCOPES.map((scope) => ({ key: newKey(), scope })) },
        memberships: creator && { create: { userId: creator.id } },
      },
    });
  } catch (error) {
    if (!isUniqueViolation(error)) throw error;
    throw new Refusal(409, 'slug_taken', `There is already a project called ${input.slug}.`, { fields: ['slug'] });
  }
}

export async function describeProject({ id, slug, name }: ProjectName): Promise<ProjectDescription> {
  const live = (await listKeys(id)).filter(({ revokedAt }) => !revokedAt);
  const [apiKey = null, reportKey = null] = KEY_SCOPES.map((scope) => live.find((each) => each.scope === scope)?.key);
  return {
    id,
    slug,
    name,
    apiKey,
    reportKey,
    dsn: reportKey && `${settings().url.replace('://', `://${reportKey}@`)}/${id}`,
  };
}
