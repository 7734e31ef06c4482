import type { JsonObject } from '@/src/report/values';
import type { Scene } from './story';

/** What a phone says of its place and network. */
export function whereabouts({ random, customer: { home } }: Scene): JsonObject {
  const near = (degrees: number): number => Number((degrees + (random.fraction() - 0.5) / 10).toFixed(5));
  const network: JsonObject = random.chance(0.6)
    ? { connectivity: 'wifi' }
    : {
        connectivity: 'cellular',
        network_operator: `Example Mobile ${home.country}`,
        network_type: random.favour(['LTE', '5G', 'EDGE']),
      };
  return {
    ...network,
    lat: near(home.lat),
    lon: near(home.lon),
    altitude: random.integer(2, 90),
    location_precision: random.pick([5, 12.5, 35, 65]),
    heading: random.integer(0, 359),
    speed: random.favour([0, 0, 1.4, 8.3]),
  };
}
