import sql from 'sql-template-tag';
import type { Query } from '@/src/db/query';
import { given } from '@/src/db/rows';

/** Notes which keys these occurrences looked under, so that an upload knows whether and where it is awaited. */
export async function recordDemands(
  query: Query,
  projectId: number,
  occurrences: { serial: number; mapKeys: string[] }[],
): Promise<void> {
  const lookUps = occurrences.flatMap(({ serial, mapKeys }) => mapKeys.map((key) => ({ key, serial })));
  if (lookUps.length === 0) return;
  const rows = given(lookUps, { key: ['uuid', ({ key }) => key], serial: ['bigint', ({ serial }) => serial] });
  await query(sql`
    INSERT INTO map_demands AS known (project_id, key, first_serial, last_serial)
    SELECT ${projectId}, key, min(serial), max(serial) FROM ${rows} GROUP BY key
    ON CONFLICT (project_id, key) DO UPDATE SET
      first_serial = least(known.first_serial, excluded.first_serial),
      last_serial = greatest(known.last_serial, excluded.last_serial)`);
}
