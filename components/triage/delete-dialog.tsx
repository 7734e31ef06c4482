import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Form } from '@/components/forms/form';
import { Dialog } from '@/components/ui/dialog';
import { remove } from './actions';
import type { Triage } from './use-triage';

export function DeleteDialog({ triage, leave }: { triage: Triage; leave?: boolean }): ReactNode {
  const t = useTranslations('triage.delete');
  const { slug, numbers, panel } = triage;
  if (panel !== 'delete') return null;
  const values = { count: numbers.length, number: String(numbers[0]) };
  return (
    <Dialog title={t('question', values)} hint={t('hint', values)} onClose={() => triage.open(null)}>
      <Form action={() => triage.submit(remove(slug, numbers, leave))} submit={t('title')} destroys />
    </Dialog>
  );
}
