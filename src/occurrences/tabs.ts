import type { Catalog } from '@/src/fields/catalog';
import { FIELD_TABS, type Field, type Placement } from '@/src/fields/field';
import { isShortened, isUserDataPath, keyOf } from '@/src/fields/paths';
import { sentValue } from '@/src/fields/value-at';
import { pluginTabs } from '@/src/plugins/registry';
import { isObject, type Json } from '@/src/report/values';
import type { Occurrence } from './occurrence';
import { OWN_TABS } from './tab-names';

export interface FieldWithValue {
  field: Field;
  value: Json;
}

/** The fields of one tab that the occurrence has a value for, in the order of their declaration. */
export function fieldsOn(tab: Placement['tab'], occurrence: Occurrence, catalog: Catalog): FieldWithValue[] {
  return catalog.known.flatMap((field) => {
    const value = occurrence.fields[field.name] ?? declaredValue(field, occurrence);
    const isEmpty = value === undefined || value === '' || (isObject(value) && Object.keys(value).length === 0);
    return field.tab === tab && !isEmpty ? [{ field, value }] : [];
  });
}

/** The row's value, which has the field's type, unless the row had room for only its start. */
function declaredValue({ name, type, formerNames = [] }: Field, { leaves, userData }: Occurrence): Json | undefined {
  if (type === 'map' && isUserDataPath(name)) return sentValue(userData, [keyOf(name)]);
  const leaf = leaves[name];
  if (typeof leaf !== 'string' || !isShortened(leaf)) return leaf;
  return sentValue(userData, [name, ...formerNames].map(keyOf));
}

/** A tab appears when it has something to show. Until it expires the backtrace does, if only to say that there is none. */
export function tabsOf(occurrence: Occurrence, catalog: Catalog): string[] {
  const ofFields = [...pluginTabs().keys(), ...FIELD_TABS];
  return OWN_TABS.flatMap((own) => (own === 'userData' ? [...ofFields, own] : own)).filter((tab) => {
    if (tab === 'json') return true;
    if (tab === 'backtrace') return !occurrence.detailsExpired;
    if (tab === 'nested') return occurrence.related.length > 0;
    if (tab === 'breadcrumbs') return occurrence.breadcrumbs !== undefined;
    if (tab === 'userData' && Object.keys(occurrence.userData).length > 0) return true;
    return fieldsOn(tab, occurrence, catalog).length > 0;
  });
}
