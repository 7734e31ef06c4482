import { readJson } from '@/src/http/body';
import { crossOriginRoute, preflight } from '@/src/http/cors';
import { acceptReport } from '@/src/intake/accept';
import { admit } from '@/src/intake/admit';
import { checkNotification, readReport } from '@/src/protocols/squash/notification';

export const OPTIONS = preflight;

export const POST = crossOriginRoute(async (request) => {
  const notification = checkNotification(await readJson(request));
  const receivedAt = new Date();
  const project = await admit(notification.key, 'reports');
  return acceptReport(project, readReport(notification, receivedAt), receivedAt);
});
