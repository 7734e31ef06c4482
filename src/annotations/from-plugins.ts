import sql from 'sql-template-tag';
import type { Query } from '@/src/db/query';
import { given } from '@/src/db/rows';
import type { Numbered } from '@/src/digest/filing';
import { oneLine } from '@/src/report/text';
import { MAX_ANNOTATIONS, QUOTED_LENGTH } from './limits';

/** Stores what plugins have said of a batch. A bug gets each value once, so one that a person removes stays away. */
export async function storePluginAnnotations(query: Query, projectId: number, filed: Numbered[]): Promise<void> {
  const said = filed.flatMap(({ bugNumber, mergedFrom, report }) =>
    (report.annotations ?? []).map((each) => ({ ...each, bug: mergedFrom ?? bugNumber, id: report.id })),
  );
  if (said.length === 0) return;
  const rows = given(said, {
    bug_number: ['int', ({ on, bug }) => (on === 'bug' ? bug : null)],
    occurrence_id: ['uuid', ({ on, id }) => (on === 'occurrence' ? id : null)],
    attribute: ['text', ({ attribute }) => attribute],
    value: ['text', ({ value }) => value],
    quoted: ['text', ({ value }) => oneLine(value, QUOTED_LENGTH)],
    type: ['text', ({ type }) => type],
    plugin: ['text', ({ plugin }) => plugin],
  });
  const ofBug = sql`FROM annotations a WHERE (a.project_id, a.bug_number) = (${projectId}, said.bug_number)`;
  await query(sql`
    WITH said AS (
      SELECT DISTINCT ON (bug_number, occurrence_id, attribute, value) * FROM ${rows}
    ), fresh AS (
      SELECT *, nextval('annotations_id_seq') AS id FROM (
        SELECT *, row_number() OVER (PARTITION BY bug_number, occurrence_id) + (SELECT count(*) ${ofBug} AND NOT removed) AS place
        FROM said WHERE NOT EXISTS (
          SELECT ${ofBug} AND a.attribute = said.attribute
            AND said.value IN (SELECT value FROM annotation_versions WHERE annotation_id = a.id))
      ) AS placed WHERE place <= ${MAX_ANNOTATIONS}
    ), added AS (
      INSERT INTO annotations (id, project_id, bug_number, occurrence_id, attribute, type, value)
      SELECT id, ${projectId}, bug_number, occurrence_id, attribute, type, value FROM fresh
    ), versioned AS (
      INSERT INTO annotation_versions (annotation_id, version, type, value, removed, source)
      SELECT id, 1, type, value, false, jsonb_build_object('kind', 'plugin', 'name', plugin) FROM fresh
    )
    INSERT INTO bug_events (project_id, bug_number, what)
    SELECT ${projectId}, bug_number,
      jsonb_build_object('kind', 'annotated', 'attribute', attribute, 'from', NULL, 'to', quoted, 'plugin', plugin)
    FROM fresh WHERE bug_number IS NOT NULL`);
}
