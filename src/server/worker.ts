import { startTallying } from '@/src/aggregation/tallies/loop';
import { startDigest } from '@/src/digest/loop';
import { startJobs } from '@/src/jobs/runner';
import { runChild } from './child';

await runChild('worker', () => {
  const services = [startDigest(), startTallying(), startJobs()];
  return {
    async stop() {
      await Promise.all(services.map((service) => service.stop()));
    },
  };
});
