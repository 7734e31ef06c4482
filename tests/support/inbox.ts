import { INBOX_CHANNEL } from '@/src/intake/inbox-channel';
import type { Report } from '@/src/report/report';
import { stringifyJson } from '@/src/report/json';
import type { TestProject } from './project';
import { takeIn } from './squash';

/** Puts reports, or any text, into the inbox in one commit. Far quicker than HTTP, and they make one batch. */
export async function enqueue(project: TestProject, reports: (Report | string)[], { setAside = false } = {}) {
  const texts = reports.map((report) => (typeof report === 'string' ? report : stringifyJson(report)));
  await project.marrow.sql(
    `WITH added AS (INSERT INTO inbox (project_id, report, failed_at) SELECT $1, unnest($2::text[]), $3)
     SELECT pg_notify($4, '')`,
    [project.id, texts, setAside ? new Date() : null, INBOX_CHANNEL],
  );
}

/** Files many notifications, each the project's valid one with some keys changed. */
export async function fileMany(project: TestProject, changes: object[]) {
  await enqueue(
    project,
    changes.map((each) => takeIn(stringifyJson(project.report(each)), undefined, new Date())),
  );
  await project.marrow.settle();
}
