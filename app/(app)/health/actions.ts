'use server';

import { refresh } from 'next/cache';
import { requireAdministrator } from '@/src/accounts/account';
import { retryFailedWork } from '@/src/jobs/status';
import { attempt, type FormState } from '@/src/web/forms';
import { requireAccount } from '@/src/web/guards';

export async function retry(): Promise<FormState> {
  return attempt(async () => {
    requireAdministrator(await requireAccount());
    await retryFailedWork();
    refresh();
  });
}
