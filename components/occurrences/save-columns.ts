'use server';

import { z } from 'zod';
import { MAX_PATH_LENGTH } from '@/src/fields/user-data';
import { validate } from '@/src/http/validate';
import { MAX_EXTRA_COLUMNS, rememberColumns } from '@/src/occurrences/columns';
import { cleanText } from '@/src/report/text';
import { requireProject } from '@/src/web/guards';

const namesSchema = z.array(z.string().transform(cleanText)).max(MAX_EXTRA_COLUMNS);

export async function saveColumns(slug: string, names: string[]): Promise<void> {
  // No longer path is stored, so its column would always be empty.
  const possible = validate(namesSchema, names).filter((name) => name.length <= MAX_PATH_LENGTH);
  await rememberColumns(await requireProject(slug), possible);
}
