import type { z } from 'zod';
import { Refusal } from './refusal';

/** Parses input, or refuses it with 422 and the name of each field at fault. */
export function validate<Schema extends z.ZodType>(schema: Schema, input: unknown): z.output<Schema> {
  const result = schema.safeParse(input);
  if (result.success) return result.data;
  const { issues } = result.error;
  const causes = issues.map(({ path, message }) => (path.length > 0 ? `${path.join('.')}: ${message}` : message));
  const fields = new Set(issues.flatMap(fieldsOf).filter(Boolean));
  throw new Refusal(422, 'invalid_input', causes.join('; '), { fields: [...fields] });
}

function fieldsOf(issue: z.core.$ZodIssue): string[] {
  const paths = issue.code === 'unrecognized_keys' ? issue.keys.map((key) => [...issue.path, key]) : [issue.path];
  return paths.map((path) => path.join('.'));
}
