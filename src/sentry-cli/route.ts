// What `sentry-cli` calls, under /api/0. It takes an API token, and needs the role member.
import type { Account } from '@/src/accounts/account';
import { notFound } from '@/src/http/refusal';
import { findVisibleProject, isProjectMember, listVisibleProjects, requireProjectMember } from '@/src/projects/access';
import { routesBehind, type DefineRoute } from '@/src/rest/json-route';
import { accountOfToken } from '@/src/rest/route';

/** A route of the REST API whose refusals also have `detail`, which is all that sentry-cli prints. */
export const cliRoute: DefineRoute = (declaration, handle) => {
  const route = routesBehind(accountOfToken)(declaration, handle);
  const answer = async (...[request, context]: Parameters<typeof route>): Promise<Response> => {
    const response = await route(request, context);
    if (response.ok) return response;
    const { error } = (await response.json()) as { error: { message: string } };
    return Response.json({ error, detail: error.message }, response);
  };
  return Object.assign(answer, route);
};

/**
 * The ids of the projects that a command is about: those that it names, by slug or id.
 * Marrow has no organizations, so one with a project's slug means that project, and any other all of the account's.
 */
export async function projectsMeant(account: Account, organization: string, named: string[] = []): Promise<number[]> {
  const visible = await listVisibleProjects(account);
  const wanted = named.length > 0 ? named : visible.flatMap(({ slug }) => (slug === organization ? slug : []));
  if (wanted.length === 0) {
    const visits = await Promise.all(visible.map(({ slug }) => findVisibleProject(account, slug)));
    return visits.filter(isProjectMember).map(({ project }) => project.id);
  }
  const ids = new Set<number>();
  for (const name of wanted) {
    const project = visible.find(({ slug }) => slug === name) ?? visible.find(({ id }) => String(id) === name);
    if (!project) throw notFound(`project ${name}`);
    requireProjectMember(await findVisibleProject(account, project.slug));
    ids.add(project.id);
  }
  return [...ids];
}
