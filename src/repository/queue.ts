import { query } from '@/src/db/query';
import { addJob, type Job } from '@/src/jobs/job';
import { Mirror } from './mirror';

/** After so many, the jobs of other projects get their turn. */
const REQUESTS_PER_JOB = 20;

/** A project's fetches and blames run one after another. */
export function repositoryQueue({ projectId }: { projectId: number }): string {
  return `repository ${projectId}`;
}

interface Requests<Request> {
  next: (projectId: number) => Promise<Request | null>;
  answer: (mirror: Mirror, request: Request) => Promise<void>;
}

type ProjectJob = Job<{ projectId: number }>;

/** Makes a job that answers some of a project's requests from its mirror, and adds itself again for the rest. */
export function answering<Request>(job: Omit<ProjectJob, 'run'>, { next, answer }: Requests<Request>): ProjectJob {
  return {
    ...job,
    async run({ projectId }, stopping) {
      for (let done = 0; done < REQUESTS_PER_JOB && !stopping.aborted; done++) {
        const request = await next(projectId);
        const mirror = request && (await Mirror.of(projectId));
        if (!mirror) return;
        await answer(mirror, request);
      }
      await addJob(query, job, { projectId });
    },
  };
}
