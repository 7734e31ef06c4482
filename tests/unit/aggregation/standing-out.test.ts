import { describe, expect, test } from 'vitest';
import { drawPlaces } from '@/src/aggregation/standing-out/lots';
import { rankFindings } from '@/src/aggregation/standing-out/rank';
import { assuredExcess } from '@/src/aggregation/standing-out/statistic';
import { Random } from '@/src/report/random';

const range = (count) => Array.from({ length: count }, (_, index) => String(index));

/** Occurrences with thirty fields of 2 to 31 values each, over which `plant` lays its own. */
function draw(random: Random, count: number, plant = () => ({})) {
  const noise = () =>
    Object.fromEntries(range(30).map((field) => [`noise${field}`, random.favour(range(2 + Number(field)))]));
  return range(count).map(() => new Map(Object.entries({ ...noise(), ...plant() })));
}

const named = (findings) => findings.map(({ field, value }) => `${field}:${value}`);

describe('the statistic', () => {
  // At 95% confidence.
  test.each([
    [56, 70, 48, 80, 0.0524],
    [9, 10, 3, 10, 0.1705],
    [10, 10, 0, 20, 0.6791],
  ])('bounds %i of %i against %i of %i from below by %f', (a, m, b, n, lower) => {
    expect(assuredExcess({ hits: a, total: m }, { hits: b, total: n }, 1.959964)).toBeCloseTo(lower, 4);
  });
});

test.each([30, 100, 1000])('puts a planted cause first among %i occurrences', (count) => {
  const random = new Random(`planted ${count}`);
  const os = (share) => () => ({ os: random.chance(share) ? '17.2' : random.pick(['16.7', '18.1']) });
  const findings = rankFindings({ here: draw(random, count, os(0.94)), elsewhere: draw(random, 1000, os(0.11)) });
  expect(named(findings)).toEqual(['os:17.2']);
  expect(findings[0].here.hits / findings[0].here.total).toBeGreaterThan(0.8);
  expect(findings[0].elsewhere.hits / findings[0].elsewhere.total).toBeCloseTo(0.11, 1);
});

test('finds nothing in pure noise, at any size', () => {
  const random = new Random('noise');
  const pool = draw(random, 3000);
  const some = (count) => range(count).map(() => random.pick(pool));
  for (let round = 0; round < 100; round++) {
    const [here, elsewhere] = [some(random.pick([10, 15, 40, 300])), some(random.pick([10, 50, 500]))];
    expect(rankFindings({ here, elsewhere })).toEqual([]);
  }
});

test('finds nothing in a tiny sample, however striking', () => {
  const random = new Random('tiny');
  const [rare, usual] = [() => ({ os: 'rare' }), () => ({ os: 'usual' })];
  expect(rankFindings({ here: draw(random, 9, rare), elsewhere: draw(random, 1000, usual) })).toEqual([]);
  expect(rankFindings({ here: draw(random, 1000, rare), elsewhere: draw(random, 9, usual) })).toEqual([]);
});

test('leaves out a value that only follows from a better one', () => {
  const random = new Random('browsers');
  const browser = (share) => () =>
    random.chance(share)
      ? { browser: 'Safari', system: 'macOS' }
      : { browser: 'Chrome', system: random.chance(0.2) ? 'macOS' : 'Windows' };
  expect(
    named(rankFindings({ here: draw(random, 500, browser(0.95)), elsewhere: draw(random, 1000, browser(0.1)) })),
  ).toEqual(['browser:Safari']);
});

test('names two causes that are independent of each other', () => {
  const random = new Random('two');
  const causes = (host, plan) => () => ({
    host: random.chance(host) ? 'app3' : 'app1',
    plan: random.chance(plan) ? 'gold' : 'free',
  });
  const findings = rankFindings({
    here: draw(random, 500, causes(0.95, 0.8)),
    elsewhere: draw(random, 1000, causes(0.2, 0.2)),
  });
  expect(named(findings)).toEqual(['host:app3', 'plan:gold']);
});

test('does not take a key that only this bug sends for a cause', () => {
  const random = new Random('own key');
  expect(rankFindings({ here: draw(random, 500, () => ({ attempt: '3' })), elsewhere: draw(random, 1000) })).toEqual(
    [],
  );
});

test('names the revision, and not a release of the same name', () => {
  const random = new Random('twins');
  const at = (hash) => () => ({ release: hash, revision: hash });
  const findings = rankFindings({ here: draw(random, 50, at('abc')), elsewhere: draw(random, 50, at('def')) });
  expect(named(findings)).toEqual(['revision:abc']);
});

describe('drawing places', () => {
  test('gives each place once', () => {
    const bugs = [3, 0, 1, 2].map((lastNumber, index) => ({ bugNumber: 5 + index, lastNumber }));
    const places = Array.from(drawPlaces(bugs), ({ bugNumber, number }) => `${bugNumber}/${number}`);
    expect(places.sort()).toEqual(['5/1', '5/2', '5/3', '7/1', '8/1', '8/2']);
  });

  test('favours no bug, no age and no rhythm', () => {
    const places = drawPlaces([3e8, 1e8].map((lastNumber, bugNumber) => ({ bugNumber, lastNumber })));
    const drawn = range(2000).map(() => places.next().value);
    const share = (has) => drawn.filter(has).length / drawn.length;
    expect(share(({ bugNumber }) => bugNumber === 1)).toBeCloseTo(0.25, 1);
    expect(share(({ number }) => number <= 5e7)).toBeCloseTo(0.25, 1);
    expect(share(({ number }) => number % 4 === 0)).toBeCloseTo(0.25, 1);
  });
});
