import { expect, test } from 'vitest';
import { findDrift, hasDrifted } from '@/src/project-fields/drift';
import { query } from '@/src/db/query';
import { readFieldSet } from '@/src/project-fields/stored';
import { marrow } from '../../support/integration';

const declareSecret = (project, key) => project.rest(`/fields/${key}`, { method: 'PUT', body: { type: 'secret' } });

test('masks a secret in instance variables too, stored or new, and finds no drift in one that only comes nested', async () => {
  const project = await marrow.createProject();
  const ivars = { iban: 'DE02-clear', kept: 'plain' };
  const sent = {
    ivars,
    user_data: { order: { iban: 'DE02-clear' } },
    parent_exceptions: [{ class_name: 'Outer', backtraces: [], ivars }],
  };
  const { id } = await project.occurrence(await project.notify(sent));
  await declareSecret(project, 'iban');
  for (const each of [id, await project.notify(sent)]) {
    const { fields, related, userData } = await project.occurrence(each);
    const masked = { iban: '[masked]', kept: 'plain' };
    expect([fields.ivars, related[0].ivars, related[0].className, userData.order.iban]).toEqual([
      masked,
      masked,
      'Outer',
      '[masked]',
    ]);
  }
  expect(hasDrifted(await findDrift(project.id, await readFieldSet(query, project.id)))).toBe(false);
});

test('refuses to promise that user_id is secret', async () => {
  const { status, json } = await declareSecret(await marrow.createProject(), 'user_id');
  expect([status, json.error.message]).toEqual([422, expect.stringContaining('cannot be secret for user_id')]);
});
