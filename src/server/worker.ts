import { startTallying } from '@/src/aggregation/tallies/loop';
import { startDigest } from '@/src/digest/loop';
import { runChild } from './child';

await runChild('worker', () => {
  const services = [startDigest(), startTallying()];
  return {
    async stop() {
      await Promise.all(services.map((service) => service.stop()));
    },
  };
});
