import type { TestProject } from '../tests/support/project';
import { bodyOf } from '../tests/support/reply';
import { measure, printTable, verdict } from './measure';

const fields = (...names: string[]) => names.map((name) => `field=${name}`).join('&');
const FOUR = fields('hostname', 'revision', 'browser_name', 'user_data.country');

const REQUESTS: [name: string, target: number, route: string][] = [
  ['Aggregate a bug by four fields', 100, `/bugs/1/aggregate?${FOUR}`],
  ['... over the last 7 days', 100, `/bugs/1/aggregate?${FOUR}&since=7d`],
  ['... over the last 6 hours', 100, `/bugs/1/aggregate?${FOUR}&since=6h`],
  ['Aggregate the project by four fields', 100, `/aggregate?${FOUR}`],
  ['Four fields, narrowed to 15%', 1000, `/bugs/1/aggregate?${FOUR}&where=user_data.plan:gold`],
  ['Four fields, narrowed to 85%', 1000, `/bugs/1/aggregate?${FOUR}&where=-user_data.plan:gold`],
  ['A field of 50,000 values', 1000, `/bugs/1/aggregate?${fields('user_id')}`],
  ['A field of 1,000,000 values', 1000, `/bugs/1/aggregate?${fields('user_data.request')}`],
  ['Combinations of four fields', 1000, `/bugs/1/combinations?${FOUR}`],
  // A range that is given as an age moves, and so is never answered from memory.
  ['What stands out', 1000, '/bugs/1/standing-out?since=60d'],
  ['Bug list', 100, '/bugs?status=open'],
  ['Bug list, by text', 100, '/bugs?q=model_99'],
  ['Bug list, by a value that no occurrence has', 1000, '/bugs?q=user_id:none'],
  ['Occurrences, by a value that none has', 1000, '/bugs/1/occurrences?where=user_id:none'],
  ['Occurrences, sorted by a field', 1000, '/bugs/1/occurrences?sort=hostname'],
  ['Occurrences, first page', 100, '/bugs/1/occurrences'],
];

/** Times the REST API, which runs the queries of the pages. */
export async function measureReading(project: TestProject) {
  const rows: string[][] = [];
  const get = async (route: string) => bodyOf(await project.rest(route));
  const time = async (name: string, target: number, route: string) => {
    const { p50, p95 } = await measure(() => get(route));
    rows.push([name, `${p50} ms`, `${p95} ms`, verdict(`${target} ms`, p95 < target)]);
  };
  for (const request of REQUESTS) await time(...request);

  // A cursor names a row, so the one after the first page in the opposite order leads to the last page in this one.
  for (const [name, list, opposite] of [
    ['Occurrences, last page', '/bugs/1/occurrences', 'occurred_at:asc'],
    ['Bug list, last page', '/bugs', 'lastSeen:asc'],
  ]) {
    const { nextCursor } = await get(`${list}?sort=${opposite}&limit=51`);
    const last = await get(`${list}?cursor=${nextCursor}`);
    if (last.items.length !== 50 || last.nextCursor)
      throw new Error(`${name}: the cursor does not lead to the last page.`);
    await time(name, 100, `${list}?cursor=${nextCursor}`);
  }
  printTable(['Request', 'p50', 'p95', 'Target'], rows);
}
