import { occurrencesExport } from '@/src/rest/exports';
import { restRoute } from '@/src/rest/route';

export const GET = occurrencesExport(restRoute);
