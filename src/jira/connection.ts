import { z } from 'zod';
import { emailSchema } from '@/src/accounts/users';
import type { JiraConnection } from '@/src/db/generated/client';
import { prisma } from '@/src/db/prisma';
import { query } from '@/src/db/query';
import { pastedText } from '@/src/http/pasted';
import { Refusal } from '@/src/http/refusal';
import { addJob } from '@/src/jobs/job';
import { encrypt } from '@/src/outbound/encryption';
import { outboundUrlSchema } from '@/src/outbound/request';
import { TOKEN_PURPOSE } from './client';
import { syncJiraJob } from './sync';

const MAX_NAME_LENGTH = 255;
const MAX_TOKEN_LENGTH = 2048;

const line = pastedText.regex(/^[^\p{Cc}\uFFFD]+$/u, 'must be one line of text, in UTF-8');
const name = line.max(MAX_NAME_LENGTH);

export const jiraSchema = z.strictObject({
  site: outboundUrlSchema.transform((url) => new URL(url).origin),
  cloudId: pastedText.pipe(z.guid('must be the id of the site, a UUID')).nullable().default(null),
  email: emailSchema,
  /** Left out, the stored one stays. */
  token: line.max(MAX_TOKEN_LENGTH).optional(),
  projectKey: name.toUpperCase().regex(/^\w+$/, 'must be the key of a Jira project, such as SHOP'),
  issueType: name.default('Bug'),
  fixedStatus: name.default('Done'),
});

export type Connection = Omit<JiraConnection, 'projectId' | 'token' | 'pausedUntil'>;
const omit = { projectId: true, token: true, pausedUntil: true } as const;

export function findConnection(projectId: number): Promise<Connection | null> {
  return prisma().jiraConnection.findUnique({ where: { projectId }, omit });
}

export async function connectJira(
  projectId: number,
  { token, ...input }: z.infer<typeof jiraSchema>,
): Promise<Connection> {
  const before = await prisma().jiraConnection.findUnique({ where: { projectId } });
  const isSameSite = before?.site === input.site;
  // A stored token must not follow the settings to a server that somebody else names.
  const sealed = token ? encrypt(TOKEN_PURPOSE, token) : isSameSite && before.token;
  if (!sealed) throw new Refusal(422, 'invalid_input', 'token: a new site needs its token', { fields: ['token'] });
  if (!isSameSite) await disconnectJira(projectId);
  const data = { ...input, token: sealed, checkedAt: null, failure: null, pausedUntil: null };
  const saved = await prisma().jiraConnection.upsert({
    where: { projectId },
    create: { projectId, ...data },
    update: data,
    omit,
  });
  await addJob(query, syncJiraJob, { projectId });
  return saved;
}

/** The bugs lose their links. */
export async function disconnectJira(projectId: number): Promise<void> {
  await prisma().jiraConnection.deleteMany({ where: { projectId } });
}
