import { z } from 'zod';
import { BUG_STATUSES } from '@/src/bugs/status';
import { count, flag, isoTime, named, person, projectName, scalar, text, texts, time } from './common';

const blame = z.object({ commit: text, authorName: text, authorEmail: text });

const grouped = z.object({ version: count, className: text });
const groupingShape = named(
  'Grouping',
  z
    .discriminatedUnion('by', [
      grouped.extend({
        by: z.enum(['applicationFrames', 'libraryFrames']),
        frames: z.array(z.object({ file: text.nullable(), symbol: text.nullable() })),
        template: text.optional(),
      }),
      grouped.extend({ by: z.literal('message'), template: text }),
      grouped.extend({ by: z.literal('fingerprint'), parts: texts }),
      grouped.extend({ by: z.literal('blamedLine'), commit: text, file: text, line: count }),
    ])
    .describe('Why a bug’s occurrences belong together'),
);

export const bugShape = named(
  'Bug',
  z.object({
    number: count,
    environment: text,
    client: text,
    className: text,
    message: text,
    status: z.enum(BUG_STATUSES),
    resolutionRevision: text.nullable(),
    snooze: z.object({ until: isoTime.nullable(), occurrences: count.nullable() }).nullable(),
    assignee: text.nullable(),
    occurrenceCount: count,
    userCount: count,
    firstSeen: time,
    lastSeen: time,
    culprit: z.object({ file: text.nullable(), line: z.number().nullable(), symbol: text.nullable() }),
    blame: blame.nullable(),
    grouping: groupingShape,
  }),
);

export const ownBugShape = bugShape.extend({ project: projectName });
export const mergedBugShape = z.object({ number: count, className: text, message: text, moving: flag });

export const verdictShape = z.object({
  suspect: blame
    .extend({
      committedAt: time,
      subject: text,
      file: text,
      line: count,
      diff: text.optional(),
      diffIndex: count.optional(),
    })
    .nullable(),
  revision: text.nullable(),
  absence: text.nullable(),
});

export const commentShape = named(
  'Comment',
  z.object({
    id: count,
    author: person.nullable(),
    body: text,
    mentions: z.array(person.extend({ handle: text })),
    createdAt: time,
    editedAt: time.nullable(),
  }),
);

export const watcherShape = person.extend({ id: text });

export const versionShape = z.object({
  version: count,
  type: text,
  value: scalar,
  removed: flag,
  source: z.object({ kind: z.enum(['person', 'token', 'plugin']), name: text, token: text.optional() }),
  at: time,
});
export const annotationShape = named(
  'Annotation',
  versionShape.extend({
    id: count,
    attribute: text,
    bug: count.nullable(),
    occurrence: text.nullable(),
    deploy: count.nullable(),
  }),
);
export const attributeShape = z.object({ name: text, type: text.nullable(), suggestions: texts });

export const deployShape = named(
  'Deploy',
  z.object({
    id: count,
    environment: text,
    revision: text,
    build: text.nullable(),
    version: text.nullable(),
    hostname: text.nullable(),
    deployedAt: time,
    previous: z.object({ id: count, revision: text }).nullable(),
    introducedCount: count,
    fixedCount: count,
  }),
);

const commits = z
  .object({
    items: z.array(
      z.object({
        hash: text,
        subject: text,
        authorName: text,
        authorEmail: text,
        committedAt: time,
        link: text.nullable(),
      }),
    ),
    hasMore: flag,
  })
  .nullable();
export const deployDetailShape = deployShape.extend({
  commits,
  removed: commits,
  absence: text.nullable(),
  introduced: z.array(bugShape),
  fixed: z.array(bugShape),
});
