/** The tabs of an occurrence's page that show fields, in their order there. */
export const FIELD_TABS = ['request', 'rails', 'process', 'device', 'browser'] as const;
export type FieldTab = (typeof FIELD_TABS)[number];

/** `any` is the type of user data that nobody has declared. */
export type FieldType = 'string' | 'text' | 'integer' | 'float' | 'boolean' | 'datetime' | 'map' | 'any';

/** How a value is written on a page, where its type alone does not say. */
export type FieldFormat = 'revision' | 'code' | 'bytes' | 'metres' | 'degrees' | 'metresPerSecond' | 'pixels';

export interface FieldDeclaration {
  type: FieldType;
  /** Longer strings are cut to this, with a warning. */
  maxLength?: number;
  min?: number;
  max?: number;
  format?: FieldFormat;
  /** True by default, except for floats, text and maps: those are continuous or structured. */
  aggregates?: boolean;
}

/** Where a field stands on an occurrence's page. Without a tab it stands in the summary. */
export interface Placement {
  tab?: FieldTab | 'userData';
  /** The key of a heading under `sections` in messages/. */
  section?: string;
}

export interface Field extends FieldDeclaration, Placement {
  /** The wire name, which is also the key of its label under `fields` in messages/. */
  name: string;
  aggregates: boolean;
}

const AGGREGATING_TYPES: readonly FieldType[] = ['string', 'integer', 'boolean'];

export function defineFields(placement: Placement, declarations: Record<string, FieldDeclaration>): Field[] {
  return Object.entries(declarations).map(([name, declaration]) => ({
    name,
    aggregates: AGGREGATING_TYPES.includes(declaration.type),
    ...placement,
    ...declaration,
  }));
}
