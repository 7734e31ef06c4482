// This is `marrow-tracker/testing`, with which a plugin's own tests, and `marrow plugin check`, run its samples.
import { findClient } from '@/src/clients/find';
import { Catalog } from '@/src/fields/catalog';
import { displayed } from '@/src/fields/display';
import { inLocale, type Field } from '@/src/fields/field';
import { userDataLeaves } from '@/src/fields/user-data';
import { groupReport } from '@/src/grouping/grouping';
import { markApplicationFrames } from '@/src/grouping/in-app';
import { safeMessage } from '@/src/grouping/safe-message';
import type { Locale } from '@/src/i18n/preferences';
import { prepareReport } from '@/src/intake/prepare';
import { occurrenceTitle } from '@/src/occurrences/title';
import { checkNotification, readReport } from '@/src/protocols/squash/notification';
import { requireObject } from '@/src/protocols/squash/required';
import { isScalar, type Json } from '@/src/report/values';
import { explainWarning } from '@/src/report/warnings';
import { faultsOf } from './check';
import { valueIn } from './fields';
import type { Plugin } from './plugin';
import { installPlugins, pluginFields } from './registry';

/** What Marrow makes of one report. */
export interface Trial {
  title: string;
  /** As its bug shows it. */
  message: string;
  /** By label. Null where the report has no value. */
  columns: Record<string, string | null>;
  /** Reports with the same hash are one bug. */
  grouping: { hash: string; by: string; parts: string[] };
  annotations: string[];
  warnings: string[];
}

/** Takes a report, as it would be posted to `notify`, through intake and grouping. It needs no key and no database. */
export function trySample(plugin: Plugin, sample: Json, locale: Locale = 'en'): Trial {
  const faults = faultsOf(plugin, []);
  if (faults.length > 0) throw new Error(`The plugin is faulty: ${faults.join('; ')}.`);
  installPlugins([plugin]);
  const now = new Date();
  const sent = readReport(
    checkNotification({ api_key: 'sample', occurred_at: now.toISOString(), ...requireObject(sample) }),
    now,
  );
  const report = markApplicationFrames(prepareReport(sent, { maskedKeys: [], maskEmails: false, maskPhones: false }));
  const catalog = new Catalog(pluginFields());
  const leaves = Object.fromEntries(userDataLeaves(report.userData).leaves);
  const column = ({ name, alias, label, display }: Field): [string, string | null] => {
    const value = leaves[name] ?? (valueIn(report, name) as Json | undefined);
    return [
      inLocale(label, locale) ?? alias ?? name,
      isScalar(value) ? displayed(display ?? {}, String(value), locale) : null,
    ];
  };
  const { hash, reason } = groupReport(report);
  const parts = [
    'parts' in reason ? reason.parts : reason.className,
    'frames' in reason ? reason.frames.map(({ file, symbol }) => [file, symbol].filter(Boolean).join(' in ')) : [],
    ('template' in reason && reason.template) || [],
  ];
  return {
    title: occurrenceTitle({ ...report, leaves }, catalog, locale),
    message: safeMessage(report),
    columns: Object.fromEntries(catalog.columnsFor(findClient(report.client)).map(column)),
    grouping: { hash, by: reason.by, parts: parts.flat() },
    annotations: (report.annotations ?? []).map(({ on, attribute, value }) => `${on} ${attribute}: ${value}`),
    warnings: report.warnings.map((warning) => explainWarning(warning).message),
  };
}
