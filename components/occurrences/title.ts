import { getTranslations } from 'next-intl/server';
import { findClient } from '@/src/clients/built-in';
import type { Occurrence } from '@/src/occurrences/occurrence';
import { isScalar } from '@/src/report/values';

/** "NoMethodError on app01" where the client's declaration names a field that is there, else "Occurrence of ...". */
export async function occurrenceTitle({ client, className, fields }: Occurrence): Promise<string> {
  const t = await getTranslations('occurrences.titles');
  const { title } = findClient(client);
  const value = title && fields[title.field];
  return title && value && isScalar(value)
    ? t(title.message, { className, value: String(value) })
    : t('plain', { className });
}
