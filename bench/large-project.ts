import { TALLY_THRESHOLD } from '@/src/aggregation/tallies/extend';
import { Random } from '@/src/report/random';
import { fileMany } from '../tests/support/inbox';
import type { Marrow } from '../tests/support/marrow';
import type { TestProject } from '../tests/support/project';
import { railsReport } from './reports';

const FILED_OF_LARGE_BUG = 10_000;
const FILED_OF_SMALL_BUG = 2;
const INSERT_REPORTS = 1000;

/** A project whose bug 1 has 10,000 occurrences, beside small ones. All go through intake's code and digest. */
export async function createLargeProject(marrow: Marrow, bugs: number) {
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
  await file(Array.from({ length: (bugs - 1) * FILED_OF_SMALL_BUG }, (_, index) => 2 + (index % (bugs - 1))));
  return project;
}

/** Copies bug 1's first occurrences in SQL. Each copy is a few seconds earlier, and has its own request id and user. */
export async function growFirstBug({ marrow, id: projectId }: TestProject, occurrences: number) {
  const [{ count, serial }] = await marrow.sql(
    'SELECT last_number AS count, last_serial AS serial FROM bugs JOIN projects ON id = project_id WHERE number = 1',
  );
  const added = occurrences - count;
  await marrow.sql(`
    BEGIN;
    CREATE TEMPORARY VIEW copies AS
      SELECT o.*, copy, (copy - 1) * ${FILED_OF_LARGE_BUG} + number AS place, md5(o.id::text || copy || '/${count}')::uuid AS copy_id
      FROM generate_series(1, ${added / FILED_OF_LARGE_BUG}) AS copy, occurrences o
      WHERE project_id = ${projectId} AND bug_number = 1 AND number <= ${FILED_OF_LARGE_BUG};
    INSERT INTO occurrences (project_id, bug_number, id, occurred_at, received_at, serial, number, client, class_name, message, fields)
      SELECT project_id, bug_number, copy_id, occurred_at - copy * interval '2.5 s', received_at,
        ${serial} + place, ${count} + place, client, class_name, message,
        fields || jsonb_build_object('user_data.request', md5(copy_id::text), 'user_id', (abs(hashtext(copy_id::text)) % 50000)::text)
      FROM copies ORDER BY copy, number;
    INSERT INTO payloads (project_id, occurrence_id, trace_hash, data)
      SELECT p.project_id, copy_id, trace_hash, data FROM copies JOIN payloads p ON (p.project_id, occurrence_id) = (copies.project_id, id);
    DELETE FROM bug_hours WHERE bug_number = 1;
    INSERT INTO bug_hours (project_id, bug_number, hour, count)
      SELECT project_id, bug_number, date_trunc('hour', occurred_at, 'UTC'), count(*) FROM occurrences WHERE bug_number = 1 GROUP BY 1, 2, 3;
    UPDATE bugs SET occurrence_count = ${occurrences}, last_number = ${occurrences},
      first_seen = (SELECT min(occurred_at) FROM occurrences WHERE (project_id, bug_number) = (${projectId}, 1)) WHERE number = 1;
    UPDATE projects SET last_serial = last_serial + ${added};
    COMMIT;
    ANALYZE`);
  await talliesCaughtUp(marrow, projectId);
  await marrow.sql('VACUUM ANALYZE');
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
