import { previewAs } from '@/src/project-fields/access';
import { planDeclaring, writtenSchema } from '@/src/project-fields/edits';
import { openProject } from '@/src/projects/scope';
import { restRoute } from '@/src/rest/route';

export const POST = restRoute({ body: writtenSchema }, async ({ account, params, body }) =>
  previewAs(await openProject(account, params), (current) => planDeclaring(current, params.key, body)),
);
