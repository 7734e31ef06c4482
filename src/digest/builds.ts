import sql from 'sql-template-tag';
import type { Query } from '@/src/db/query';
import { given } from '@/src/db/rows';
import type { Placed } from './filing';

/**
 * A report with a build and a revision makes the build known as a deploy.
 * A report with a build alone gets its revision from that deploy.
 */
export async function linkBuilds(query: Query, reports: Placed[]): Promise<Placed[]> {
  const withBuild = reports.filter(({ report }) => report.fields.build !== undefined);
  if (withBuild.length === 0) return reports;
  const builds = given(withBuild, {
    environment_id: ['int', ({ environmentId }) => environmentId],
    build: ['text', ({ report }) => report.fields.build],
    revision: ['text', ({ report }) => report.fields.revision],
    version: ['text', ({ report }) => report.fields.version],
    seen_at: ['timestamptz', ({ report }) => report.occurredAt],
  });
  await query(sql`
    INSERT INTO deploys (environment_id, build, revision, version, deployed_at, announced)
    SELECT DISTINCT ON (environment_id, build) given.*, false FROM ${builds}
    WHERE revision IS NOT NULL
      AND NOT EXISTS (SELECT FROM deploys WHERE (environment_id, build) = (given.environment_id, given.build))
    ORDER BY environment_id, build, seen_at
    ON CONFLICT DO NOTHING`);
  if (withBuild.every(({ report }) => report.fields.revision !== undefined)) return reports;

  const deploys = await query<{ environmentId: number; build: string; revision: string }>(sql`
    SELECT environment_id AS "environmentId", build, revision FROM deploys
    WHERE (environment_id, build) IN (SELECT environment_id, build FROM ${builds})`);
  return reports.map((placed) => {
    const { environmentId, report } = placed;
    const deploy = deploys.find((each) => each.environmentId === environmentId && each.build === report.fields.build);
    if (!deploy) return placed;
    return { ...placed, report: { ...report, fields: { revision: deploy.revision, ...report.fields } } };
  });
}
