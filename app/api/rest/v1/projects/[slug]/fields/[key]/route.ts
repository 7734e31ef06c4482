import { changeAs } from '@/src/project-fields/access';
import { planDeclaring, planRemoving, requireDeclaration, writtenSchema } from '@/src/project-fields/edits';
import { fieldSetOf } from '@/src/project-fields/stored';
import { openProject } from '@/src/projects/scope';
import { restRoute } from '@/src/rest/route';
import { changeNumberShape, declarationBody, declarationShape } from '@/src/rest/shapes/fields';

export const GET = restRoute({ summary: 'A declared field', reply: declarationShape }, async ({ account, params }) => {
  const { project } = await openProject(account, params);
  return requireDeclaration(fieldSetOf(project), params.key);
});

export const PUT = restRoute(
  { summary: 'Declare a field', reply: changeNumberShape, body: writtenSchema, describedBody: declarationBody },
  async ({ account, params, body }) => {
    const scope = await openProject(account, params);
    return { change: await changeAs(scope, (current) => planDeclaring(current, params.key, body)) };
  },
);

export const DELETE = restRoute(
  { summary: 'Remove a field’s declaration', reply: changeNumberShape },
  async ({ account, params }) => {
    const scope = await openProject(account, params);
    return { change: await changeAs(scope, (current) => planRemoving(current, params.key)) };
  },
);
