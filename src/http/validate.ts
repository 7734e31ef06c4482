import type { z } from 'zod';
import { Refusal } from './refusal';

/** Parses input, or refuses it with 422 and the name of each field at fault. */
export function validate<Schema extends z.ZodType>(schema: Schema, input: unknown): z.output<Schema> {
  const result = schema.safeParse(input);
  if (result.success) return result.data;
  const faults = result.error.issues.map(({ path, message }) => ({ field: path.join('.'), message }));
  const causes = faults.map(({ field, message }) => (field ? `${field}: ${message}` : message));
  const fields = new Set(faults.map(({ field }) => field).filter(Boolean));
  throw new Refusal(422, 'invalid_input', causes.join('; '), { fields: [...fields] });
}
