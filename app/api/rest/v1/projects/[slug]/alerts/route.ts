import type { z } from 'zod';
import { alertSettingsSchema, saveAlertSettings } from '@/src/alerts/project-settings';
import { settings } from '@/src/config/settings';
import type { Project } from '@/src/db/generated/client';
import { openAsAdministrator, openProject } from '@/src/projects/scope';
import { restRoute } from '@/src/rest/route';
import { alertSettingsShape } from '@/src/rest/shapes/alerts';

export const GET = restRoute(
  { summary: 'The rules for alerts', reply: alertSettingsShape },
  async ({ account, params }) => rulesOf((await openProject(account, params)).project),
);

export const PATCH = restRoute(
  { summary: 'Change the rules for alerts', reply: alertSettingsShape, body: alertSettingsSchema },
  async ({ account, params, body }) =>
    rulesOf(await saveAlertSettings(await openAsAdministrator(account, params), body)),
);

function rulesOf(project: Project): z.output<typeof alertSettingsShape> {
  const { criticalCount, trustedDomains, quietEnvironments } = project;
  return { criticalCount, trustedDomains, quietEnvironments, mailIsOn: settings().mail !== undefined };
}
