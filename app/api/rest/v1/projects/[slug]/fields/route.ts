import { optionsSchema } from '@/src/fields/declaration-schema';
import { changeAs } from '@/src/project-fields/access';
import { planOptions } from '@/src/project-fields/edits';
import { rewriteProgress } from '@/src/project-fields/rewrite';
import { fieldSetOf } from '@/src/project-fields/stored';
import { openProject } from '@/src/projects/scope';
import { pageOf, pagingQuery } from '@/src/rest/paging';
import { restRoute } from '@/src/rest/route';
import { changeNumberShape, fieldSetShape } from '@/src/rest/shapes/fields';

export const GET = restRoute(
  { summary: 'Declared fields', reply: fieldSetShape, query: pagingQuery },
  async ({ account, params, query }) => {
    const { project } = await openProject(account, params);
    const { fields, ...options } = fieldSetOf(project);
    return { ...pageOf(fields, query), ...options, progress: await rewriteProgress(project.id) };
  },
);

export const PATCH = restRoute(
  { summary: 'Set the options for fields', reply: changeNumberShape, body: optionsSchema.partial() },
  async ({ account, params, body }) => {
    const scope = await openProject(account, params);
    return { change: await changeAs(scope, (current) => planOptions(current, body)) };
  },
);
