import { afterEach, expect, test } from 'vitest';
import { findClient } from '@/src/clients/find';
import { defineClient, defineFields, definePlugin } from '@/src/plugins/api';
import { faultsOf } from '@/src/plugins/check';
import { installPlugins } from '@/src/plugins/registry';
import { trySample } from '@/src/plugins/testing';
import { reportWith } from '../support/squash';

afterEach(() => installPlugins([]));

const acme = (parts = {}) => definePlugin({ name: 'acme', ...parts });
const client = (parts = {}) => ({ clients: [defineClient({ name: 'acme', ...parts })] });
const fields = (declarations, placement = {}) => ({ fields: defineFields(placement, declarations) });

function through(parts, sent = {}) {
  installPlugins([acme(parts)]);
  return reportWith({ client: 'acme', ...sent });
}

test.each([
  [undefined, 'its default export must come from definePlugin'],
  [acme({ hook: {} }), 'Unrecognized key: "hook"'],
  [acme(client({ name: 'rails' })), 'the client rails is built in'],
  [
    acme(client({ columns: ['nosuch'] })),
    'the client acme names the field nosuch, which neither Marrow nor this plugin declares',
  ],
  [acme(client({ title: { field: 'environment', message: 'onHost' } })), 'cannot show environment in its title'],
  [acme(client({ columns: ['headers'] })), 'the client acme cannot show the map headers as one value'],
  [acme(client({ libraryPaths: [/a/g] })), 'clients.0.libraryPaths.0: must not have the flag g or y'],
  [acme(fields({ hostname: { type: 'string' } })), 'the field hostname is built in'],
  [acme(fields({ queue: { type: 'strng' } })), 'the field queue has the type strng'],
  [acme(fields({ queue: { type: 'string' } }, { tab: 'job' })), 'the field queue has the tab job'],
  [acme({ tabs: { job: { de: 'Auftrag' } } }), 'tabs.job: needs a text in "en"'],
  [acme({ types: { cents: { base: 'integer', display: { number: { style: 'currency' } } } } }), 'Intl.NumberFormat'],
])('names the fault of a declaration: %#', (plugin, fault) => {
  expect(faultsOf(plugin, [])).toEqual([expect.stringContaining(fault)]);
});

test('names the plugin that has a name already', () => {
  expect(faultsOf(acme(client()), [acme({ name: 'first', ...client() })])).toEqual([
    'the client acme is declared by the plugin first too',
  ]);
});

test('reads frames in the client’s order', () => {
  const backtraces = [{ backtrace: [{ file: 'outer' }, { file: 'inner' }] }];
  const { threads } = through(client({ frameOrder: 'outermost_first', installed: true }), { backtraces });
  expect(threads[0].frames.map(({ file }) => file)).toEqual(['inner', 'outer']);
  expect(findClient('acme').installed).toBe(true);
});

test('requires fields by a function of the report, and converts only those that apply', () => {
  const plugin = {
    ...client({ required: ({ className }) => (className === 'Late' ? ['tries', 'hostname'] : []), optional: ['slot'] }),
    ...fields({ tries: { type: 'integer' }, slot: { type: 'integer', max: 5 } }),
  };
  expect(through(plugin, { tries: '3', slot: '4' })).toMatchObject({ userData: { tries: '3', slot: 4 }, warnings: [] });
  expect(through(plugin, { class_name: 'Late', tries: 'many', slot: 6 })).toMatchObject({
    userData: { tries: 'many', slot: 6 },
    warnings: [
      { code: 'required', field: 'hostname' },
      { code: 'notOfType', field: 'user_data.tries' },
      { code: 'tooLarge', field: 'user_data.slot' },
    ],
  });
});

test('misses no required field that every report has, and takes a field by its path too', () => {
  const plugin = {
    ...client({ required: ['class_name', 'environment', 'parent_exceptions'], optional: ['user_data.slot'] }),
    ...fields({ slot: { type: 'integer' } }),
  };
  expect(through(plugin, { slot: '4' })).toMatchObject({
    userData: { slot: 4 },
    warnings: [{ code: 'required', field: 'parent_exceptions' }],
  });
});

test('tries a sample with the columns that its table would show', () => {
  const sample = {
    client: 'acme',
    environment: 'staging',
    revision: 'v1',
    class_name: 'Late',
    message: '',
    backtraces: [],
  };
  const { columns } = trySample(acme(client({ columns: ['environment', 'hostname'] })), sample);
  expect(columns).toEqual({ environment: 'staging', hostname: null });
});

test('takes a fingerprint only after every plugin has adjusted the report', () => {
  const adjust = (report) => void (report.className = 'Renamed');
  installPlugins([
    acme({ hooks: { fingerprint: ({ className }) => [className] } }),
    acme({ name: 'later', hooks: { adjust } }),
  ]);
  expect(reportWith({}).fingerprint).toEqual(['Renamed']);
});

test('masks a secret field, and what a hook has added', () => {
  const hooks = { adjust: (report) => void (report.userData.password = 'hunter2') };
  expect(through({ hooks, ...fields({ iban: { type: 'secret' } }) }, { iban: 'CH93' }).userData).toEqual({
    iban: '[masked]',
    password: '[masked]',
  });
});

test('shows a hook an unknown key as user data, and checks the fields that it sets', () => {
  const adjust = ({ fields, userData }) => void Object.assign(fields, { hostname: userData.node, pid: 'many' });
  expect(through({ hooks: { adjust } }, { node: 'app7' })).toMatchObject({
    fields: { hostname: 'app7' },
    warnings: [{ code: 'invalidField', field: 'pid' }],
  });
});

test('lets a report’s own fingerprint win', () => {
  const plugin = { hooks: { fingerprint: () => ['theirs'] } };
  expect(through(plugin).fingerprint).toEqual(['theirs']);
  expect(through(plugin, { fingerprint: 'mine' }).fingerprint).toEqual(['mine']);
});

const FAULTS = {
  throws: (report) => {
    report.message = 'half done';
    throw new Error('out of luck');
  },
  rejects: () => Promise.reject(new Error('later')),
  'gives nonsense': () => 7,
  'gives a cycle': (report) => Object.assign(report, { userData: report }),
};

test.each(['adjust', 'fingerprint', 'annotate'].flatMap((hook) => Object.keys(FAULTS).map((how) => [hook, how])))(
  'a hook %s that %s costs a warning and nothing else',
  (hook, how) => {
    expect(through({ hooks: { [hook]: FAULTS[how] } })).toMatchObject({
      message: 'invalid date',
      fingerprint: null,
      warnings: [{ code: 'pluginFailed', field: `acme: ${hook}` }],
    });
  },
);
