import { bugsExport } from '@/src/rest/exports';
import { pageRoute } from '@/src/web/route';

export const GET = bugsExport(pageRoute);
