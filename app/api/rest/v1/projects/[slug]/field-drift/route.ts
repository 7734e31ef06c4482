import { findDrift } from '@/src/project-fields/drift';
import { fieldSetOf } from '@/src/project-fields/stored';
import { openProject } from '@/src/projects/scope';
import { restRoute } from '@/src/rest/route';

export const GET = restRoute({}, async ({ account, params }) => {
  const { project } = await openProject(account, params);
  return findDrift(project.id, fieldSetOf(project));
});
