'use server';

import { z } from 'zod';
import { refresh } from 'next/cache';
import { parseNumber } from '@/src/db/numbers';
import { validate } from '@/src/http/validate';
import { invite, newInvitationSchema, withdrawInvitation } from '@/src/projects/invitations';
import { changeRole, handOver, removeMember } from '@/src/projects/members';
import { ROLES } from '@/src/projects/roles';
import { actIn } from '@/src/web/act';
import { attemptSecret, textOf, type FormState } from '@/src/web/forms';
import { leaveFor, requireProject } from '@/src/web/guards';
import { paths } from '@/src/web/paths';
import { linkFromHere } from '@/src/web/session';

export async function inviteMember(slug: string, _state: FormState, form: FormData): Promise<FormState> {
  return attemptSecret(async () => {
    const scope = await requireProject(slug);
    const { token } = await invite(
      scope,
      validate(newInvitationSchema, { email: textOf(form, 'email'), role: textOf(form, 'role') }),
    );
    refresh();
    return linkFromHere(paths.invitation(token));
  });
}

export async function withdraw(slug: string, id: string): Promise<FormState> {
  return actIn(slug, (scope) => withdrawInvitation(scope, parseNumber(id)));
}

export async function setRole(slug: string, userId: string, _state: FormState, form: FormData): Promise<FormState> {
  return actIn(slug, (scope) => changeRole(scope, userId, validate(z.enum(ROLES), textOf(form, 'role'))));
}

export async function handOverTo(slug: string, userId: string): Promise<FormState> {
  return actIn(slug, (scope) => handOver(scope, userId));
}

export async function remove(slug: string, userId: string): Promise<FormState> {
  return actIn(slug, async (scope) => {
    await removeMember(scope, userId);
    if (userId === scope.account.id) leaveFor(paths.projects);
  });
}
