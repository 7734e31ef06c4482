import { notFound, redirect } from 'next/navigation';
import { cache } from 'react';
import type { Account } from '@/src/accounts/account';
import { Refusal } from '@/src/http/refusal';
import { openBug, openProject, type BugScope, type ProjectScope } from '@/src/projects/scope';
import { paths } from './paths';
import { currentAccount } from './session';

// Every page and action calls one of these itself: a layout does not guard what lies beneath it.

/** `returnTo` is where signing in leads. */
export async function requireAccount(returnTo?: string): Promise<Account> {
  return (await currentAccount()) ?? redirect(paths.login(returnTo));
}

export const requireProject = cache(async (slug: string): Promise<ProjectScope> =>
  orNotFound(openProject(await requireAccount(paths.project(slug)), { slug })),
);

export const requireBug = cache(async (slug: string, bug: string): Promise<BugScope> =>
  orNotFound(openBug(await requireAccount(paths.bug(slug, bug)), { slug, bug })),
);

export async function orNotFound<Value>(lookUp: Promise<Value>): Promise<Value> {
  try {
    return await lookUp;
  } catch (error) {
    if (error instanceof Refusal && error.status === 404) notFound();
    throw error;
  }
}
