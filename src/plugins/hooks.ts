import { z } from 'zod';
import { annotationsFrom } from '@/src/annotations/value';
import { parseJson, stringifyJson } from '@/src/report/json';
import { MAX_REPORT_BYTES, MAX_REPORT_DEPTH } from '@/src/report/limits';
import type { Report } from '@/src/report/report';
import { reportSchema } from '@/src/report/schema';
import type { Warning } from '@/src/report/warnings';
import { atOnce, guarded } from './guard';
import { installedPlugins } from './registry';

const fingerprintSchema = z.array(z.string()).nullable();

/** What a hook gives must be as plain, and as small, as what a client may send. */
function asPlainData(answer: unknown): unknown {
  const text = stringifyJson(atOnce(answer) ?? null);
  if (text.length > MAX_REPORT_BYTES) throw new Error('what it gives is larger than a report may be');
  return parseJson(text, MAX_REPORT_DEPTH);
}

/** Runs every `adjust`, and then each `fingerprint` until the report has one. */
export function adjustByPlugins(sent: Report): Report {
  let report = sent;
  const warnings: Warning[] = [];
  for (const plugin of installedPlugins()) {
    const { adjust } = plugin.hooks;
    if (!adjust) continue;
    const copy = structuredClone(report);
    const adjusted = guarded(plugin, 'adjust', warnings, () => reportSchema.parse(asPlainData(adjust(copy) ?? copy)));
    if (adjusted) report = { ...adjusted, id: sent.id, warnings: sent.warnings };
  }
  for (const plugin of installedPlugins()) {
    const { fingerprint } = plugin.hooks;
    if (!fingerprint || report.fingerprint) continue;
    const copy = structuredClone(report);
    const parts = guarded(plugin, 'fingerprint', warnings, () =>
      fingerprintSchema.parse(asPlainData(fingerprint(copy))),
    );
    if (parts?.length) report = { ...report, fingerprint: parts };
  }
  return warnings.length > 0 ? { ...report, warnings: [...warnings, ...report.warnings] } : report;
}

export function annotateByPlugins(report: Report): Report {
  const warnings: Warning[] = [];
  const annotations = installedPlugins().flatMap((plugin) => {
    const { annotate } = plugin.hooks;
    if (!annotate) return [];
    return (
      guarded(plugin, 'annotate', warnings, () =>
        annotationsFrom(plugin.name, asPlainData(annotate(structuredClone(report)))),
      ) ?? []
    );
  });
  return annotations.length + warnings.length > 0
    ? { ...report, annotations, warnings: [...warnings, ...report.warnings] }
    : report;
}
