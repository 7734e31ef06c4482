import type { JsonObject } from '@/src/report/values';

type Attributes = Record<string, string | number | boolean | null>;

/** A hash as the Ruby client describes it. */
export function describedHash(attributes: Attributes): JsonObject {
  const inspect = `{${listed(attributes, (key, value) => `"${key}"=>${value}`)}}`;
  return { ...described('Hash', '---', attributes), inspect, to_s: inspect };
}

/** An Active Record model as the Ruby client describes it. */
export function describedRecord(className: string, attributes: Attributes): JsonObject {
  return {
    ...described(className, `--- !ruby/object:${className}`, attributes),
    inspect: `#<${className} ${listed(attributes, (key, value) => `${key}: ${value}`)}>`,
    to_s: `#<${className}:0x00007f3a9c41d2e8>`,
  };
}

function described(className: string, yamlHead: string, attributes: Attributes): JsonObject {
  const lines = Object.entries(attributes).map(([key, value]) => `${key}: ${String(value ?? '')}\n`);
  const yaml = `${yamlHead}\n${lines.join('')}`;
  return { language: 'ruby', class_name: className, yaml, json: JSON.stringify(attributes) };
}

function listed(attributes: Attributes, write: (key: string, value: string) => string): string {
  return Object.entries(attributes)
    .map(([key, value]) => write(key, value === null ? 'nil' : JSON.stringify(value)))
    .join(', ');
}
