import sql from 'sql-template-tag';
import { inTransaction } from '@/src/db/query';
import { Refusal } from '@/src/http/refusal';
import { addJob } from '@/src/jobs/job';
import { applyDeployJob } from '@/src/lifecycle/deployed';
import { ensureEnvironment } from '@/src/projects/environments';
import type { Announcement } from '@/src/report/announcement';
import { Corrections } from '@/src/report/corrections';
import { refuseDeletedProject } from './admit';
import { asReported } from './as-reported';
import { promptQuery } from './prompt-query';
import { receiptFor, type Receipt } from './receipt';

/** A build is announced once in an environment. One that Marrow knows only from its reports is taken over. */
export async function recordDeploy(projectId: number, announcement: Announcement): Promise<Receipt> {
  const corrections = new Corrections();
  const { environment, fields } = asReported(announcement.environment, announcement.fields, corrections);
  const { revision, build = null, version = null, hostname = null } = fields;

  const environmentId = await ensureEnvironment(promptQuery, projectId, environment).catch(refuseDeletedProject);
  const deploy = await inTransaction(async (query) => {
    const [stored] = await query<{ id: number }>(sql`
      INSERT INTO deploys (environment_id, revision, build, version, hostname, deployed_at)
      VALUES (${environmentId}, ${revision}, ${build}, ${version}, ${hostname}, ${announcement.deployedAt})
      ON CONFLICT (environment_id, build) DO UPDATE SET
        announced = true, revision = excluded.revision, version = coalesce(excluded.version, deploys.version),
        hostname = excluded.hostname, deployed_at = excluded.deployed_at
      WHERE NOT deploys.announced
      RETURNING id`);
    if (stored) await addJob(query, applyDeployJob, { projectId, deployId: stored.id, announcedAt: Date.now() });
    return stored;
  });
  if (!deploy) {
    const message = `This build has already been announced in ${environment}.`;
    throw new Refusal(422, 'repeated_build', message, { fields: ['deploy.build'] });
  }
  return receiptFor(String(deploy.id), announcement.warnings.concat(corrections.warnings));
}
