import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { ActionButton } from '@/components/forms/action-button';
import { Form } from '@/components/forms/form';
import { TextInput } from '@/components/forms/inputs';
import { Card, CardBody } from '@/components/ui/card';
import { ListRow } from '@/components/ui/list-row';
import { RelativeTime } from '@/components/ui/time';
import type { ApiToken } from '@/src/accounts/tokens';
import type { FormAction, FormState } from '@/src/web/forms';

interface TokenListProps {
  tokens: ApiToken[];
  add: FormAction;
  revoke: (id: string) => Promise<FormState>;
}

export function TokenList({ tokens, add, revoke }: TokenListProps): ReactNode {
  const t = useTranslations('accounts.tokens');
  const ago = (key: 'created' | 'used', time: Date): ReactNode =>
    t.rich(key, { time: () => <RelativeTime time={time} /> });
  return (
    <Card title={t('title')}>
      <CardBody hint={t('hint')}>
        <Form action={add} submit={t('create')} inline>
          <TextInput name="name" label={t('name')} autoComplete="off" required />
        </Form>
      </CardBody>
      <ul className="divide-y border-t empty:hidden">
        {tokens.map(({ id, name, createdAt, usedAt }) => (
          <ListRow
            key={id}
            title={name}
            detail={
              <>
                {ago('created', createdAt)} · {usedAt ? ago('used', usedAt) : t('neverUsed')}
              </>
            }
          >
            <ActionButton
              action={revoke.bind(null, String(id))}
              variant="quiet"
              label={t('revokeToken', { name })}
              confirm={t('confirm')}
            >
              {t('revoke')}
            </ActionButton>
          </ListRow>
        ))}
      </ul>
    </Card>
  );
}
