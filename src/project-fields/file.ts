import { isMap, isNode, isScalar, parseDocument, stringify, visit, type Document } from 'yaml';
import type { z } from 'zod';
import type { Declaration, FieldSet } from '@/src/fields/declaration';
import { declarationSchema, fieldSetSchema } from '@/src/fields/declaration-schema';
import { changedProperties } from '@/src/fields/plan';
import { decodeText } from '@/src/http/decode';
import { Refusal } from '@/src/http/refusal';

export const MAX_FILE_BYTES = 1024 * 1024;
const QUOTED_LENGTH = 80;

/** The order in which a field's properties are written. */
const PROPERTIES = [
  'label',
  'formerKeys',
  'tab',
  'column',
  'aggregates',
  'clients',
  'required',
  'minLength',
  'maxLength',
  'min',
  'max',
  'values',
  'default',
] as const;

export function writeFieldFile({ strict, ignore, fields }: FieldSet): string {
  return stringify({ strict, ignore, fields: fields.map(withoutDefaults) }, { lineWidth: 0 });
}

/** A declaration without what would be so anyway. */
export function withoutDefaults(declaration: Declaration): Partial<Declaration> {
  const { key, type } = declaration;
  const plain = declarationSchema.parse({ key, type: type === 'enum' ? 'string' : type });
  const stated = changedProperties(plain, declaration);
  return {
    key,
    type,
    ...Object.fromEntries(PROPERTIES.filter((name) => stated.includes(name)).map((name) => [name, declaration[name]])),
  };
}

/** Reads YAML, and so JSON too. Each fault is given as `name:line: cause`. */
export function readFieldFile(bytes: Buffer, name: string): FieldSet {
  const refusal = (...faults: string[]): Refusal =>
    new Refusal(422, 'invalid_file', faults.map((fault) => `${name}:${fault}`).join('\n'));
  if (bytes.length > MAX_FILE_BYTES) throw refusal(` is larger than ${MAX_FILE_BYTES / 2 ** 20} MiB.`);

  const text = decodeText(bytes, null).replace(/\r\n?/g, '\n');
  const lineAt = (offset: number): number => text.slice(0, offset).split('\n').length;
  const unreadable = text.indexOf('\uFFFD');
  if (unreadable !== -1) throw refusal(`${lineAt(unreadable)}: has a character that is not UTF-8. Save it as UTF-8.`);

  const document = parseDocument(text, { prettyErrors: false });
  const [syntaxError] = [...document.errors, ...document.warnings];
  if (syntaxError) {
    const cause = syntaxError.code === 'MULTIPLE_DOCS' ? 'A second YAML document starts here' : syntaxError.message;
    const line = lineAt(syntaxError.pos[0]);
    throw refusal(`${line}: ${cause}: ${JSON.stringify(text.split('\n')[line - 1]?.slice(0, QUOTED_LENGTH))}`);
  }
  if (!isMap(document.contents)) throw refusal('1: must be a map with a list called "fields".');

  let written: unknown;
  try {
    written = asWritten(document);
  } catch (error) {
    throw refusal(` ${(error as Error).message}`);
  }
  const { data, error } = fieldSetSchema.safeParse(written);
  if (data) return data;
  throw refusal(...error.issues.map((issue) => `${lineAt(offsetOf(issue, document))}: ${explain(issue, document)}`));
}

/** Every scalar as its text: the field's type decides what it is, so the version 1.10 does not become 1.1. */
function asWritten(document: Document): unknown {
  visit(document, {
    Scalar(_key, node) {
      if (node.value !== null) node.value = node.source;
    },
  });
  return document.toJS();
}

/** The place of the value at fault, or else of the nearest thing around it. */
function offsetOf(issue: z.core.$ZodIssue, document: Document): number {
  const parent = document.getIn(issue.path, true);
  if (issue.code === 'unrecognized_keys' && isMap(parent)) {
    const stray = parent.items.find(({ key }) => isScalar(key) && key.value === issue.keys[0])?.key;
    if (isScalar(stray)) return stray.range?.[0] ?? 0;
  }
  const around = issue.path.map((_step, index) => document.getIn(issue.path.slice(0, index + 1), true));
  return around.findLast((node) => isNode(node))?.range?.[0] ?? 0;
}

function explain({ path, message }: z.core.$ZodIssue, document: Document): string {
  const key = path[0] === 'fields' && path.length > 1 ? document.getIn([...path.slice(0, 2), 'key']) : undefined;
  const place = typeof key === 'string' ? [`field ${key}`, path.slice(2).join('.')] : [path.join('.')];
  return [...place.filter(Boolean), message].join(': ');
}
