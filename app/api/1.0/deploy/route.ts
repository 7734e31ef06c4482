import { readJson } from '@/src/http/body';
import { crossOriginRoute, preflight } from '@/src/http/cors';
import { admit } from '@/src/intake/admit';
import { recordDeploy } from '@/src/intake/deploy';
import { readAnnouncement } from '@/src/protocols/squash/announcement';

export const OPTIONS = preflight;

export const POST = crossOriginRoute(async (request) => {
  const { key, announcement } = readAnnouncement(await readJson(request), new Date());
  const project = await admit(key, 'deploys');
  return recordDeploy(project.id, announcement);
});
