import { previewAs } from '@/src/project-fields/access';
import { planDeclaring, writtenSchema } from '@/src/project-fields/edits';
import { openProject } from '@/src/projects/scope';
import { restRoute } from '@/src/rest/route';
import { declarationBody, previewShape } from '@/src/rest/shapes/fields';

export const POST = restRoute(
  {
    summary: 'What declaring a field would do',
    reply: previewShape,
    body: writtenSchema,
    describedBody: declarationBody,
  },
  async ({ account, params, body }) =>
    previewAs(await openProject(account, params), (current) => planDeclaring(current, params.key, body)),
);
