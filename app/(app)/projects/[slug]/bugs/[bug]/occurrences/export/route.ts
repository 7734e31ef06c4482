import { occurrencesExport } from '@/src/rest/exports';
import { pageRoute } from '@/src/web/route';

export const GET = occurrencesExport(pageRoute);
