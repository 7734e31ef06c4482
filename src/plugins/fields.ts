import { z } from 'zod';
import type { Client, FieldList } from '@/src/clients/client';
import { convert } from '@/src/fields/convert';
import { isUserDataPath, keyOf, nameOf } from '@/src/fields/paths';
import { findBreach, type Breach } from '@/src/fields/rules';
import type { ValueType } from '@/src/fields/types';
import { sentValue } from '@/src/fields/value-at';
import type { Report } from '@/src/report/report';
import { cleanDeep } from '@/src/report/text';
import { isEmpty, isObject, type Json } from '@/src/report/values';
import type { Warning } from '@/src/report/warnings';
import { atOnce, guarded } from './guard';
import type { Plugin } from './plugin';
import { installedPlugins } from './registry';

/** Converts the values of plugins' fields. One that is missing or breaks a rule costs a warning, and stays as sent. */
export function checkPluginFields(report: Report): Report {
  if (installedPlugins().length === 0) return report;
  const [userData, warnings] = [{ ...report.userData }, [...report.warnings]];
  for (const plugin of installedPlugins()) {
    const client = plugin.clients.find(({ name }) => name === report.client);
    // A plugin with clients speaks only for those.
    if (!client && plugin.clients.length > 0) continue;
    const { required, optional } = listsOf(plugin, client, report, warnings);
    const missing = required.filter((name) => isEmpty(valueIn(report, name) as Json | undefined));
    for (const field of missing) warnings.push({ code: 'required', field });
    const applying = optional && [...required, ...optional].map(bareName);
    for (const field of plugin.fields) {
      const sent = sentValue(userData, [field.name]);
      if (sent === undefined || (applying && !applying.includes(field.name))) continue;
      const outcome = guarded(plugin, `type ${field.type}`, warnings, () => typed(plugin, field, sent));
      if (outcome && 'code' in outcome) warnings.push({ ...outcome, field: nameOf(field.name) });
      else if (outcome) userData[field.name] = outcome.value;
    }
  }
  return { ...report, userData, warnings };
}

export function pluginSecrets(): string[] {
  return installedPlugins().flatMap(({ fields }) =>
    fields.flatMap(({ name, type }) => (type === 'secret' ? name : [])),
  );
}

function listsOf(
  plugin: Plugin,
  client: Client | undefined,
  report: Report,
  warnings: Warning[],
): { required: readonly string[]; optional?: readonly string[] } {
  const read = (part: string, list: FieldList | undefined): readonly string[] | undefined =>
    typeof list === 'function'
      ? guarded(plugin, part, warnings, () => z.array(z.string()).parse(atOnce(list(structuredClone(report)))))
      : list;
  return { required: read('required', client?.required) ?? [], optional: read('optional', client?.optional) };
}

/** A report's value for any name that a client's declaration may use. */
export function valueIn(report: Report, name: string): unknown {
  const known = new Map<string, unknown>([
    ['client', report.client],
    ['environment', report.environment],
    ['class_name', report.className],
    ['message', report.message],
    ['occurred_at', report.occurredAt],
    ['backtraces', report.threads],
    ['parent_exceptions', report.related],
    ['user_data', report.userData],
    ...Object.entries(report.fields),
  ]);
  return known.get(name) ?? sentValue(report.userData, [bareName(name)]);
}

/** `queue` and `user_data.queue` are one field. */
function bareName(name: string): string {
  return isUserDataPath(name) ? keyOf(name) : name;
}

function typed({ types }: Plugin, field: Plugin['fields'][number], sent: Json): { value: Json } | Breach {
  const wrongType: Breach = { code: 'notOfType', detail: field.type };
  if (field.type === 'map') return isObject(sent) ? { value: sent } : wrongType;
  const rich = types[field.type];
  const parsed = rich?.parse ? cleanDeep(atOnce(rich.parse(structuredClone(sent)))) : sent;
  const type = rich?.base ?? (field.type as ValueType);
  const value = parsed === undefined ? parsed : convert({ type }, parsed);
  if (value === undefined) return wrongType;
  return findBreach({ ...field, type }, value) ?? { value };
}
