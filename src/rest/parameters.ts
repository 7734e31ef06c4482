import { z } from 'zod';
import { BUG_SORTS, DEFAULT_BUG_SORTING, parseBugSorting } from '@/src/bugs/sorts';
import { BUG_STATUSES } from '@/src/bugs/status';
import { Refusal } from '@/src/http/refusal';
import { cleanText } from '@/src/report/text';
import { MAX_TERMS } from '@/src/search/syntax';
import { parseTime } from '@/src/search/time';

/** A parameter that may be given several times. */
export function repeatable(max: number): z.ZodArray<z.ZodString> {
  return z.array(z.string()).max(max, `may be given ${max} times at most`);
}

/** A string that `parse` turns into a value, or gives null for. */
export function parsedBy<Value>(parse: (text: string) => Value | null, expected: string): z.ZodType<Value, string> {
  return z.string().transform((text, context) => {
    const value = parse(text);
    if (value === null) context.addIssue(`must be ${expected}`);
    return value ?? z.NEVER;
  });
}

const time = parsedBy((text) => parseTime(text), 'an ISO 8601 time, or an age such as 24h');

const DIRECTION = 'The greatest comes first, or with `:asc` the least.';

export const numberParameter = z.coerce.number().pipe(z.int32());

const searchParameters = {
  q: z.string().optional().describe('A search, such as `timeout -environment:staging`'),
  where: repeatable(MAX_TERMS).describe('`FIELD:VALUE` or `-FIELD:VALUE`, where the value is exact'),
};

export const bugParameters = {
  environment: z.string().optional(),
  status: z.enum(BUG_STATUSES).optional(),
  snoozed: z.stringbool().optional().describe('`true` or `false`. A snoozed bug has the status `open`.'),
  sort: parsedBy(parseBugSorting, `one of ${BUG_SORTS.join(', ')}`)
    .default(DEFAULT_BUG_SORTING)
    .describe(`One of ${BUG_SORTS.join(', ')}. ${DIRECTION}`),
  ...searchParameters,
};

export const selectionParameters = {
  ...searchParameters,
  since: time.optional().describe('An ISO 8601 date or time, or an age such as `30m`, `24h`, `7d` or `2w`'),
  until: time.optional().describe('Like `since`, and exclusive'),
};

export const occurrenceParameters = {
  sort: z.string().optional().describe(`\`number\` or a scalar field, \`occurred_at\` by default. ${DIRECTION}`),
  ...selectionParameters,
};

/** Gives each list in the schema all of its values, and any other parameter its last. An empty one counts as absent. */
export function readQuery(schema: z.ZodObject, parameters: URLSearchParams): Record<string, unknown> {
  return Object.fromEntries(
    Object.entries(schema.shape).map(([name, type]) => {
      const values = parameters.getAll(name).flatMap((value) => cleanText(value) || []);
      return [name, type instanceof z.ZodArray ? values : values.at(-1)];
    }),
  );
}

/** A mistyped filter would otherwise select everything. */
export function refuseUnknownParameters(schema: z.ZodObject | undefined, parameters: URLSearchParams): void {
  const known = Object.keys(schema?.shape ?? {});
  const unknown = [...new Set(parameters.keys())].filter((name) => !known.includes(name));
  if (unknown.length === 0) return;
  const message = `${unknown.join(', ')}: is not a parameter of this route, which takes ${known.join(', ') || 'none'}`;
  throw new Refusal(422, 'invalid_input', message, { fields: unknown });
}
