import sql from 'sql-template-tag';
import { query } from '@/src/db/query';
import { errorResponse, jsonResponse } from '@/src/http/respond';

export const dynamic = 'force-dynamic';

/** The web process starts only after the migrations, so reaching their table is all that is left to check. */
export async function GET(): Promise<Response> {
  try {
    await query(sql`SELECT FROM _prisma_migrations LIMIT 1`);
    return jsonResponse({ status: 'ready' });
  } catch (error) {
    return errorResponse(error);
  }
}
