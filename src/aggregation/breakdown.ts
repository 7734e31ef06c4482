// Which fields a bug's page counts by.
import sql, { type Sql } from 'sql-template-tag';
import { findClient } from '@/src/clients/find';
import { query } from '@/src/db/query';
import type { Field } from '@/src/fields/field';
import { isListItem, USER_DATA_PREFIX } from '@/src/fields/paths';
import { MASK } from '@/src/masking/rules';
import { isNarrowed, type Selection } from '@/src/occurrences/selection';
import type { BugScope } from '@/src/projects/scope';
import { MAX_FIELDS, type FieldCounts } from './result';
import { findSheet } from './tallies/read';

const MAX_USER_DATA_FIELDS = 4;
const SAMPLED_OCCURRENCES = 100;
/** An occurrence may have thousands of keys. */
const SAMPLED_KEYS = 10_000;
/** A path must be in this share of the sample, and have no more values there than this. */
const MIN_PRESENCE = 0.2;
const MAX_KINDS = 20;
/** In a larger bug, user data must not cost the page a scan. */
const MAX_SCANNED_OCCURRENCES = 20_000;

/** Those that the bug's client declares, then the most telling paths of its user data, which has Sentry's tags too. */
export async function breakdownFields(scope: BugScope, selection: Selection): Promise<Field[]> {
  const { bug, catalog } = scope;
  const paths = await tellingPaths(scope);
  const quick = bug.occurrenceCount > MAX_SCANNED_OCCURRENCES ? await onlyTallied(selection, paths) : paths;
  return catalog.findAll([...findClient(bug.client).breakdown, ...quick.slice(0, MAX_USER_DATA_FIELDS)]);
}

/** What the Aggregate tab counts by until the reader chooses. It stays the same as they narrow. */
export async function openingFields(scope: BugScope): Promise<string[]> {
  const [ofClient, paths] = await Promise.all([sentLately(scope), tellingPaths(scope)]);
  const ofUserData = paths.slice(0, MAX_FIELDS / 2);
  return [...ofClient.slice(0, MAX_FIELDS - ofUserData.length), ...ofUserData];
}

/** Those of the client's fields that `worthShowing` would keep, judged by the latest occurrences instead of by counts. */
async function sentLately(scope: BugScope): Promise<string[]> {
  const rows = await query<{ name: string }>(sql`
    WITH latest AS MATERIALIZED (${latestOf(scope)})
    SELECT name FROM unnest(${findClient(scope.bug.client).breakdown}::text[]) WITH ORDINALITY AS declared (name, place)
    WHERE EXISTS (
      SELECT FROM latest
      WHERE fields ? name AND (name <> 'release' OR fields -> 'release' IS DISTINCT FROM fields -> 'revision'))
    ORDER BY place`);
  return rows.map(({ name }) => name);
}

function latestOf({ project, bug }: BugScope): Sql {
  return sql`
    SELECT fields FROM occurrences WHERE (project_id, bug_number) = (${project.id}, ${bug.number})
    ORDER BY number DESC LIMIT ${SAMPLED_OCCURRENCES}`;
}

/** Declared ones first. */
async function tellingPaths(scope: BugScope): Promise<string[]> {
  const ofClient = findClient(scope.bug.client).breakdown;
  return scope.catalog
    .findAll(await recurringPaths(scope))
    .filter(({ name, aggregates }) => aggregates && !isListItem(name) && !ofClient.includes(name))
    .sort((a, b) => Number(b.type !== 'any') - Number(a.type !== 'any'))
    .map(({ name }) => name);
}

/** The paths whose values recur in the latest occurrences, as those of an id do not. The commonest come first. */
async function recurringPaths(scope: BugScope): Promise<string[]> {
  const rows = await query<{ key: string }>(sql`
    WITH latest AS (${latestOf(scope)}), leaves AS (
      SELECT key COLLATE "C", value COLLATE "C" FROM latest, jsonb_each_text(fields)
      WHERE starts_with(key, ${USER_DATA_PREFIX}) AND value NOT IN ('', ${MASK}) LIMIT ${SAMPLED_KEYS}
    ), paths AS (
      SELECT key, count(*) AS present, count(DISTINCT value) AS kinds FROM leaves GROUP BY key
    )
    SELECT key FROM paths
    WHERE present >= ${MIN_PRESENCE}::float * (SELECT count(*) FROM latest)
      AND kinds <= least(${MAX_KINDS}, greatest(2, present / 2))
    ORDER BY present DESC, kinds > 1 DESC, kinds, key`);
  return rows.map(({ key }) => key);
}

async function onlyTallied(selection: Selection, names: string[]): Promise<string[]> {
  const sheet = isNarrowed(selection) ? null : await findSheet(query, selection, names);
  return names.filter((name) => sheet?.fields.has(name));
}

/** Leaves out a field without values, and a release that is named after its commit and so repeats the revision. */
export function worthShowing(counted: FieldCounts[]): FieldCounts[] {
  const shares = ({ values, other }: FieldCounts): string => JSON.stringify([values, other]);
  const revision = counted.find(({ name }) => name === 'revision');
  const repeatsRevision = (field: FieldCounts): boolean =>
    field.name === 'release' && revision !== undefined && shares(field) === shares(revision);
  return counted.filter((field) => field.values.length > 0 && !repeatsRevision(field));
}
