import { maskingSchema, saveMasking } from '@/src/projects/masking';
import { openAsAdministrator, openProject } from '@/src/projects/scope';
import { restRoute } from '@/src/rest/route';

export const GET = restRoute({ summary: 'What else is masked', reply: maskingSchema }, async ({ account, params }) => {
  const { project } = await openProject(account, params);
  return maskingSchema.parse(project);
});

export const PUT = restRoute(
  { summary: 'Say what else is masked', reply: maskingSchema, body: maskingSchema },
  async ({ account, params, body }) => saveMasking(await openAsAdministrator(account, params), body),
);
