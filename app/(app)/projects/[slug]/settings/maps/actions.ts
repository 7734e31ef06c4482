'use server';

import { refresh } from 'next/cache';
import { parseNumber } from '@/src/db/numbers';
import { deleteMap } from '@/src/maps/list';
import { attempt, type FormState } from '@/src/web/forms';
import { requireProject } from '@/src/web/guards';

export async function removeMap(slug: string, id: string): Promise<FormState> {
  return attempt(async () => {
    await deleteMap(await requireProject(slug), parseNumber(id));
    refresh();
  });
}
