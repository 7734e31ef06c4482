import { beforeAll, expect, test } from 'vitest';
import { TALLY_THRESHOLD } from '@/src/aggregation/tallies/extend';
import { fileMany } from '../../support/inbox';
import { marrow } from '../../support/integration';
import { waitFor } from '../../support/wait';

let project;

beforeAll(async () => {
  project = await marrow.createProject();
  const tallied = (index) => ({
    hostname: `Web${index % 2}`,
    pid: 10,
    user_id: `u${index}`,
    user_data: { plan: 'gold' },
  });
  await fileMany(
    project,
    Array.from({ length: TALLY_THRESHOLD }, (_, index) => tallied(index)),
  );
  const sheet = 'SELECT through::int FROM tally_sheets WHERE (project_id, bug_number) = ($1, 1)';
  await waitFor('the tallies', async () => (await marrow.sql(sheet, [project.id]))[0]?.through === TALLY_THRESHOLD);
  await fileMany(project, [
    { hostname: 'late' },
    { class_name: 'Small', hostname: 'job', user_data: { queue: 'mail' } },
  ]);
});

test.each([
  ['hostname:Web1', [1]],
  ['hostname:web*', [1]],
  ['hostname:<X', [1]],
  ['hostname:late', [1]],
  ['hostname:job', [2]],
  ['-hostname:job has:pid', [1]],
  ['pid:10.0', [1]],
  ['user_id:u7', [1]],
  ['revision:9d41c07 has:user_data.plan', [1]],
  ['has:user_data.queue', [2]],
  ['client:ruby message:"invalid date" occurred_at:1h user_data.plan:gold', [1]],
])('finds the bugs for %s when tallies cover all but the latest occurrences', async (q, numbers) => {
  expect((await project.bugs({ q })).map(({ number }) => number)).toEqual(numbers);
});
