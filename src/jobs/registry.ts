import { deliverJob } from '@/src/alerts/deliver';
import { pruneDeliveriesJob } from '@/src/alerts/log';
import { routeJob } from '@/src/alerts/route';
import { linkIssueJob } from '@/src/jira/link';
import { pollJiraJob, syncJiraJob } from '@/src/jira/sync';
import { applyDeployJob, fetchedJob } from '@/src/lifecycle/deployed';
import { reopenJob } from '@/src/lifecycle/reopen';
import { expireKeylessJob } from '@/src/maps/keyless';
import { lateMapsJob } from '@/src/maps/late';
import { eraseFromInboxJob } from '@/src/project-fields/erase-from-inbox';
import { rewriteJob } from '@/src/project-fields/rewrite';
import { purgeJob } from '@/src/projects/purge';
import { blameJob } from '@/src/repository/blame/job';
import { blameTracesJob } from '@/src/repository/grouping/job';
import { refreshJob } from '@/src/repository/refresh';
import { eraseUserJob } from '@/src/retention/erase-user';
import { pruneCountsJob, retainAllJob, retainJob } from '@/src/retention/job';
import { expireChunksJob } from '@/src/sentry-cli/chunks';
import { settleMergesJob } from '@/src/triage/merge';
import { wakeJob } from '@/src/triage/snooze';
import type { Job } from './job';

/** Every kind of job that the worker process runs. */
export const JOBS: readonly Job<never>[] = [
  rewriteJob,
  eraseFromInboxJob,
  lateMapsJob,
  expireKeylessJob,
  expireChunksJob,
  applyDeployJob,
  fetchedJob,
  reopenJob,
  wakeJob,
  settleMergesJob,
  purgeJob,
  retainJob,
  retainAllJob,
  pruneCountsJob,
  eraseUserJob,
  routeJob,
  deliverJob,
  pruneDeliveriesJob,
  linkIssueJob,
  syncJiraJob,
  pollJiraJob,
  blameJob,
  blameTracesJob,
  refreshJob,
];
