import type { Project } from '@/src/projects/projects';
import { notFound } from '@/src/http/refusal';
import { withDatabase } from './with-database';

/** Runs a command's work on one project. Whoever can run commands has the database, and so needs no account. */
export function withProject<Result>(slug: string, work: (project: Project) => Promise<Result>): Promise<Result> {
  return withDatabase(async () => {
    const { prisma } = await import('@/src/db/prisma');
    const project = await prisma().project.findUnique({ where: { slug } });
    if (!project) throw notFound(`project ${slug}`);
    return work(project);
  });
}
