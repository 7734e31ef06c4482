import { randomUUID } from 'node:crypto';
import type { KeyScope } from '@/src/db/generated/client';
import { prisma } from '@/src/db/prisma';
import { notFound, Refusal } from '@/src/http/refusal';
import { isProjectMember, type Visit } from './access';

export const KEY_SCOPES = ['full', 'reports'] as const satisfies KeyScope[];
export const MAX_LIVE_KEYS = 50;

export interface IntakeKey {
  key: string;
  scope: KeyScope;
  createdAt: Date;
  revokedAt: Date | null;
}

export function newKey(): string {
  return randomUUID().replaceAll('-', '');
}

/** Oldest first. A full key can announce deploys and replace maps, so a viewer sees none. */
export function listKeys(visit: Visit): Promise<IntakeKey[]> {
  return prisma().intakeKey.findMany({
    where: { projectId: visit.project.id, scope: isProjectMember(visit) ? undefined : 'reports' },
    omit: { projectId: true },
    orderBy: [{ createdAt: 'asc' }, { scope: 'asc' }],
  });
}

export async function createKey(projectId: number, scope: KeyScope): Promise<IntakeKey> {
  if ((await prisma().intakeKey.count({ where: { projectId, revokedAt: null } })) >= MAX_LIVE_KEYS) {
    throw new Refusal(409, 'too_many_keys', `A project may have ${MAX_LIVE_KEYS} keys. Revoke one first.`);
  }
  return prisma().intakeKey.create({ data: { projectId, scope, key: newKey() }, omit: { projectId: true } });
}

/** The key stays listed, so that its senders are told why they are refused. */
export async function revokeKey(projectId: number, key: string): Promise<IntakeKey> {
  const found = (await prisma().intakeKey.findMany({ where: { projectId } })).find((each) => each.key === key);
  if (!found) throw notFound('such key in this project');
  const data = { revokedAt: found.revokedAt ?? new Date() };
  return prisma().intakeKey.update({ where: { key }, data, omit: { projectId: true } });
}
