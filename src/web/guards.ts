import { revalidatePath } from 'next/cache';
import { headers } from 'next/headers';
import { notFound, redirect } from 'next/navigation';
import { cache } from 'react';
import type { Account } from '@/src/accounts/account';
import { Refusal } from '@/src/http/refusal';
import { openBug, openProject, type BugScope, type ProjectScope } from '@/src/projects/scope';
import type { PageQuery } from './page-props';
import { ADDRESS_HEADER, paths, withParameters } from './paths';
import { currentAccount } from './session';

// Every page and action calls one of these itself: a layout does not guard what lies beneath it.

/** Sends a visitor to sign in, and from there back to the address that they asked for. */
export async function requireAccount(): Promise<Account> {
  return (await currentAccount()) ?? redirect(paths.login(await askedAddress()));
}

async function askedAddress(): Promise<string | undefined> {
  const [path = paths.projects, ...query] = (await headers()).get(ADDRESS_HEADER)?.split('?') ?? [];
  // The router adds `_rsc` to the requests that it makes itself.
  const address = withParameters(path, { _rsc: null }, new URLSearchParams(query.join('?')));
  return address === paths.projects ? undefined : address;
}

export const requireProject = cache(async (slug: string): Promise<ProjectScope> =>
  orNotFound(openProject(await requireAccount(), { slug })),
);

export const requireBug = cache(async (slug: string, bug: string): Promise<BugScope> =>
  orNotFound(openBug(await requireAccount(), { slug, bug })),
);

/** Sends the reader on to where a bug or an occurrence is now, with the parameters that they came with. */
export function redirectIfMoved(asked: string, present: string, query: PageQuery): void {
  if (asked !== present) redirect(withParameters(present, { cursor: null }, query.entries));
}

/** Redirects after an action that changed the reader's projects, which the top bar lists. */
export function leaveFor(path: string): never {
  revalidatePath('/', 'layout');
  redirect(path);
}

export async function orNotFound<Value>(lookUp: Promise<Value>): Promise<Value> {
  try {
    return await lookUp;
  } catch (error) {
    if (error instanceof Refusal && error.status === 404) notFound();
    throw error;
  }
}
