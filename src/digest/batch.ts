import sql from 'sql-template-tag';
import { log } from '@/src/config/log';
import { isTransient } from '@/src/db/errors';
import { inTransaction, type Query } from '@/src/db/query';
import { fileReports } from './file-reports';
import { claimBatch, removeFromInbox, setAside, type InboxRow } from './inbox';

/**
 * Files one batch of a project's reports, and gives how many it took.
 * They leave the inbox in the transaction that counts them, so each counts once whenever the process dies.
 */
export function digestBatch(projectId: number): Promise<number> {
  return inTransaction(async (query) => {
    const rows = await claimBatch(query, projectId);
    if (rows.length > 0) await fileOrSetAside(query, projectId, rows);
    return rows.length;
  });
}

/** Halves a batch that throws until the report at fault stands alone. */
async function fileOrSetAside(query: Query, projectId: number, rows: InboxRow[]): Promise<void> {
  await query(sql`SAVEPOINT filing`);
  try {
    await fileReports(query, projectId, rows);
    await removeFromInbox(query, rows);
  } catch (error) {
    if (isTransient(error)) throw error;
    await query(sql`ROLLBACK TO SAVEPOINT filing`);
    const [first] = rows;
    if (first && rows.length === 1) {
      log.error({ err: error, projectId, inboxId: first.id }, 'A report was set aside');
      await setAside(query, first, String(error));
    } else {
      const middle = rows.length >> 1;
      await fileOrSetAside(query, projectId, rows.slice(0, middle));
      await fileOrSetAside(query, projectId, rows.slice(middle));
    }
  }
}
