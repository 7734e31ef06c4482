import { entriesOf, objectKeepingAll, type Entry } from './entries';
import type { Report } from './report';
import type { Json } from './values';
import type { Warning } from './warnings';

/** Gathers what one step of intake puts right in a report, and the values that would otherwise be lost by it. */
export class Corrections {
  readonly warnings: Warning[] = [];
  private readonly kept: Entry[] = [];

  warn(warning: Warning): void {
    this.warnings.push(warning);
  }

  /** Adds a value to the user data. */
  keep(key: string, value: Json): void {
    this.kept.push([key, value]);
  }

  /** Warns about a field, and keeps what was sent for it as user data. */
  setAside(warning: Warning, sent: Json): void {
    this.warn(warning);
    this.keep(warning.field, sent);
  }

  applyTo(report: Report): Report {
    const warnings = report.warnings.concat(this.warnings);
    if (this.kept.length === 0) return { ...report, warnings };
    const userData = objectKeepingAll(entriesOf(report.userData).concat(this.kept), (key, renamed) => {
      warnings.push({ code: 'keyRenamed', field: key, detail: renamed });
    });
    return { ...report, userData, warnings };
  }
}
