import { entriesOf } from '@/src/report/entries';
import type { Report } from '@/src/report/report';
import { cleanDeep, hasBrokenText } from '@/src/report/text';
import type { Warning } from '@/src/report/warnings';

/** Makes every string and key safe to store, with a warning for each part that held a broken character. */
export function cleanReport(report: Report): Report {
  if (!hasBrokenText(report)) return report;
  const parts = {
    environment: report.environment,
    client: report.client,
    class_name: report.className,
    message: report.message,
    backtraces: report.threads,
    parent_exceptions: report.related,
    breadcrumbs: report.breadcrumbs,
    user_data: report.userData,
    fingerprint: report.fingerprint,
  };
  const warnings = [...entriesOf(report.fields), ...Object.entries(parts)]
    .filter(hasBrokenText)
    .map(([field]): Warning => ({ code: 'brokenText', field }));
  return cleanDeep({ ...report, warnings: report.warnings.concat(warnings) });
}
