import { v7 } from 'uuid';

/** Ids rise with time, so that new occurrences land at the end of their index. */
export function newReportId(): string {
  return v7().replaceAll('-', '');
}
