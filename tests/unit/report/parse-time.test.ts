import fc from 'fast-check';
import { expect, it } from 'vitest';
import { parseTime } from '@/src/report/parse-time';

it.each([
  ['2026-12-19 17:04:50 -0800', '2026-12-20T01:04:50Z'],
  ['2026-12-19T17:04:55.455-08:00', '2026-12-20T01:04:55.455Z'],
  ['2026-12-20T01:05:01Z', '2026-12-20T01:05:01Z'],
  ['2026-12-19T16:41:07-0800', '2026-12-20T00:41:07Z'],
  ['Sat, 19 Dec 2026 17:05:24 -0800', '2026-12-20T01:05:24Z'],
  ['2026-12-19 17:04:50 UTC', '2026-12-19T17:04:50Z'],
  ['2026-12-19 17:04:50.123456789+05:45', '2026-12-19T11:19:50.123Z'],
  ['2026-12-19t17:04:50,5+01', '2026-12-19T16:04:50.500Z'],
  ['2026/12/19 17:04:50 +0000', '2026-12-19T17:04:50Z'],
  [' Sat,  5 Dec 2026 17:05 PST\n', '2026-12-06T01:05:00Z'],
  ['19 December 2026 17:05:24 GMT+01:00', '2026-12-19T16:05:24Z'],
  ['Sat Dec 19 2026 17:05:24 GMT-0800 (Pacific Standard Time)', '2026-12-20T01:05:24Z'],
  ['2016-12-31T23:59:60Z', '2017-01-01T00:00:00Z'],
  ['sam., 19 déc. 2026 17:05:24 +0100', '2026-12-19T16:05:24Z'],
  ['Mo., 02 März 2026 08:00:00 +0100', '2026-03-02T07:00:00Z'],
  ['Do, 01 Okt 2026 08:00:00 +0000', '2026-10-01T08:00:00Z'],
  ['Fr, 01 Mai 2026 08:00:00 +0000', '2026-05-01T08:00:00Z'],
  ['mar., 01 sept. 2026 08:00:00 +0000', '2026-09-01T08:00:00Z'],
  ['jue, 01 ene 2026 08:00:00 +0000', '2026-01-01T08:00:00Z'],
  ['сб, 19 дек. 2026 17:05:24 +0300', '2026-12-19T14:05:24Z'],
  ['土, 19 12月 2026 17:05:24 +0900', '2026-12-19T08:05:24Z'],
  ['土, 19 12 2026 17:05:24 +0900', '2026-12-19T08:05:24Z'],
  ['Cmt, 19 Ara 2026 17:05:24 +0300', '2026-12-19T14:05:24Z'],
  [1797728701.5, '2026-12-20T01:05:01.500Z'],
  ['1797728701500', '2026-12-20T01:05:01.500Z'],
])('reads %j', (sent, expected) => {
  expect(parseTime(sent)).toEqual({ time: Date.parse(expected), hasZone: true });
});

it('reads a time with no zone as UTC, and says so', () => {
  expect(parseTime('2026-12-19 17:04:50')).toEqual({ time: Date.parse('2026-12-19T17:04:50Z'), hasZone: false });
});

it.each([
  '01/02/2026 10:00:00 +0000',
  '01 02 2026 10:00:00 +0000',
  'ned, 01 listopada 2026 10:00:00 +0100',
  'Sat, 19 Foo 2026 17:05:24 -0800',
  '2026-02-30T10:00:00Z',
  '2026-13-01T10:00:00Z',
  '2026-12-19T25:00:00Z',
  '2026-12-19 17:04:50 IST',
  '2026-12-19 05:04:50 PM',
  '2026-12-19',
  'order 1',
  '',
  null,
  true,
])('does not guess at %j', (sent) => {
  expect(parseTime(sent)).toBeNull();
});

it('agrees with Date on every time that Date writes', () => {
  const dates = fc.date({ min: new Date('1980-01-01Z'), max: new Date('2100-01-01Z'), noInvalidDate: true });
  fc.assert(
    fc.property(dates, (date) => {
      expect(parseTime(date.toISOString())?.time).toBe(date.getTime());
      expect(parseTime(date.toUTCString())?.time).toBe(date.setUTCMilliseconds(0));
    }),
    { seed: 1 },
  );
});
