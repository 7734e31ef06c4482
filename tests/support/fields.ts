import pg from 'pg';
import { declarationSchema } from '@/src/fields/declaration-schema';
import { enqueue } from './inbox';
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
export function enqueueUserData(project: TestProject, userData: object[], options?: { setAside: boolean }) {
  const reports = userData.map((each) => plainReport({ id: crypto.randomUUID().replaceAll('-', ''), userData: each }));
  return enqueue(project, reports, options);
}

export async function store(project: TestProject, userData: object[]) {
  await enqueueUserData(project, userData);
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
