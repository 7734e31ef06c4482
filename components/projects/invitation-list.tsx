import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { ActionButton } from '@/components/forms/action-button';
import { Form } from '@/components/forms/form';
import { Select, TextInput } from '@/components/forms/inputs';
import { Badge } from '@/components/ui/badge';
import { Card, CardBody } from '@/components/ui/card';
import { ListRow } from '@/components/ui/list-row';
import { INVITATION_DAYS, type Invitation } from '@/src/projects/invitations';
import type { Role } from '@/src/projects/roles';
import type { FormAction, FormState } from '@/src/web/forms';

interface InvitationListProps {
  invitations: Invitation[];
  /** Those that the reader may offer. */
  roles: Role[];
  add: FormAction;
  withdraw: (id: string) => Promise<FormState>;
}

export function InvitationList({ invitations, roles, add, withdraw }: InvitationListProps): ReactNode {
  const t = useTranslations('people.invitations');
  const roleName = useTranslations('people.roles');
  return (
    <Card title={t('title')}>
      <CardBody hint={t('hint', { days: INVITATION_DAYS })}>
        <Form action={add} submit={t('create')} inline>
          <TextInput name="email" type="email" label={t('email')} autoComplete="off" size={32} required />
          <Select
            name="role"
            label={t('role')}
            defaultValue="member"
            options={roles.map((role) => [role, roleName(role)])}
          />
        </Form>
      </CardBody>
      <ul className="divide-y border-t empty:hidden">
        {invitations.map(({ id, email, role, expiresAt }) => (
          <ListRow key={id} title={email} detail={t('expires', { time: expiresAt })}>
            <Badge>{roleName(role)}</Badge>
            <ActionButton action={withdraw.bind(null, String(id))} variant="quiet" label={t('withdrawFor', { email })}>
              {t('withdraw')}
            </ActionButton>
          </ListRow>
        ))}
      </ul>
    </Card>
  );
}
