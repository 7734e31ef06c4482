import { expect, test } from 'vitest';
import { demoMonth } from '@/src/demo/month';
import { SENDERS } from '@/src/demo/senders';
import { groupReport } from '@/src/grouping/grouping';
import { markApplicationFrames } from '@/src/grouping/in-app';
import { stringifyJson } from '@/src/report/json';
import { RECEIVED_AT, takeIn } from '../../support/squash';

const { deploys, reports } = demoMonth('key', RECEIVED_AT);
const sent = reports.map(({ body }) => stringifyJson(body));
const stored = sent.map((body) => takeIn(body));

const distinct = (values) => [...new Set(values)];
const ofClass = (className) => stored.filter((report) => report.className === className);

test('is the same each time', () => {
  expect(demoMonth('key', RECEIVED_AT).reports.every(({ body }, at) => stringifyJson(body) === sent[at])).toBe(true);
});

test('each story is one bug of its own, across releases, hosts and browsers', () => {
  const stories = SENDERS.flatMap((sender) => sender.stories).length;
  const filed = stored.map((report) => [
    report.client + report.className,
    groupReport(markApplicationFrames(report)).hash,
  ]);
  expect(distinct(filed.map(String))).toHaveLength(stories);
  expect(distinct(filed.map(([, hash]) => hash))).toHaveLength(stories);
});

test('every report is from the last 30 days, and comes after the deploy of its revision', () => {
  const deployedAt = new Map(deploys.map(({ at, body }) => [body.environment.name + body.deploy.revision, at]));
  const monthAgo = new Date(RECEIVED_AT.getTime() - 30 * 86_400_000);
  const fits = ({ at, body }) =>
    at >= monthAgo && at <= RECEIVED_AT && at >= deployedAt.get(body.environment + body.revision);
  expect(reports.filter((report) => !fits(report))).toEqual([]);
});

test('evenings are busier than nights', () => {
  const inHour = (hour) => ofClass('TypeError').filter(({ occurredAt }) => new Date(occurredAt).getUTCHours() === hour);
  expect(inHour(19).length).toBeGreaterThan(3 * inHour(3).length);
});

test.each([
  ['NoMethodError', (report) => report.userData.plan, 'wholesale'],
  ['Errno::ENOSPC', (report) => report.fields.hostname, 'app03'],
  ['ReferenceError', (report) => report.fields.browser_name, 'Safari'],
  ['NSInvalidArgumentException', (report) => report.fields.os_version, '17.6.1'],
])('a field gives away the cause of %s', (className, field, value) => {
  expect(distinct(ofClass(className).map(field))).toEqual([value]);
});

test('its secrets are sent and not stored', () => {
  const secret = /made-up|4242 ?4242/;
  expect(sent.filter((body) => secret.test(body)).length).toBeGreaterThan(1000);
  expect(stored.filter((report) => secret.test(stringifyJson(report)))).toEqual([]);
});

test('only the fields that are wrong on purpose get a warning', () => {
  const fields = stored.flatMap(({ warnings }) => warnings.map(({ field }) => field));
  expect(distinct(fields).sort()).toEqual(['color_depth', 'heading']);
});

test('names no real host', () => {
  const hosts = distinct(sent.flatMap((body) => body.match(/(?<=:\/\/|@)[a-z\d-]+(\.[a-z\d-]+)+/g) ?? []));
  expect(hosts).toContain('www.shop.example');
  expect(hosts.filter((host) => !/\.example$|^example\.com$/.test(host))).toEqual([]);
});
