import { setTimeout as sleep } from 'node:timers/promises';
import { expect } from 'vitest';
import { expectCountersToMatchRows } from './counters';
import type { TestProject } from './project';
import { envelopeOf, raised } from './sentry';

const SENDERS = 16;
/** A restart takes seconds, and every failed attempt takes the cores from it. */
const RETRY_MS = 500;
export const STORM_BUGS = 3;

/** Sends events as an SDK does: each again, under the same id, until it is acknowledged. `doors` are tried in turn. */
export function startStorm(...doors: TestProject[]) {
  const acknowledged: string[] = [];
  const statuses = new Set<number>();
  let [running, sent, attempts] = [true, 0, 0];
  const sender = async () => {
    while (running) {
      const place = sent++;
      const id = crypto.randomUUID().replaceAll('-', '');
      const event = {
        ...raised(`Error${place % STORM_BUGS}`),
        event_id: id,
        user: { id: place % 50 },
        server_name: `app${place % 4}`,
      };
      for (;;) {
        const reply = await doors[attempts++ % doors.length].postToSentry(envelopeOf(event)).catch(() => undefined);
        if (reply) statuses.add(reply.status);
        await sleep(reply?.status === 200 ? 30 : RETRY_MS);
        if (reply?.status === 200) break;
      }
      acknowledged.push(id);
    }
  };
  const senders = Array.from({ length: SENDERS }, sender);
  return {
    acknowledged,
    /** Ends the storm, and checks that each event is stored once and that counters and tallies agree with the rows. */
    async expectAllFiledOnce() {
      running = false;
      await Promise.all(senders);
      const project = doors.at(-1);
      const { marrow } = project;
      await marrow.settle();
      expect([200, 503]).toEqual(expect.arrayContaining([...statuses]));
      const rows = await marrow.sql("SELECT replace(id::text, '-', '') AS id FROM occurrences ORDER BY 1");
      expect(rows.map(({ id }) => id)).toEqual(acknowledged.toSorted());
      await expectCountersToMatchRows(project);

      await expect.poll(() => marrow.sql('SELECT FROM tally_sheets WHERE bug_number = 0')).toHaveLength(1);
      const { json } = await project.rest('/aggregate?field=hostname');
      const counted = await marrow.sql(
        "SELECT fields ->> 'hostname' AS value, count(*)::int FROM occurrences GROUP BY 1",
      );
      expect(new Set(json.fields[0].values)).toEqual(new Set(counted));
    },
  };
}
