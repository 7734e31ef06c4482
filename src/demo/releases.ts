import { Random } from '@/src/report/random';

/** Staging gets each release this long before production. */
const STAGING_LEAD_DAYS = 0.9;

export const ENVIRONMENTS = ['production', 'staging'] as const;
export type Environment = (typeof ENVIRONMENTS)[number];

export interface Release {
  /** Counts from 0, the release that was live when the month began. */
  number: number;
  revision: string;
  /** When it reached production. Negative if it has only reached staging. */
  daysAgo: number;
  /** Only the apps have these. */
  app?: { version: string; build: string };
}

export const WEB_RELEASES = releases('web', [32, 26.1, 22.2, 18.05, 13.15, 9.1, 5.2, 2.1, 0.2, -0.6]);
export const IOS_RELEASES = releases('ios', [41, 20.3, 7.25], ['3.7.2', '3.8.0', '3.9.0'], 2071);
export const ANDROID_RELEASES = releases('android', [38, 15.4], ['2.14.1', '2.15.0'], 413);

export function deployedDaysAgo({ daysAgo }: Release, environment: Environment): number {
  return daysAgo + (environment === 'staging' ? STAGING_LEAD_DAYS : 0);
}

function releases(name: string, ages: number[], versions: string[] = [], firstBuild = 0): Release[] {
  const random = new Random(`${name} releases`);
  return ages.map((daysAgo, number) => {
    const version = versions[number];
    const app = version === undefined ? undefined : { version, build: String(firstBuild + number * 13) };
    return { number, revision: random.hex(40), daysAgo, app };
  });
}
