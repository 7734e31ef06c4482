import { MASK } from '@/src/masking/rules';
import { scalarText, type Scalar } from '@/src/report/values';
import { convert } from './convert';
import type { ValueType } from './types';

/** Longer values are for reading rather than counting. */
const MAX_STRING_LENGTH = 200;

// Narrowest first. Conversion alone is too lenient to guess by: it takes 1 for true, and 007 for 7.
const SHAPES: [ValueType, RegExp][] = [
  ['boolean', /^(true|false)$/i],
  ['integer', /^-?(0|[1-9]\d*)$/],
  ['float', /^-?(0|[1-9]\d*)(\.\d+)?$/],
  ['date', /^\d{4}-\d\d-\d\d$/],
  ['datetime', /\d[-:]\d\d/],
  ['email', /@/],
  ['url', /^http/i],
];

/** The narrowest type that all of the values have. */
export function inferType(values: readonly Scalar[]): ValueType {
  const texts = values.map(scalarText).filter((text) => text.trim() !== '');
  const readable = texts.filter((text) => text !== MASK);
  if (readable.length === 0) return texts.length > 0 ? 'secret' : 'string';
  const fitting = SHAPES.find(([type, shape]) =>
    readable.every((text) => shape.test(text) && convert({ type }, text) !== undefined),
  );
  const isProse = readable.some((text) => text.length > MAX_STRING_LENGTH || text.includes('\n'));
  return fitting?.[0] ?? (isProse ? 'text' : 'string');
}
