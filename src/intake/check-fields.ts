import { findBuiltInField } from '@/src/fields/built-in';
import type { Field } from '@/src/fields/field';
import { fieldSchema, rangeOf } from '@/src/fields/schema';
import type { Corrections } from '@/src/report/corrections';
import { entriesOf } from '@/src/report/entries';
import { isEmpty, type Json, type JsonObject } from '@/src/report/values';

const COMMIT_ID = /^[0-9a-f]{7,64}$/i;

/** The known fields, each of its declared type. Whatever else was among them becomes user data. */
export function checkFields(sent: JsonObject, corrections: Corrections): JsonObject {
  const fields: JsonObject = {};
  for (const [name, value] of entriesOf(sent)) {
    const field = findBuiltInField(name);
    if (!field) {
      corrections.keep(name, value);
    } else if (!isEmpty(value)) {
      const checked = checkField(field, value, corrections);
      if (checked !== undefined) fields[name] = checked;
    }
  }
  return fields;
}

function checkField(field: Field, value: Json, corrections: Corrections): Json | undefined {
  const { data, error } = fieldSchema(field).safeParse(value);
  if (!error) return field.format === 'revision' && isCommitId(data) ? data.toLowerCase() : data;
  corrections.setAside(
    error.issues.every(({ code }) => code === 'too_small' || code === 'too_big')
      ? { code: 'outOfRange', field: field.name, detail: rangeOf(field).join(' … ') }
      : { code: 'invalidField', field: field.name, detail: field.type },
    value,
  );
  return undefined;
}

function isCommitId(value: Json): value is string {
  return typeof value === 'string' && COMMIT_ID.test(value);
}
