import sql from 'sql-template-tag';
import { z } from 'zod';
import type { Repository } from '@/src/db/generated/client';
import { prisma } from '@/src/db/prisma';
import { inTransaction, type Query } from '@/src/db/query';
import { pauseFiling } from '@/src/digest/pause';
import { pastedText } from '@/src/http/pasted';
import { notFound } from '@/src/http/refusal';
import { connectionFrom, connectionSchema } from './connection';
import type { Failure } from './failure';
import { MAX_URL_LENGTH } from './limits';
import { LINK_STYLES } from './link-styles';
import { isRefreshing, refreshRepository } from './refresh';

/** The first of its placeholders is required. */
function template(...placeholders: [string, ...string[]]): z.ZodDefault<z.ZodNullable<z.ZodString>> {
  const hasNoOthers = (text: string): boolean =>
    text.match(/\{[^{}]*\}/g)?.every((each) => placeholders.includes(each)) ?? true;
  return pastedText
    .max(MAX_URL_LENGTH)
    .regex(/^https?:\/\/[^\s/]\S*$/i, 'must be an http or https address')
    .includes(placeholders[0], `must contain ${placeholders[0]}`)
    .refine(hasNoOthers, `may have no placeholder but ${placeholders.join(', ')}`)
    .nullable()
    .default(null);
}

export const repositorySchema = connectionSchema
  .extend({
    linkStyle: z.enum(LINK_STYLES).default('auto'),
    fileTemplate: template('{path}', '{commit}', '{line}'),
    commitTemplate: template('{commit}'),
    groupByBlame: z.boolean().default(false),
    /** For an ssh host that has really changed its key. */
    forgetHostKey: z.boolean().default(false),
  })
  .refine(({ linkStyle, fileTemplate }) => linkStyle !== 'template' || fileTemplate !== null, {
    path: ['fileTemplate'],
    error: 'is needed for the link style "template"',
  });

/** A repository as pages and the REST API show it. The credential never leaves. */
export interface RepositoryDescription extends Omit<Repository, 'projectId' | 'credential' | 'failure' | 'polledAt'> {
  hasCredential: boolean;
  failure: Failure | null;
  /** Whether a fetch that somebody asked for is still to end. */
  fetching: boolean;
}

export async function describeRepository(projectId: number): Promise<RepositoryDescription | null> {
  // Asked first, so that a fetch that ends meanwhile is not shown as over with the state from before it.
  const fetching = await isRefreshing(projectId);
  const repository = await prisma().repository.findUnique({
    where: { projectId },
    omit: { projectId: true, polledAt: true },
  });
  if (!repository) return null;
  const { credential, failure, hostKey, ...shown } = repository;
  return {
    ...shown,
    hostKey: hostKey?.replace(/^\S+ /, '').trim() ?? null,
    hasCredential: credential !== null,
    failure: failure as Failure | null,
    fetching,
  };
}

export async function requireRepository(projectId: number): Promise<RepositoryDescription> {
  const repository = await describeRepository(projectId);
  if (!repository) throw notFound('repository in this project');
  return repository;
}

export async function saveRepository(projectId: number, input: z.infer<typeof repositorySchema>): Promise<void> {
  const before = await prisma().repository.findUnique({ where: { projectId } });
  const { url, credential, hostKey } = connectionFrom(input, before);
  await inTransaction(async (query) => {
    if (before?.url !== url) await forget(query, projectId);
    await query(sql`
      INSERT INTO repositories (
        project_id, url, credential, host_key, link_style, file_template, commit_template,
        group_by_blame
      )
      VALUES (
        ${projectId}, ${url}, ${credential}, ${input.forgetHostKey ? null : hostKey},
        ${input.linkStyle}, ${input.fileTemplate}, ${input.commitTemplate}, ${input.groupByBlame})
      ON CONFLICT (project_id) DO UPDATE SET
        url = excluded.url, credential = excluded.credential, host_key = excluded.host_key,
        link_style = excluded.link_style, file_template = excluded.file_template,
        commit_template = excluded.commit_template, group_by_blame = excluded.group_by_blame`);
    await refreshRepository(projectId, query);
  });
}

export function removeRepository(projectId: number): Promise<void> {
  return inTransaction(async (query) => {
    await forget(query, projectId);
    await refreshRepository(projectId, query);
  });
}

async function forget(query: Query, projectId: number): Promise<void> {
  await pauseFiling(query, projectId);
  await query(sql`DELETE FROM repositories WHERE project_id = ${projectId}`);
  await query(sql`DELETE FROM blames WHERE project_id = ${projectId}`);
}
