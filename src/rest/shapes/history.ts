import { z } from 'zod';
import { commentShape } from './bugs';
import { count, flag, isoTime, named, person, projectName, text, time } from './common';

const revision = text.nullable();

const happeningShape = named(
  'Happening',
  z.discriminatedUnion('kind', [
    z.object({ kind: z.enum(['open', 'irrelevant']) }).describe('The bug was given this status.'),
    z.object({ kind: z.enum(['fixed', 'deployed']), revision, deployId: count.optional() }),
    z
      .object({ kind: z.literal('fixedByCommit'), revision: text, author: text })
      .describe('A commit’s message named the bug.'),
    z
      .object({
        kind: z.literal('recurred'),
        reason: z.enum(['newerBuild', 'revisionHasFix', 'noDeploys', 'neverDeployed']),
        occurrenceId: text,
        revision,
        build: text.nullable(),
      })
      .describe('An occurrence reopened the bug.'),
    z.object({ kind: z.literal('snoozed'), until: isoTime.nullable(), occurrences: count.nullable() }),
    z.object({ kind: z.literal('woke'), by: z.enum(['time', 'occurrences', 'hand']) }),
    z.object({ kind: z.enum(['merged', 'unmerged']), bug: count, into: count }),
    z.object({ kind: z.literal('assigned'), assignee: text.nullable() }),
    z
      .object({
        kind: z.literal('annotated'),
        attribute: text,
        from: text.nullable(),
        to: text.nullable(),
        occurrence: count.optional(),
        plugin: text.optional(),
      })
      .describe('`from` is null for a new annotation, and `to` for a removed one.'),
    z.object({ kind: z.literal('issueLinked'), key: text }),
    z.object({ kind: z.literal('issueDone'), key: text, status: text }),
    commentShape.pick({ id: true, body: true, mentions: true }).extend({ kind: z.literal('commented'), edited: flag }),
  ]),
);

export const historyEntryShape = z.object({
  what: happeningShape,
  actor: person.nullable().describe('Null for what Marrow did by itself'),
  at: time,
});

export const feedEntryShape = historyEntryShape.extend({
  project: projectName,
  bug: z.object({ number: count, className: text }),
});
