import { explainWarning, type Warning } from '@/src/report/warnings';

/** The reply to something that has been committed. */
export interface Receipt {
  id: string;
  warnings?: ReturnType<typeof explainWarning>[];
}

export function receiptFor(id: string, warnings: Warning[]): Receipt {
  return warnings.length > 0 ? { id, warnings: warnings.map(explainWarning) } : { id };
}
