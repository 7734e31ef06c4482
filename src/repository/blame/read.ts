import sql from 'sql-template-tag';
import { prisma } from '@/src/db/prisma';
import type { Absence, Outcome } from './outcome';
import type { Suspect } from './suspect';

/** Of the revisions at which a bug has been blamed, the one at which it appeared last speaks for it. */
export const blameOfBug = sql`(
  SELECT json_build_object('commit', commit, 'authorName', author_name, 'authorEmail', author_email) FROM blames
  WHERE (project_id, bug_number) = (b.project_id, b.number) AND outcome = 'found'
  ORDER BY occurred_at DESC, requested_at DESC LIMIT 1)`;

export type Verdict =
  { suspect: Suspect; revision: string; absence: null } | { suspect: null; revision: string | null; absence: Absence };

/** The suspect that `blameOfBug` names, in full, or why there is none. */
export async function findVerdict(projectId: number, bugNumber: number): Promise<Verdict> {
  const latest = (outcome?: Outcome) =>
    prisma().blame.findFirst({
      where: { projectId, bugNumber, outcome },
      orderBy: [{ occurredAt: 'desc' }, { requestedAt: 'desc' }],
      omit: { projectId: true, bugNumber: true, occurrenceId: true, occurredAt: true, requestedAt: true },
    });
  const blame = (await latest('found')) ?? (await latest());
  if (!blame) {
    const connected = await prisma().repository.count({ where: { projectId } });
    return { suspect: null, revision: null, absence: connected ? 'notRequested' : 'noRepository' };
  }
  const { revision, outcome, ...suspect } = blame;
  if (outcome === 'found') return { suspect: suspect as Suspect, revision, absence: null };
  return { suspect: null, revision, absence: outcome as Absence };
}
