import type { Scalar } from '@/src/report/values';
import { FIELD_TABS, type Field, type Labels } from './field';
import { nameOf } from './paths';
import type { Rules } from './rules';

/** `summary` is the row of facts above the tabs. */
export const DECLARABLE_TABS = ['userData', 'summary', ...FIELD_TABS] as const;

/** A key of user data that a project has made a field. */
export interface Declaration extends Rules {
  /** A path within user data, such as `plan` or `cart.currency`. */
  key: string;
  /** Keys that it had before a rename, which clients may go on sending. */
  formerKeys: string[];
  label: Labels;
  tab: (typeof DECLARABLE_TABS)[number];
  column: boolean;
  aggregates: boolean;
  /** The clients that get its column and default, and that `required: true` binds. Empty for all. */
  clients: string[];
  /** A list names the clients that must send it. */
  required: boolean | string[];
  default?: Scalar;
}

export interface FieldOptions {
  /** Whether a report that breaks a rule is refused, rather than filed with a warning. */
  strict: boolean;
  /** Keys that, with all beneath them, are not drift when they arrive undeclared. */
  ignore: string[];
}

/** All that a project has declared. */
export interface FieldSet extends FieldOptions {
  fields: Declaration[];
}

export const NO_FIELDS: FieldSet = { strict: false, ignore: [], fields: [] };

/** The present key first, since it wins where a report has several. */
export function keysOf({ key, formerKeys }: Pick<Declaration, 'key' | 'formerKeys'>): string[] {
  return [key, ...formerKeys];
}

export function findDeclaration({ fields }: FieldSet, key: string): Declaration | undefined {
  return fields.find((declaration) => keysOf(declaration).includes(key));
}

export function appliesTo({ clients = [] }: Pick<Field, 'clients'>, client: string): boolean {
  return clients.length === 0 || clients.includes(client);
}

export function asField(declaration: Declaration): Field {
  const { key, formerKeys, type, label, tab, column, aggregates, clients, values } = declaration;
  return {
    name: nameOf(key),
    formerNames: formerKeys.map(nameOf),
    type,
    label,
    tab: tab === 'summary' ? undefined : tab,
    section: 'project',
    column,
    aggregates,
    clients,
    values,
  };
}
