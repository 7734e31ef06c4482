import type { ReactNode } from 'react';
import { InvitationList } from '@/components/projects/invitation-list';
import { MemberList } from '@/components/projects/member-list';
import { isProjectAdministrator, rolesManagedBy } from '@/src/projects/access';
import { listInvitations } from '@/src/projects/invitations';
import { listMembers } from '@/src/projects/members';
import { requireProject } from '@/src/web/guards';
import type { PageProps } from '@/src/web/page-props';
import { titled } from '@/src/web/titles';
import { handOverTo, inviteMember, remove, setRole, withdraw } from './actions';

export const generateMetadata = titled('people.members.title');

export default async function MembersPage({ params }: PageProps<'slug'>): Promise<ReactNode> {
  const { slug } = await params;
  const scope = await requireProject(slug);
  return (
    <>
      <MemberList
        scope={scope}
        members={await listMembers(scope.project.id)}
        setRole={setRole.bind(null, slug)}
        handOverTo={handOverTo.bind(null, slug)}
        remove={remove.bind(null, slug)}
      />
      {isProjectAdministrator(scope) && (
        <InvitationList
          invitations={await listInvitations(scope)}
          roles={rolesManagedBy(scope)}
          add={inviteMember.bind(null, slug)}
          withdraw={withdraw.bind(null, slug)}
        />
      )}
    </>
  );
}
