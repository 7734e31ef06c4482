import sql, { bulk } from 'sql-template-tag';
import { processWide } from '@/src/config/process-wide';
import { isDatabaseUnavailable } from '@/src/db/errors';
import { stringifyJson } from '@/src/report/json';
import type { Report } from '@/src/report/report';
import { GroupCommit } from './group-commit';
import { INBOX_CHANNEL } from './inbox-channel';
import { MAX_INSERT_BYTES, MAX_INSERT_REPORTS } from './limits';
import { promptQuery } from './prompt-query';

type InboxRow = [projectId: number, report: string, receivedAt: string];

const inbox = processWide(
  'inbox',
  () =>
    new GroupCommit<InboxRow>({
      write: insertRows,
      isOutage: isDatabaseUnavailable,
      bytesOf: ([, report]) => Buffer.byteLength(report),
      maxRows: MAX_INSERT_REPORTS,
      maxBytes: MAX_INSERT_BYTES,
    }),
);

/** Resolves once the report is committed. */
export function addToInbox(projectId: number, report: Report, receivedAt: Date): Promise<void> {
  return inbox().add([projectId, stringifyJson(report), receivedAt.toISOString()]);
}

async function insertRows(rows: InboxRow[]): Promise<void> {
  await promptQuery(sql`
    WITH added AS (INSERT INTO inbox (project_id, report, received_at) VALUES ${bulk(rows)})
    SELECT pg_notify(${INBOX_CHANNEL}, '')`);
}
