import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { ActionButton } from '@/components/forms/action-button';
import { Form } from '@/components/forms/form';
import { Badge } from '@/components/ui/badge';
import { Card, CardNote } from '@/components/ui/card';
import { ListRow } from '@/components/ui/list-row';
import { isProjectOwner, rolesManagedBy } from '@/src/projects/access';
import type { Member } from '@/src/projects/members';
import type { ProjectScope } from '@/src/projects/scope';
import type { FormState } from '@/src/web/forms';

interface MemberListProps {
  scope: ProjectScope;
  members: Member[];
  setRole: (userId: string, state: FormState, form: FormData) => Promise<FormState>;
  handOverTo: (userId: string) => Promise<FormState>;
  remove: (userId: string) => Promise<FormState>;
}

export function MemberList({ scope, members, setRole, handOverTo, remove }: MemberListProps): ReactNode {
  const t = useTranslations('people.members');
  const roleName = useTranslations('people.roles');
  const managed = rolesManagedBy(scope);
  return (
    <Card title={t('title')}>
      <CardNote>{t('hint')}</CardNote>
      <ul className="divide-y border-t">
        {members.map(({ id, name, email, role }) => {
          const isReader = id === scope.account.id;
          return (
            <ListRow key={id} title={name} detail={email}>
              {isProjectOwner(scope) && role !== 'owner' && (
                <ActionButton
                  action={handOverTo.bind(null, id)}
                  variant="quiet"
                  label={t('handOverTo', { name })}
                  confirm={t('confirmHandOver', { name })}
                >
                  {t('handOver')}
                </ActionButton>
              )}
              {(isReader || managed.includes(role)) && (
                <ActionButton
                  action={remove.bind(null, id)}
                  variant="quiet"
                  label={isReader ? undefined : t('removeNamed', { name })}
                  confirm={isReader ? t('confirmLeave') : t('confirmRemove', { name })}
                >
                  {t(isReader ? 'leave' : 'remove')}
                </ActionButton>
              )}
              {managed.includes(role) ? (
                <Form action={setRole.bind(null, id)} inline>
                  {/* The key makes the choice follow a hand-over. */}
                  <select
                    key={role}
                    name="role"
                    aria-label={t('roleOf', { name })}
                    defaultValue={role}
                    className="input w-36"
                  >
                    {managed.map((each) => (
                      <option key={each} value={each}>
                        {roleName(each)}
                      </option>
                    ))}
                  </select>
                </Form>
              ) : (
                <Badge>{roleName(role)}</Badge>
              )}
            </ListRow>
          );
        })}
        {members.length === 0 && (
          <li>
            <CardNote>{t('none')}</CardNote>
          </li>
        )}
      </ul>
    </Card>
  );
}
