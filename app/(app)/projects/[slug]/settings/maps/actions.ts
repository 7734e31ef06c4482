'use server';

import { parseNumber } from '@/src/db/numbers';
import { deleteMap } from '@/src/maps/list';
import { actIn } from '@/src/web/act';
import type { FormState } from '@/src/web/forms';

export async function removeMap(slug: string, id: string): Promise<FormState> {
  return actIn(slug, (scope) => deleteMap(scope, parseNumber(id)));
}
