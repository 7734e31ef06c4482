import fs from 'node:fs';
import { expect, test } from 'vitest';
import { extendSheet, TALLY_THRESHOLD } from '@/src/aggregation/tallies/extend';
import { inTransaction } from '@/src/db/query';
import { lockForRewriting } from '@/src/db/rewriting';
import { marrow } from '../../support/integration';
import { uniqueName } from '../../support/marrow';
import { bodyOf } from '../../support/reply';

/** More than one batch of the purge. */
const COPIES = 6 * TALLY_THRESHOLD;

/** Bug 1 is in staging and has many occurrences; bug 2 is in production and has one. The project has tallies. */
async function filledProject() {
  const project = await marrow.createProject();
  const staged = await project.notify({ environment: 'staging', hostname: 'stage' });
  await project.occurrence(staged);
  await project.occurrence(await project.notify({ hostname: 'live' }));
  await marrow.sql(
    `WITH counted AS (UPDATE projects SET last_serial = last_serial + $2 WHERE id = $1)
     INSERT INTO occurrences (project_id, bug_number, id, occurred_at, received_at, serial, number, client, class_name, message, fields)
     SELECT project_id, 1, gen_random_uuid(), occurred_at, received_at, 2 + copy, 1 + copy, client, class_name, message, fields
     FROM occurrences, generate_series(1, $2::int) AS copy WHERE (project_id, bug_number) = ($1, 1)`,
    [project.id, COPIES],
  );
  while (await extendSheet({ projectId: project.id }));
  return { project, staged };
}

const whilePurgeWaits = ({ id }, look) => inTransaction((query) => lockForRewriting(query, id).then(look));
const rowsIn = async (table, { id }) => (await marrow.sql(`SELECT FROM ${table} WHERE project_id = $1`, [id])).length;
const hosts = async (project) => bodyOf(await project.rest('/aggregate?field=hostname')).fields[0].values;

test('a deleted environment is hidden at once, and counts are exact before and after the purge', async () => {
  const { project, staged } = await filledProject();
  expect(await hosts(project)).toContainEqual({ value: 'stage', count: COPIES + 1 });
  const numbers = async (route, key) => bodyOf(await project.rest(route)).items.map((item) => item[key]);
  await whilePurgeWaits(project, async () => {
    bodyOf(await project.rest('/environments/staging', { method: 'DELETE' }));
    expect(await numbers('/environments', 'name')).toEqual(['production']);
    expect(await numbers('/bugs', 'number')).toEqual([2]);
    expect(await numbers('/occurrences', 'bugNumber')).toEqual([2]);
    expect(await hosts(project)).toEqual([{ value: 'live', count: 1 }]);
    for (const route of ['/bugs/1', `/occurrences/${staged}`]) expect((await project.rest(route)).status).toBe(404);
    expect(await rowsIn('occurrences', project)).toBe(COPIES + 2);

    await project.notify({ environment: 'staging', hostname: 'live' });
    await expect.poll(() => numbers('/bugs', 'number')).toEqual([3, 2]);
  });
  await expect.poll(() => rowsIn('environments', project)).toBe(2);
  expect(await rowsIn('occurrences', project)).toBe(2);
  await extendSheet({ projectId: project.id });
  expect(await hosts(project)).toEqual([{ value: 'live', count: 2 }]);
});

test('a deleted project is gone at once, frees its slug, and in the end leaves no row and no mirror', async () => {
  const { project } = await filledProject();
  const mirrors = `${marrow.dataDir}/mirrors/${project.id}`;
  fs.mkdirSync(mirrors, { recursive: true });
  await whilePurgeWaits(project, async () => {
    bodyOf(await project.rest('', { method: 'DELETE' }));
    expect((await project.rest('')).status).toBe(404);
    await expect.poll(async () => (await project.post(project.report())).json.error?.code).toBe('unknown_key');
    await marrow.createProject({ slug: project.slug });
    expect(bodyOf(await project.rest('/bugs')).items).toEqual([]);
  });
  await expect.poll(() => marrow.sql('SELECT id FROM projects WHERE id = $1', [project.id])).toEqual([]);
  await expect.poll(() => fs.existsSync(mirrors)).toBe(false);
  for (const table of ['occurrences', 'inbox', 'tallies']) expect(await rowsIn(table, project)).toBe(0);
});

test('a renamed environment keeps its bugs, and takes reports under the new name', async () => {
  const project = await marrow.createProject();
  await project.occurrence(await project.notify({ environment: 'prüfung' }));
  await project.occurrence(await project.notify());
  const rename = async (name) =>
    (await project.rest('/environments/prüfung', { method: 'PATCH', body: { name } })).status;
  expect([await rename('production'), await rename('q a'), await rename('QA')]).toEqual([409, 422, 200]);
  await project.notify({ environment: 'qa' });
  expect(await project.bugs({ environment: 'qa' })).toMatchObject([{ number: 1, occurrenceCount: 2 }]);
});

test('a renamed project keeps its key, and cannot take another’s slug', async () => {
  const [project, other] = [await marrow.createProject(), await marrow.createProject()];
  const rename = (body) => project.rest('', { method: 'PATCH', body });
  expect((await rename({ slug: other.slug })).json.error.code).toBe('slug_taken');
  const names = { slug: uniqueName('shop'), name: 'Shop' };
  bodyOf(await rename(names));
  expect(bodyOf(await marrow.rest(`/projects/${names.slug}`))).toMatchObject({ ...names, apiKey: project.apiKey });
});
