import { NO_FIELDS, type FieldSet } from '@/src/fields/declaration';
import { maskSecrets, secretKeys } from '@/src/fields/secrets';
import { MAX_PATHS, overflowsLeaves } from '@/src/fields/user-data';
import { maskReport } from '@/src/masking/mask-report';
import type { MaskingRules } from '@/src/masking/rules';
import { textMasker } from '@/src/masking/text-masker';
import { checkPluginFields, pluginSecrets } from '@/src/plugins/fields';
import { adjustByPlugins, annotateByPlugins } from '@/src/plugins/hooks';
import { Corrections } from '@/src/report/corrections';
import { MAX_WARNING_TEXT_LENGTH, MAX_WARNINGS } from '@/src/report/limits';
import type { Report } from '@/src/report/report';
import { cleanText, cutText } from '@/src/report/text';
import type { Warning } from '@/src/report/warnings';
import { addBrowserFields } from './browser';
import { checkFields } from './check-fields';
import { checkRules } from './check-rules';
import { cleanReport } from './clean';
import { cutReport } from './cut';
import { checkEnvironment } from './environment';

/** Turns a report as a protocol read it into the one that is stored. */
export function prepareReport(sent: Report, rules: MaskingRules, declared: FieldSet = NO_FIELDS): Report {
  const sound = checkReport(sent);
  // Plugins see known fields and user data apart, and what they make of those is checked like a client's.
  const adjusted = adjustByPlugins(sound);
  const checked = checkPluginFields(addBrowserFields(adjusted === sound ? sound : checkReport(adjusted)));
  // The project's rules are about what was sent, not about what masking leaves of it.
  const broken = checkRules(checked, declared);
  // Masking comes first, since half a secret no longer looks like one. The limit on a body bounds its work.
  const masked = maskSecrets(cutReport(maskReport(checked, rules)), [
    ...secretKeys(declared.fields),
    ...pluginSecrets(),
  ]);
  const report = annotateByPlugins(masked);
  return { ...report, warnings: limitWarnings(pathWarnings(report).concat(broken, report.warnings), rules) };
}

function checkReport(sent: Report): Report {
  const report = cleanReport(sent);
  const corrections = new Corrections();
  return corrections.applyTo({
    ...report,
    environment: checkEnvironment(report.environment, corrections),
    fields: checkFields(report.fields, corrections),
  });
}

function pathWarnings({ userData }: Report): Warning[] {
  return overflowsLeaves(userData) ? [{ code: 'tooManyPaths', field: 'user_data', detail: MAX_PATHS }] : [];
}

function limitWarnings(warnings: Warning[], rules: MaskingRules): Warning[] {
  // A warning may quote a key of the sender's, which can be anything.
  const quote = (text: string): string => cutText(textMasker(rules).mask(cleanText(text)), MAX_WARNING_TEXT_LENGTH);
  const distinct = new Map<string, Warning>();
  let last: Warning | undefined;
  for (const sent of warnings) {
    const { code, field, detail } = sent;
    // A fault that each entry of a long list has is not worth masking anew for each.
    if (code === last?.code && field === last.field && detail === last.detail) continue;
    last = sent;
    const warning: Warning = { code, field: quote(field) };
    if (detail !== undefined) warning.detail = typeof detail === 'string' ? quote(detail) : detail;
    distinct.set(JSON.stringify(warning), warning);
    if (distinct.size === MAX_WARNINGS) break;
  }
  return [...distinct.values()];
}
