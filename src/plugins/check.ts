import { BUILT_IN_CLIENTS } from '@/src/clients/built-in';
import { findBuiltInField } from '@/src/fields/built-in';
import { Catalog } from '@/src/fields/catalog';
import { FIELD_TABS } from '@/src/fields/field';
import { VALUE_TYPES } from '@/src/fields/types';
import { OWN_TABS } from '@/src/occurrences/tab-names';
import { KEYWORDS } from '@/src/search/keywords';
import type { Plugin } from './plugin';
import { pluginSchema } from './schema';

const CATALOG = new Catalog();
const BUILT_IN_TYPES = [...VALUE_TYPES.filter((type) => type !== 'enum'), 'map'];
/** These mean something at the top of a report, so a field of the name would never get a value. */
const PROTOCOL_KEYS = ['api_key', 'frame_order', 'fingerprint'];

/** For each kind of name: those that Marrow has, and those of a plugin. */
const NAMES: [kind: string, builtIn: readonly string[], of: (plugin: Plugin) => string[]][] = [
  ['plugin', [], ({ name }) => [name]],
  ['client', BUILT_IN_CLIENTS.map(({ name }) => name), ({ clients }) => clients.map(({ name }) => name)],
  [
    'field',
    [...CATALOG.known.map(({ name }) => name), ...KEYWORDS, ...PROTOCOL_KEYS],
    ({ fields }) => fields.map(({ name }) => name),
  ],
  ['tab', [...FIELD_TABS, ...OWN_TABS], ({ tabs }) => Object.keys(tabs)],
  ['type', [...VALUE_TYPES, 'map', 'any'], ({ types }) => Object.keys(types)],
];

/** What is wrong with a module's export as a plugin that follows `earlier`. */
export function faultsOf(exported: unknown, earlier: readonly Plugin[]): string[] {
  const { error } = pluginSchema.safeParse(exported);
  if (error) return error.issues.map(({ path, message }) => [path.join('.'), message].filter(Boolean).join(': '));
  const plugin = exported as Plugin;
  return [...clashes(plugin, earlier), ...faultsOfFields(plugin), ...faultsOfClients(plugin)];
}

function clashes(plugin: Plugin, earlier: readonly Plugin[]): string[] {
  return NAMES.flatMap(([kind, builtIn, namesOf]) =>
    namesOf(plugin).flatMap((name, index, own) => {
      const rival = earlier.find((other) => namesOf(other).includes(name));
      if (rival) return `the ${kind} ${name} is declared by the plugin ${rival.name} too`;
      if (builtIn.includes(name)) return `the ${kind} ${name} is built in`;
      return own.indexOf(name) < index ? `the ${kind} ${name} is declared twice` : [];
    }),
  );
}

function faultsOfFields({ fields, types, tabs }: Plugin): string[] {
  const known = {
    type: [...BUILT_IN_TYPES, ...Object.keys(types)],
    tab: [...FIELD_TABS, 'userData', ...Object.keys(tabs)],
  };
  return fields.flatMap((field) =>
    (['type', 'tab'] as const).flatMap((part) => {
      const named = field[part];
      if (named === undefined || known[part].includes(named)) return [];
      return `the field ${field.name} has the ${part} ${named}, which is none of ${known[part].join(', ')}`;
    }),
  );
}

function faultsOfClients({ clients, fields }: Plugin): string[] {
  return clients.flatMap(({ name, columns, breakdown, title, required, optional }) => {
    const shown = [...columns, ...breakdown, ...(title ? [title.field] : [])];
    const listed = [required, optional].flatMap((list) => (typeof list === 'object' ? list : []));
    return [...new Set([...shown, ...listed])].flatMap((field) => {
      const type = (CATALOG.find(field) ?? fields.find((own) => own.name === field))?.type;
      if (!type) return `the client ${name} names the field ${field}, which neither Marrow nor this plugin declares`;
      if (type === 'map' && shown.includes(field))
        return `the client ${name} cannot show the map ${field} as one value`;
      return field === title?.field && isCore(field) ? `the client ${name} cannot show ${field} in its title` : [];
    });
  });
}

/** What every occurrence has outside its fields, where a title does not look. */
function isCore(field: string): boolean {
  return CATALOG.known.some(({ name }) => name === field) && !findBuiltInField(field);
}
