import { z } from 'zod';
import { ROLES } from '@/src/projects/roles';
import { count, flag, named, person, text, texts, time } from './common';

const role = z.enum(ROLES);

const user = person.extend({ id: text, isAdmin: flag });

export const userShape = user.extend({ canSignIn: flag.describe('False once it has been shut out') });
export const accountShape = named(
  'Account',
  user.extend({
    commitEmails: texts,
    locale: text.nullable(),
    editor: text.nullable(),
    checkoutFolder: text.nullable(),
  }),
);
export const tokenShape = z.object({ id: count, name: text, createdAt: time, usedAt: time.nullable() });
export const memberShape = named('Member', person.extend({ id: text, role }));

export const oneTimeLinkShape = z.object({ token: text, link: text, expiresAt: time });
export const invitationShape = z.object({ id: count, email: text, role, expiresAt: time });
export const offerShape = z.object({ email: text, role, project: z.object({ id: count, slug: text, name: text }) });
