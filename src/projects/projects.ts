import { randomUUID } from 'node:crypto';
import { z } from 'zod';
import type { Account } from '@/src/accounts/account';
import { settings } from '@/src/config/settings';
import { isUniqueViolation } from '@/src/db/errors';
import type { Project } from '@/src/db/generated/client';
import { prisma } from '@/src/db/prisma';
import { Refusal } from '@/src/http/refusal';
import { MAX_NAME_LENGTH, MAX_SLUG_LENGTH, SLUG } from './slug';

export type { Project };
export type ProjectName = Pick<Project, 'id' | 'slug' | 'name'>;

export const newProjectSchema = z.object({
  slug: z
    .string()
    .max(MAX_SLUG_LENGTH)
    .regex(SLUG, 'must be lower-case letters, digits, "-" and "_", and start with a letter or digit'),
  name: z.string().trim().min(1).max(MAX_NAME_LENGTH).optional(),
  repository: z.string().trim().min(1).max(2048).optional(),
});

/** A project as the REST API and the CLI print it. */
export interface ProjectDescription extends ProjectName {
  apiKey: string;
  dsn: string;
}

/** The creator becomes a member. Without one, only administrators see the project. */
export async function createProject(input: z.infer<typeof newProjectSchema>, creator?: Account): Promise<Project> {
  try {
    return await prisma().project.create({
      data: {
        ...input,
        name: input.name ?? input.slug,
        keys: { create: { key: randomUUID().replaceAll('-', '') } },
        memberships: creator && { create: { userId: creator.id } },
      },
    });
  } catch (error) {
    if (!isUniqueViolation(error)) throw error;
    throw new Refusal(409, 'slug_taken', `There is already a project called ${input.slug}.`, { fields: ['slug'] });
  }
}

export async function describeProject({ id, slug, name }: ProjectName): Promise<ProjectDescription> {
  const { key } = await prisma().intakeKey.findFirstOrThrow({
    where: { projectId: id },
    orderBy: { createdAt: 'asc' },
  });
  return { id, slug, name, apiKey: key, dsn: `${settings().url.replace('://', `://${key}@`)}/${id}` };
}
