import pg from 'pg';
import { declarationSchema } from '@/src/fields/declaration-schema';
import { stringifyJson } from '@/src/report/json';
import type { TestProject } from './project';
import { bodyOf } from './reply';
import { plainReport } from './reports';

export function declared(key: string, type: string, more: object = {}) {
  return declarationSchema.parse({ key, type, ...more });
}

/** Declares a field, and gives the number of the change without waiting for its rewrite. */
export async function declare(project: TestProject, key: string, body: object) {
  return bodyOf(await project.rest(`/fields/${encodeURIComponent(key)}`, { method: 'PUT', body })).change;
}

/** Puts a report for each piece of user data straight into the inbox, in their order. */
export async function enqueue(project: TestProject, userData: object[], { setAside = false } = {}) {
  const reports = userData.map((each) =>
    stringifyJson(plainReport({ id: crypto.randomUUID().replaceAll('-', ''), userData: each })),
  );
  await project.marrow.sql('INSERT INTO inbox (project_id, report, failed_at) SELECT $1, unnest($2::text[]), $3', [
    project.id,
    reports,
    setAside ? new Date() : null,
  ]);
}

export async function store(project: TestProject, userData: object[]) {
  await enqueue(project, userData);
  await project.marrow.settle();
}

/** The `fields` of every row, oldest first, once all work is done. */
export async function storedRows(project: TestProject) {
  await project.marrow.settle();
  const text = 'SELECT fields FROM occurrences WHERE project_id = $1 ORDER BY serial';
  return (await project.marrow.sql(text, [project.id])).map(({ fields }) => fields);
}

/** Locks an occurrence, by default the oldest, so that a rewrite waits at the batch that changes it. Gives the release. */
export async function stallRewrites(project: TestProject, serial = 1) {
  const client = new pg.Client(project.marrow.databaseUrl).on('error', () => undefined);
  await client.connect();
  await client.query('BEGIN');
  await client.query('SELECT FROM occurrences WHERE project_id = $1 AND serial = $2 FOR UPDATE', [project.id, serial]);
  return () => client.end();
}
