import type { Grouping } from '@/src/grouping/grouping';
import type { Report } from '@/src/report/report';

/** A report on its way through digest. Each step adds what it has learnt. */
export interface Placed {
  report: Report;
  receivedAt: Date;
  environmentId: number;
}

export interface Grouped extends Placed {
  /** The keys under which it looked for maps. */
  mapKeys: string[];
  grouping: Grouping;
}

export interface Numbered extends Grouped {
  bugNumber: number;
  number: number;
  /** The bug of its grouping, where that is merged into `bugNumber`. */
  mergedFrom: number | null;
}

/** What a bug's counters need to know of an occurrence. */
export interface Counted {
  bugNumber: number;
  report: Pick<Report, 'id' | 'occurredAt' | 'fields'>;
}
