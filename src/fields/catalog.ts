import { BUILT_IN_FIELDS } from './built-in';
import { defineFields, type Field } from './field';
import { isUserDataPath } from './paths';

/** What every occurrence has, outside its `fields`. */
const CORE_FIELDS = defineFields(
  {},
  {
    client: { type: 'string' },
    environment: { type: 'string' },
    class_name: { type: 'string' },
    message: { type: 'text' },
    occurred_at: { type: 'datetime' },
    backtraces: { type: 'map' },
    parent_exceptions: { type: 'map' },
    user_data: { type: 'map' },
  },
);

/** Every field that one project can be asked about. */
export class Catalog {
  private readonly byName: Map<string, Field>;

  constructor(readonly declared: readonly Field[] = []) {
    this.byName = new Map([...CORE_FIELDS, ...BUILT_IN_FIELDS, ...declared].map((field) => [field.name, field]));
  }

  get known(): Field[] {
    return [...this.byName.values()];
  }

  /** Any path into user data is a field, declared or not. */
  find(name: string): Field | undefined {
    return this.byName.get(name) ?? (isUserDataPath(name) ? { name, type: 'any', aggregates: true } : undefined);
  }

  /** The fields of these names, once each, passing over names that are not known. */
  findAll(names: readonly string[]): Field[] {
    return [...new Set(names)].flatMap((name) => this.find(name) ?? []);
  }
}
