import { stringifyJson } from '@/src/report/json';
import { cutText } from '@/src/report/text';
import { isScalar, scalarText, type Json } from '@/src/report/values';

export const MAX_EXAMPLES = 5;
const MAX_EXAMPLE_LENGTH = 60;

/** Keeps the first few distinct values that it is given. */
export function addExample(examples: string[], value: Json): void {
  if (examples.length === MAX_EXAMPLES) return;
  const text = cutText(isScalar(value) ? scalarText(value) : stringifyJson(value), MAX_EXAMPLE_LENGTH);
  if (!examples.includes(text)) examples.push(text);
}
