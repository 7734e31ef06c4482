import { expect, onTestFinished, test } from 'vitest';
import { readPayload } from '@/src/occurrences/storage';
import { declare, enqueueUserData, store, storedRows } from '../../support/fields';
import { marrow } from '../../support/integration';
import { bodyOf } from '../../support/reply';

async function numbers(project, parameters) {
  await marrow.settle();
  const query = new URLSearchParams({ sort: 'number:asc', ...parameters });
  return bodyOf(await project.rest(`/bugs/1/occurrences?${query}`)).items.map(({ number }) => number);
}

test('files a report that breaks a rule, with warnings that can be searched for', async () => {
  const project = await marrow.createProject();
  await declare(project, 'seats', { type: 'integer', max: 10 });
  await declare(project, 'plan', { type: 'string', required: true });
  await project.notify({ plan: 'gold', seats: 10 });
  const { json } = await project.post(project.report({ seats: 11 }));
  await project.notify({ plan: 'gold', port: 'none' });

  expect(json.warnings).toEqual([
    { code: 'required', field: 'user_data.plan', message: 'user_data.plan is required, but missing.' },
    { code: 'tooLarge', field: 'user_data.seats', message: 'user_data.seats is above the maximum of 10.' },
  ]);
  expect((await project.occurrence(json.id)).warnings).toEqual(json.warnings);
  await declare(project, 'seats', { key: 'places', type: 'integer' });
  for (const [q, expected] of [
    ['has:warning', [2, 3]],
    ['-has:warning', [1]],
    ['warning:required', [2]],
    ['warning:port', [3]],
    ['warning:user_data.places', [2]],
  ]) {
    expect(await numbers(project, { q }), q).toEqual(expected);
  }
  expect(await project.bugs({ q: 'warning:tooShort' })).toEqual([]);
});

test('a strict project refuses such a report, naming each field', async () => {
  const project = await marrow.createProject();
  await declare(project, 'contact', { type: 'email' });
  await declare(project, 'plan', { type: 'enum', values: ['gold'] });
  bodyOf(await project.rest('/fields', { method: 'PATCH', body: { strict: true } }));
  bodyOf(
    await project.rest('/masking', { method: 'PUT', body: { maskedKeys: [], maskEmails: true, maskPhones: false } }),
  );

  const { status, json } = await project.post(project.report({ contact: 'nobody', plan: 'free' }));
  expect([status, json.error]).toEqual([
    422,
    {
      code: 'broken_rules',
      message: 'user_data.contact is not an e-mail address. user_data.plan is not one of the allowed values.',
      fields: ['user_data.contact', 'user_data.plan'],
    },
  ]);
  // Neither masking nor a warning of another kind breaks a rule.
  await project.notify({ contact: 'ada@example.com', port: 'none' });
  expect(await numbers(project)).toEqual([1]);
});

test('compares and sorts by the declared type', async () => {
  const project = await marrow.createProject();
  await store(project, [
    { seats: '10', plan: 'gold', due: '2026-03-01T23:30:00-08:00', day: '2026/03/01', mail: 'Ada@Example.com' },
    { seats: '9', plan: 'silver', due: '2026-03-02T01:00:00Z', day: '2026-03-02' },
    { seats: 'many', plan: 'tin', due: 'soon', day: '7d', mail: 'Nobody' },
  ]);
  await declare(project, 'plan', { type: 'enum', values: ['silver', 'gold'] });
  for (const [key, type] of Object.entries({ seats: 'integer', due: 'datetime', day: 'date', mail: 'email' })) {
    await declare(project, key, { type });
  }
  for (const [search, expected] of [
    ['seats:>9', [1]],
    ['seats:many', [3]],
    ['plan:>silver', [1]],
    ['plan:tin', [3]],
    ['due:>2026-03-02T02:00Z', [1]],
    ['due:2026-03-02', [1, 2]],
    ['due:soon', [3]],
    ['day:2026-03-01', [1]],
    ['day:>2026-03-01', [2]],
    ['day:"7d"', [3]],
    ['day:9999d', [1, 2]],
    ['mail:ADA@example.com', [1]],
    ['mail:Nobody', [3]],
  ]) {
    expect(await numbers(project, { q: `user_data.${search}` }), search).toEqual(expected);
  }
  for (const key of ['seats', 'due', 'plan']) {
    expect(await numbers(project, { q: '-user_data.seats:many', sort: `user_data.${key}:asc` }), key).toEqual([2, 1]);
  }
});

test('a new secret is erased from rows, payloads and the inbox, for good', async () => {
  const project = await marrow.createProject();
  const account = { language: 'ruby', inspect: '#<Account iban: "CH93-described">', json: '{"iban":"CH93-json"}' };
  await store(project, [{ iban: 'CH93-top', plan: 'gold' }, { orders: [{ iban: 'CH93-deep' }] }, { account }]);
  await enqueueUserData(project, Array(25).fill({ iban: 'CH93-waiting' }), { setAside: true });
  onTestFinished(() => marrow.sql('DELETE FROM inbox WHERE project_id = $1', [project.id]));
  const everything = async () => {
    const select = (columns) => marrow.sql(`SELECT ${columns} WHERE project_id = $1`, [project.id]);
    const rows = await storedRows(project);
    const payloads = (await select('data FROM payloads')).map(({ data }) => readPayload(data));
    return JSON.stringify([rows, payloads, await select('report FROM inbox')]);
  };
  expect(new Set((await everything()).match(/CH93-\w+/g)).size).toBe(5);

  const { erases } = bodyOf(await project.rest('/fields/iban/preview', { body: { type: 'secret' } }));
  expect(erases).toEqual(['iban']);
  const change = await declare(project, 'iban', { type: 'secret' });
  await enqueueUserData(project, [{ iban: 'CH93-late' }]);
  expect(await everything()).not.toContain('CH93');
  expect((await storedRows(project))[0]).toEqual({ 'user_data.iban': '[masked]', 'user_data.plan': 'gold' });
  expect((await project.rest(`/field-changes/${change}/undo`, { method: 'POST' })).status).toBe(409);
});

test('a secret is masked before it reaches the inbox', async () => {
  const project = await marrow.createProject();
  await declare(project, 'iban', { type: 'secret', minLength: 20 });
  await marrow.settle();
  await marrow.sql(`ALTER TABLE inbox ADD CONSTRAINT no_iban CHECK (report NOT LIKE '%CH93-intake%') NOT VALID`);
  onTestFinished(() => marrow.sql('ALTER TABLE inbox DROP CONSTRAINT no_iban'));
  const { userData, warnings } = await project.occurrence(await project.notify({ iban: 'CH93-intake' }));
  expect([userData, warnings]).toMatchObject([{ iban: '[masked]' }, [{ code: 'tooShort' }]]);
});
