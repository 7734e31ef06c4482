import sql, { type Sql } from 'sql-template-tag';
import type { Query } from '@/src/db/query';
import { given } from '@/src/db/rows';
import type { Scalar } from '@/src/report/values';
import { IS_LIVE_BUG } from '@/src/search/field-sql';
import { drawPlaces, type Numbered, type Place } from './lots';

/** It puts a share within about three points of the truth. */
export const SAMPLE_SIZE = 1000;
const SAMPLE_BYTES = 2 * 1024 * 1024;

const PLACES_A_ROUND = 1100;
/** Where fewer of the drawn places hold an occurrence of the period, listing the period is quicker than drawing on. */
const MIN_YIELD = 0.1;

/** The occurrences in a period of the bugs `b` that meet a condition. */
export interface Population {
  projectId: number;
  ofBugs: Sql;
  since: Date;
  until: Date;
}

export interface Sample {
  /** The `fields` of each occurrence. */
  rows: Record<string, Scalar>[];
  /** Whether the population has more. */
  isPart: boolean;
}

/** Gives each occurrence the same chance, without reading them all. Belongs in a transaction. */
export async function drawSample(query: Query, population: Population): Promise<Sample> {
  const bugs = await findBugs(query, population);
  // The index by time could answer alone what is asked of a place, but only by reading the whole bug for each.
  await query(sql`SET LOCAL enable_indexonlyscan = off`);
  const drawn = await drawByNumber(query, population, bugs);
  await query(sql`SET LOCAL enable_indexonlyscan = on`);
  const places = drawn ?? (await drawFromPeriod(query, population, bugs));
  const rows = await readFields(query, population.projectId, places.slice(0, SAMPLE_SIZE));
  return { rows, isPart: rows.length < places.length };
}

async function findBugs(query: Query, { projectId, ofBugs, since, until }: Population): Promise<Numbered[]> {
  // As one value, since ten thousand rows take the driver several times as long.
  const [found] = await query<{ bugs: [number, number][] | null }>(sql`
    SELECT json_agg(ARRAY[number, last_number] ORDER BY number) AS bugs FROM bugs b
    WHERE project_id = ${projectId} AND ${ofBugs} AND ${IS_LIVE_BUG} AND last_seen >= ${since} AND first_seen < ${until}`);
  return (found?.bugs ?? []).map(([bugNumber, lastNumber]) => ({ bugNumber, lastNumber }));
}

/** Tries places at random until it has more than a sample, or all. Gives null if too many are in vain. */
async function drawByNumber(query: Query, population: Population, bugs: Numbered[]): Promise<Place[] | null> {
  const found: Place[] = [];
  let tried = 0;
  for (const round of inRounds(drawPlaces(bugs))) {
    if (found.length < tried * MIN_YIELD) return null;
    found.push(
      ...(await query<Place>(sql`
        SELECT given.bug_number AS "bugNumber", given.number FROM ${tableOf(round)}, ${occurrenceAt(population.projectId)}
        WHERE ${inPeriod(population)} ORDER BY turn`)),
    );
    tried += round.length;
    if (found.length > SAMPLE_SIZE) break;
  }
  return found;
}

/** Reads the whole period from the index, for one that is a small part of its bugs' lives. */
function drawFromPeriod(query: Query, population: Population, bugs: Numbered[]): Promise<Place[]> {
  return query<Place>(sql`
    SELECT bug AS "bugNumber", number FROM unnest(${bugs.map(({ bugNumber }) => bugNumber)}::int[]) AS bug, LATERAL (
      SELECT number FROM occurrences o
      WHERE (project_id, bug_number) = (${population.projectId}, bug) AND ${inPeriod(population)} OFFSET 0
    ) AS o
    ORDER BY hashint8(number + bug * 2654435761), bug, number LIMIT ${SAMPLE_SIZE + 1}`);
}

async function readFields(query: Query, projectId: number, places: Place[]): Promise<Sample['rows']> {
  const rows = await query<{ fields: Record<string, Scalar> }>(sql`
    SELECT fields FROM (
      SELECT fields, sum(pg_column_size(fields)) OVER (ORDER BY turn) AS bytes
      FROM ${tableOf(places)}, ${occurrenceAt(projectId)}
    ) AS measured
    WHERE bytes <= ${SAMPLE_BYTES}`);
  return rows.map(({ fields }) => fields);
}

function* inRounds(places: Iterable<Place>): Generator<Place[]> {
  let round: Place[] = [];
  for (const place of places) {
    if (round.push(place) < PLACES_A_ROUND) continue;
    yield round;
    round = [];
  }
  if (round.length > 0) yield round;
}

function tableOf(places: Place[]): Sql {
  return given([...places.entries()], {
    turn: ['int', ([turn]) => turn],
    bug_number: ['int', ([, { bugNumber }]) => bugNumber],
    number: ['int', ([, { number }]) => number],
  });
}

/**
 * The occurrence `o` at each given place. PostgreSQL takes every bug for a small one, and would as soon look
 * through its index by time. A range in order, where equality would do, makes the index by number the cheaper.
 */
function occurrenceAt(projectId: number): Sql {
  return sql`LATERAL (
    SELECT occurred_at, fields FROM occurrences
    WHERE (project_id, bug_number) = (${projectId}, given.bug_number) AND number BETWEEN given.number AND given.number
    ORDER BY number LIMIT 1
  ) AS o`;
}

function inPeriod({ since, until }: Population): Sql {
  return sql`o.occurred_at >= ${since} AND o.occurred_at < ${until}`;
}
