import { listBugs } from '@/src/bugs/list';
import { headingOf, placeOf } from '@/src/bugs/text';
import { settings } from '@/src/config/settings';
import { Refusal } from '@/src/http/refusal';
import { listOccurrences, NEWEST_FIRST } from '@/src/occurrences/list';
import type { BugScope, ProjectScope } from '@/src/projects/scope';
import { routesBehind } from '@/src/rest/json-route';
import { NO_CONDITIONS } from '@/src/search/conditions';
import { paths, withParameters } from '@/src/web/paths';
import { atomResponse } from './atom';
import { findAccountByFeedToken } from './token';

const ENTRIES = { limit: 50 };
const MAX_TITLE_LENGTH = 200;

/** A feed reader can send nothing but an address, so the token is in that. */
export const feedRoute = routesBehind(async ({ url }) => {
  const account = await findAccountByFeedToken(new URL(url).searchParams.get('token') ?? '');
  if (!account) throw new Refusal(401, 'unauthenticated', 'The feed token is missing, or has been revoked.');
  return account;
});

export function feedAddress(slug: string, of: { environment?: string | null; bug?: number }, token: string): string {
  const path = `/api/feeds/${slug}${of.bug === undefined ? '' : `/${of.bug}`}`;
  return settings().url + withParameters(path, { environment: of.environment, token });
}

/** The newest bugs. */
export async function bugFeed({ project }: ProjectScope, environment?: string): Promise<Response> {
  const filter = { projectId: project.id, environment, conditions: NO_CONDITIONS };
  const { items } = await listBugs(filter, { by: 'firstSeen', descending: true }, ENTRIES);
  const url = settings().url + withParameters(paths.project(project.slug), { environment });
  return atomResponse(
    { title: [project.name, environment].filter(Boolean).join(' · '), url },
    items.map((bug) => {
      const link = settings().url + paths.bug(project.slug, bug.number);
      return {
        id: link,
        url: link,
        title: headingOf(bug, MAX_TITLE_LENGTH),
        updated: bug.firstSeen,
        text: `${bug.message}\n${placeOf(bug)}`.trim(),
      };
    }),
  );
}

/** A bug's latest occurrences. */
export async function occurrenceFeed({ project, bug }: BugScope): Promise<Response> {
  const selection = { projectId: project.id, bugNumber: bug.number, conditions: NO_CONDITIONS };
  const { items } = await listOccurrences(selection, NEWEST_FIRST, ENTRIES);
  return atomResponse(
    {
      title: `${project.name} · #${bug.number} ${bug.className}`,
      url: settings().url + paths.bug(project.slug, bug.number),
    },
    items.map((occurrence) => ({
      id: `urn:uuid:${occurrence.id.replace(/^(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-')}`,
      url: settings().url + paths.occurrence(project.slug, bug.number, occurrence.number),
      title: headingOf(occurrence, MAX_TITLE_LENGTH),
      updated: occurrence.occurredAt,
      text: occurrence.message,
    })),
  );
}
