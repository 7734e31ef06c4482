import { expect, it } from 'vitest';
import { fieldSchema } from '@/src/fields/schema';

it.each([
  [{ type: 'string' }, ' web1 ', 'web1'],
  [{ type: 'text' }, ' two\nlines ', ' two\nlines '],
  [{ type: 'integer', min: 1, max: 5 }, '5', 5],
  [{ type: 'float' }, '1.0E-4', 0.0001],
  [{ type: 'boolean' }, 'TRUE', true],
  [{ type: 'datetime' }, '2026-12-19 17:04:50 -0800', '2026-12-20T01:04:50.000Z'],
  [{ type: 'any' }, [1], [1]],
] as const)('a declaration of %j takes %j', (declaration, sent, value) => {
  expect(fieldSchema(declaration).parse(sent)).toEqual(value);
});

it.each([
  [{ type: 'string' }, true],
  [{ type: 'integer', min: 1, max: 5 }, 6],
  [{ type: 'integer' }, ''],
  [{ type: 'float' }, '1e999'],
  [{ type: 'boolean' }, 2],
  [{ type: 'datetime' }, 1e300],
  [{ type: 'map' }, [1]],
] as const)('a declaration of %j refuses %j', (declaration, sent) => {
  expect(fieldSchema(declaration).safeParse(sent).success).toBe(false);
});
