import { brokenRules } from '@/src/fields/apply';
import type { FieldSet } from '@/src/fields/declaration';
import { Refusal } from '@/src/http/refusal';
import type { Report } from '@/src/report/report';
import { explainWarning, type Warning } from '@/src/report/warnings';

/** A warning for each declared field whose rules the report breaks. A strict project refuses the report instead. */
export function checkRules(report: Report, { fields, strict }: FieldSet): Warning[] {
  const broken = brokenRules(report, fields);
  if (!strict || broken.length === 0) return broken;
  const causes = broken.map((warning) => explainWarning(warning).message);
  throw new Refusal(422, 'broken_rules', causes.join(' '), { fields: broken.map(({ field }) => field) });
}
