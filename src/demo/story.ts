import type { Random } from '@/src/report/random';
import type { JsonObject } from '@/src/report/values';
import type { Environment, Release } from './releases';
import type { Customer } from './shop';

/** The circumstances of one occurrence. */
export interface Scene {
  random: Random;
  at: Date;
  environment: Environment;
  release: Release;
  customer: Customer;
}

/** One bug's month. */
export interface Story {
  /** No two stories share both this and a client. */
  className: string;
  counts: Partial<Record<Environment, number>>;
  /** The numbers of the release that brought the bug and of the one that cured it. */
  since?: number;
  fixedIn?: number;
  /** An incident that accounts for a share of the occurrences. */
  spike?: { daysAgo: number; hours: number; share: number };
  /** Whom it can happen to. Everyone, by default. */
  affects?: (customer: Customer) => boolean;
  /** What the team has decided about it. */
  status?: 'fixed' | 'deployed' | 'irrelevant';
  /** The rest of the `notify` body. */
  tell: (scene: Scene) => JsonObject;
}

/** One of the shop's programs. */
export interface Sender {
  client: string;
  releases: Release[];
  stories: Story[];
}
