import { Random } from '@/src/report/random';
import type { JsonObject } from '@/src/report/values';
import { DAY } from '@/src/search/time';
import { deployedDaysAgo, ENVIRONMENTS, type Environment, type Release } from './releases';
import { SENDERS } from './senders';
import { shopCustomers, type Customer } from './shop';
import type { Scene, Sender, Story } from './story';

const DAYS = 30;

/** How busy the shop is in each hour of the day in UTC, out of 10. */
const TRAFFIC = [2, 1, 1, 1, 1, 2, 3, 5, 6, 7, 7, 8, 8, 7, 7, 7, 8, 9, 10, 10, 9, 7, 5, 3];

/** Staging is used by the team alone. */
const TEAM_SIZE = 5;

/** The body of a request in the Squash protocol, and when it arrives. */
export interface Delivery {
  at: Date;
  body: JsonObject;
}

/** The deploys and reports of the month before `now`, each oldest first. */
export function demoMonth(apiKey: string, now: Date): { deploys: Delivery[]; reports: Delivery[] } {
  const customers = shopCustomers();
  const releases = [...new Set(SENDERS.flatMap((sender) => sender.releases))];
  const deploys = ENVIRONMENTS.flatMap((environment) =>
    releases.map((release) => deploy(apiKey, release, environment, now)).filter(({ at }) => at <= now),
  );
  const reports = SENDERS.flatMap((sender) =>
    sender.stories.flatMap((story) =>
      scenesOf(sender, story, customers, now).map((scene) => report(apiKey, sender, story, scene)),
    ),
  );
  const byTime = (one: Delivery, other: Delivery): number => one.at.getTime() - other.at.getTime();
  return { deploys: deploys.sort(byTime), reports: reports.sort(byTime) };
}

function deploy(apiKey: string, release: Release, environment: Environment, now: Date): Delivery {
  const at = before(now, deployedDaysAgo(release, environment));
  const origin = release.app ?? { hostname: 'ci.shop.example' };
  const details = { revision: release.revision, deployed_at: at.toISOString(), ...origin };
  return { at, body: { project: { api_key: apiKey }, environment: { name: environment }, deploy: details } };
}

function report(apiKey: string, { client }: Sender, story: Story, scene: Scene): Delivery {
  const { at, environment, release } = scene;
  const body = {
    api_key: apiKey,
    environment,
    client,
    revision: release.revision,
    ...release.app,
    occurred_at: at.toISOString(),
    class_name: story.className,
    ...story.tell(scene),
  };
  return { at, body };
}

/** Draws moments and customers, and keeps those in which the bug could have occurred. */
function scenesOf({ client, releases }: Sender, story: Story, everyone: Customer[], now: Date): Scene[] {
  const { counts, since = 0, fixedIn = Infinity, spike, affects = () => true } = story;
  const random = new Random(`${client} ${story.className}`);
  const affected = everyone.filter(affects);

  const draw = (environment: Environment): Scene => {
    const inSpike = spike !== undefined && environment === 'production' && random.chance(spike.share);
    const customer = random.favour(environment === 'staging' ? affected.slice(-TEAM_SIZE) : affected);
    for (;;) {
      const daysAgo = inSpike ? spike.daysAgo - (random.fraction() ** 2 * spike.hours) / 24 : random.fraction() * DAYS;
      const at = before(now, daysAgo);
      const release = releases.findLast(
        (each) => deployedDaysAgo(each, environment) - (each.app ? customer.updateDelayDays : 0) > daysAgo,
      );
      if (!release || release.number < since || release.number >= fixedIn) continue;
      if (inSpike || random.chance((TRAFFIC[at.getUTCHours()] ?? 0) / 10)) {
        return { random, at, environment, release, customer };
      }
    }
  };
  return ENVIRONMENTS.flatMap((name) => Array.from({ length: counts[name] ?? 0 }, () => draw(name)));
}

function before(now: Date, days: number): Date {
  return new Date(now.getTime() - days * DAY);
}
