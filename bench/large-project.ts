import { Random } from '@/src/demo/random';
import { TALLY_THRESHOLD } from '@/src/aggregation/tallies/extend';
import { fileMany } from '../tests/support/inbox';
import type { Marrow } from '../tests/support/marrow';
import { railsReport } from './reports';

const FILED_OF_LARGE_BUG = 10_000;
const FILED_OF_SMALL_BUG = 2;
const INSERT_REPORTS = 1000;

/**
 * A project whose bug 1 has `occurrences`, beside `bugs - 1` small ones.
 * Reports go through intake's code and digest, except that bug 1 is multiplied from its first 10,000 in SQL.
 */
export async function createLargeProject(marrow: Marrow, { occurrences, bugs }: { occurrences: number; bugs: number }) {
  const project = await marrow.createProject({ slug: 'large' });
  const random = new Random('large project');
  const file = async (bugNumbers: number[]) => {
    for (let from = 0; from < bugNumbers.length; from += INSERT_REPORTS) {
      await fileMany(
        project,
        bugNumbers.slice(from, from + INSERT_REPORTS).map((bug) => railsReport(bug, random)),
      );
    }
  };
  await file(Array(FILED_OF_LARGE_BUG).fill(1));
  await multiplyFirstBug(marrow, project.id, Math.ceil(occurrences / FILED_OF_LARGE_BUG));
  await file(Array.from({ length: (bugs - 1) * FILED_OF_SMALL_BUG }, (_, index) => 2 + (index % (bugs - 1))));
  await talliesCaughtUp(marrow, project.id);
  await marrow.sql('VACUUM ANALYZE');
  return project;
}

/** Each copy is a few seconds earlier than the last, and has its own request id and user. */
async function multiplyFirstBug(marrow: Marrow, projectId: number, times: number) {
  await marrow.sql(`
    CREATE TEMPORARY VIEW copies AS
      SELECT o.*, copy, md5(o.id::text || copy)::uuid AS copy_id
      FROM generate_series(1, ${times - 1}) AS copy, occurrences o
      WHERE project_id = ${projectId} AND number <= ${FILED_OF_LARGE_BUG};
    INSERT INTO occurrences (project_id, bug_number, id, occurred_at, received_at, serial, number, client, class_name, message, fields)
      SELECT project_id, bug_number, copy_id, occurred_at - copy * interval '2.5 s', received_at,
        serial + copy * ${FILED_OF_LARGE_BUG}, number + copy * ${FILED_OF_LARGE_BUG}, client, class_name, message,
        fields || jsonb_build_object('user_data.request', md5(copy_id::text), 'user_id', (abs(hashtext(copy_id::text)) % 50000)::text)
      FROM copies ORDER BY copy, number;
    INSERT INTO payloads (project_id, occurrence_id, trace_hash, data)
      SELECT p.project_id, copy_id, trace_hash, data FROM copies JOIN payloads p ON (p.project_id, occurrence_id) = (copies.project_id, id);
    DELETE FROM bug_hours WHERE project_id = ${projectId};
    INSERT INTO bug_hours (project_id, bug_number, hour, count)
      SELECT project_id, bug_number, date_trunc('hour', occurred_at, 'UTC'), count(*) FROM occurrences
      WHERE project_id = ${projectId} GROUP BY 1, 2, 3;
    UPDATE bugs SET occurrence_count = occurrence_count * ${times}, last_number = last_number * ${times},
      first_seen = first_seen - ${times - 1} * interval '2.5 s'
      WHERE project_id = ${projectId};
    UPDATE projects SET last_serial = last_serial * ${times} WHERE id = ${projectId};
    ANALYZE`);
}

async function talliesCaughtUp(marrow: Marrow, projectId: number) {
  const PATIENCE_SECONDS = 900;
  for (let second = 0; second < PATIENCE_SECONDS; second++) {
    const [{ behind }] = await marrow.sql(
      `SELECT greatest(
         (SELECT last_serial FROM projects WHERE id = $1) - coalesce(max(through) FILTER (WHERE bug_number = 0), 0),
         (SELECT max(occurrence_count) FROM bugs WHERE project_id = $1) - coalesce(max(through) FILTER (WHERE bug_number = 1), 0)
       )::int AS behind FROM tally_sheets WHERE project_id = $1`,
      [projectId],
    );
    if (behind < TALLY_THRESHOLD) return;
    await new Promise((resolve) => setTimeout(resolve, 1000));
  }
  throw new Error('The tallies did not catch up.');
}
