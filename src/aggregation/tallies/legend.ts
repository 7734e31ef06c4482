import { findBuiltInField } from '@/src/fields/built-in';
import { isUserDataPath } from '@/src/fields/paths';
import { MAX_LEAF_LENGTH } from '@/src/fields/user-data';

export const MAX_TALLIED_VALUES = 250;
export const MAX_TALLIED_PATHS = 100;

/** What one sheet tallies. It is stored as JSON. */
export interface LegendData {
  /** Each field's values with their codes, or null once the field has too many. */
  fields: Record<string, [value: string, code: number][] | null>;
  /** True once a path was turned away, after which an unlisted path may well have values. */
  full: boolean;
  nextCode: number;
}

/** Counts every occurrence, whatever its fields. */
export const TOTAL_CODE = 0;

/** The values of a field by their codes, or null if only a scan can count the field. */
export function talliedValues(
  { fields, full }: Omit<LegendData, 'nextCode'>,
  field: string,
): Map<number, string> | null {
  const values = fields[field];
  if (values) return new Map(values.map(([value, code]) => [code, value]));
  const neverSeen = values === undefined && (isUserDataPath(field) ? !full : isTalliedKnownField(field));
  return neverSeen ? new Map() : null;
}

function isTalliedKnownField(field: string): boolean {
  return field === 'client' || field === 'class_name' || (findBuiltInField(field)?.aggregates ?? false);
}

/** Hands out codes for values, until a field or the sheet is full. */
export class Legend {
  private readonly fields: Map<string, Map<string, number> | null>;
  private paths: number;
  private full: boolean;
  private nextCode: number;

  constructor({ fields, full, nextCode }: LegendData = { fields: {}, full: false, nextCode: TOTAL_CODE + 1 }) {
    this.fields = new Map(Object.entries(fields).map(([name, values]) => [name, values && new Map(values)]));
    this.paths = Object.keys(fields).filter(isUserDataPath).length;
    this.full = full;
    this.nextCode = nextCode;
  }

  /** Starts tallying the fields that are new, as far as there is room. Give the commonest first. */
  admit(names: Iterable<string>): void {
    for (const name of names) {
      if (this.fields.has(name)) continue;
      if (!isUserDataPath(name)) {
        if (isTalliedKnownField(name)) this.fields.set(name, new Map());
      } else if (this.paths < MAX_TALLIED_PATHS) {
        this.paths++;
        this.fields.set(name, new Map());
      } else {
        this.full = true;
      }
    }
  }

  get tallied(): string[] {
    return [...this.fields].flatMap(([name, values]) => (values ? [name] : []));
  }

  /** Gives these values codes, or gives the field up for good if they are too many or too long. */
  learn(field: string, seen: Set<string>): Map<string, number> | null {
    const values = this.fields.get(field);
    if (!values) return null;
    const fresh = [...seen].filter((value) => !values.has(value));
    if (values.size + fresh.length > MAX_TALLIED_VALUES || fresh.some(({ length }) => length > MAX_LEAF_LENGTH)) {
      this.fields.set(field, null);
      return null;
    }
    for (const value of fresh) values.set(value, this.nextCode++);
    return values;
  }

  toJSON(): LegendData {
    const fields = Object.fromEntries([...this.fields].map(([name, values]) => [name, values && [...values]]));
    return { fields, full: this.full, nextCode: this.nextCode };
  }
}
