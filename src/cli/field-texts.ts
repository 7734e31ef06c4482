import { changedProperties, type Edit, type Plan } from '@/src/fields/plan';
import { hasDrifted, type Drift, type Finding } from '@/src/project-fields/drift';
import { withoutDefaults } from '@/src/project-fields/file';
import type { Conversion, Preview } from '@/src/project-fields/preview';

// What the `fields` commands print.

export function describePlan({ edits, options }: Plan, { conversions, erases }: Preview): string {
  const lines = edits.flatMap((edit) => [
    ...describeEdit(edit),
    ...conversions.filter(({ key }) => key === edit.after?.key).map(describeConversion),
  ]);
  if (options) lines.push('~ options', ...differences(options.before, options.after));
  if (erases.length > 0) lines.push(`! Every stored value of ${erases.join(', ')} is erased. This cannot be undone.`);
  return lines.join('\n');
}

function describeEdit({ before, after }: Edit): string[] {
  if (!after) return [`- ${before?.key ?? ''}`];
  if (before) return [`~ ${before.key}`, ...differences(before, after)];
  const { key: _, ...stated } = withoutDefaults(after);
  return [`+ ${after.key}`, ...Object.entries(stated).map(([name, value]) => `    ${name}: ${quote(value)}`)];
}

function differences<Shape extends object>(before: Shape, after: Shape): string[] {
  return changedProperties(before, after).map((name) => `    ${name}: ${quote(before[name])} -> ${quote(after[name])}`);
}

function describeConversion({ converts, fails, examples }: Conversion): string {
  const failing = fails > 0 ? `, such as ${examples.map(quote).join(', ')}` : '';
  return `    Of the stored values ${converts} convert and ${fails} do not${failing}.`;
}

export function describeDrift(drift: Drift): string {
  const { sampled, undeclared, moreUndeclared, wrongType, neverSeen } = drift;
  const section = (title: string, lines: string[]): string[] =>
    lines.length > 0 ? [`${title}:`, ...lines.map((line) => `  ${line}`), ''] : [];
  return [
    ...section('Undeclared keys', [...undeclared.map(describeFinding), ...(moreUndeclared ? ['and more'] : [])]),
    ...section('Values of the wrong type', wrongType.map(describeFinding)),
    ...section('Declared, but in no stored occurrence', neverSeen),
    `${hasDrifted(drift) ? 'The declarations differ from' : 'The declarations match'} the latest ${sampled} occurrences.`,
  ].join('\n');
}

function describeFinding({ key, type, count, examples }: Finding): string {
  return `${key} (${type}): ${count}, such as ${examples.map(quote).join(', ')}`;
}

/** JSON leaves some control characters as they are, and a sender's text must not steer the terminal. */
function quote(value: unknown): string {
  return value === undefined ? '(none)' : JSON.stringify(value).replace(/\p{Cc}/gu, '\uFFFD');
}
