import { expect, test } from 'vitest';
import { DRIFT_SAMPLE } from '@/src/project-fields/drift';
import { declare, store } from '../../support/fields';
import { marrow } from '../../support/integration';
import { bodyOf } from '../../support/reply';

const SHOP = 'tests/fixtures/fields/shop.yaml';
const keysOf = async (project) => bodyOf(await project.rest('/fields')).items.map(({ key }) => key);

test('check names each kind of drift, and exits with 0 once there is none', async () => {
  const project = await marrow.createProject();
  const latest = [{ seats: 'many', paid: '2026-03-01', debug: { a: 1 }, tags: ['x'] }, { paid: '2026-03-02' }];
  await store(project, [{ ancient: 1 }, ...Array(DRIFT_SAMPLE).fill({ seats: 2 }), ...latest]);
  await declare(project, 'seats', { type: 'integer' });
  await declare(project, 'ancient', { type: 'integer' });
  await declare(project, 'ghost', { type: 'integer', default: 1 });
  bodyOf(await project.rest('/fields', { method: 'PATCH', body: { ignore: ['debug'] } }));
  await marrow.settle();

  const { code, stdout } = await marrow.cli(['fields', 'check', project.slug]);
  expect(code).toBe(2);
  expect(stdout.split('\n').filter(Boolean)).toEqual([
    'Undeclared keys:',
    '  paid (date): 2, such as "2026-03-02", "2026-03-01"',
    'Values of the wrong type:',
    '  seats (integer): 1, such as "many"',
    'Declared, but in no stored occurrence:',
    '  ghost',
    `The declarations differ from the latest ${DRIFT_SAMPLE} occurrences.`,
  ]);

  await declare(project, 'paid', { type: 'date' });
  await declare(project, 'seats', { type: 'string' });
  bodyOf(await project.rest('/fields/ghost', { method: 'DELETE' }));
  const drift = await marrow.cliJson(['fields', 'check', project.slug]);
  expect(drift).toMatchObject({ undeclared: [], wrongType: [], neverSeen: [] });
  expect(bodyOf(await project.rest('/field-drift'))).toEqual(drift);
});

test('apply prints its plan, and changes nothing unless it is confirmed', async () => {
  const project = await marrow.createProject();
  await store(project, [{ due: '2026-03-01' }, { due: 'soon' }]);
  await declare(project, 'due', { type: 'string' });
  await declare(project, 'old', { type: 'string' });
  const apply = (...flags) => marrow.cli(['fields', 'apply', project.slug, SHOP, ...flags]);

  const refused = await apply();
  expect([refused.code, refused.stderr]).toEqual([1, 'Nothing was changed. Add --yes to apply this plan.\n']);
  for (const line of ['+ app', '~ due', 'key: "due" -> "renewal"', '1 convert and 1 do not, such as "soon"', '- old']) {
    expect(refused.stdout).toContain(line);
  }
  expect((await apply('--dry-run', '--yes')).code).toBe(0);
  expect(await keysOf(project)).toEqual(['due', 'old']);

  expect((await apply('--yes')).stdout).toContain('Applied as change 3.');
  expect(await keysOf(project)).toEqual(['app', 'cart.total', 'renewal']);
  expect((await apply()).stdout).toContain('are already those of the file');
  bodyOf(await project.rest('/field-changes/3/undo', { method: 'POST' }));
  expect(await keysOf(project)).toEqual(['due', 'old']);
});

test('an export declares the same fields in another project, with a warning for a secret', async () => {
  const [source, target] = [await marrow.createProject(), await marrow.createProject()];
  await declare(source, 'iban', { type: 'secret', required: ['ios'] });
  await declare(source, 'paid', { type: 'boolean', default: false, label: { de: 'Bezahlt' }, tab: 'summary' });
  const { stdout: input } = await marrow.cli(['fields', 'export', source.slug]);
  const { stdout } = await marrow.cli(['fields', 'apply', target.slug, '-', '--yes'], { input });
  expect(stdout).toContain('Every stored value of iban is erased. This cannot be undone.');
  expect(bodyOf(await target.rest('/fields'))).toEqual(bodyOf(await source.rest('/fields')));
});

test.each([
  [['check', 'nosuch'], 'There is no project nosuch.'],
  [['apply', 'nosuch', 'nosuch.yaml'], 'Cannot read nosuch.yaml (ENOENT'],
])('fields %j names the cause of its failure', async (args, message) => {
  expect(await marrow.cli(['fields', ...args])).toMatchObject({ code: 1, stderr: expect.stringContaining(message) });
});
