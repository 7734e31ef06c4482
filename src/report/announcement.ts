import type { Warning } from './warnings';

/** A deploy, whichever protocol announced it. */
export interface Announcement {
  environment: string;
  deployedAt: Date;
  fields: { revision: string; build: string | null; version: string | null; hostname: string | null };
  warnings: Warning[];
}
