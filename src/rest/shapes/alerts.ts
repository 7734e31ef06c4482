import { z } from 'zod';
import { count, flag, named, person, text, texts, time } from './common';

export const preferencesShape = z.object({ reasons: texts, everyBugIn: texts });
export const subscriptionShape = z.object({ everyOccurrence: flag, threshold: count.nullable(), minutes: count });
export const alertSettingsShape = z.object({
  criticalCount: count.nullable(),
  trustedDomains: texts,
  quietEnvironments: texts,
  mailIsOn: flag,
});
export const takeoverShape = z.object({ email: text, heir: person });

export const channelShape = named(
  'Channel',
  z.object({ id: count, type: text, label: text, locale: text, events: texts, environments: texts }),
);

export const deliveryShape = z.object({
  id: count,
  channelId: count.nullable(),
  to: text,
  event: text,
  project: text.nullable(),
  bugNumber: count.nullable(),
  state: text,
  attempts: count,
  failure: text.nullable(),
  createdAt: time,
  dueAt: time,
});

export const jiraShape = named(
  'JiraConnection',
  z.object({
    site: text,
    email: text,
    cloudId: text.nullable(),
    projectKey: text,
    issueType: text,
    fixedStatus: text,
    checkedAt: time.nullable(),
    failure: text.nullable(),
  }),
);
export const issueShape = named(
  'JiraIssue',
  z.object({
    key: text.nullable(),
    url: text.nullable(),
    status: text.nullable(),
    state: z.enum(['pending', 'failed', 'linked']),
    failure: text.nullable(),
  }),
);
