import { expect, test } from 'vitest';
import { validate } from '@/src/http/validate';
import { jiraSchema } from '@/src/jira/connection';
import { linkSchema } from '@/src/jira/link';

const CONNECTION = { site: 'https://shop.example.com', email: 'bot@example.com', token: 'abc', projectKey: 'SHOP' };

test.each([
  ['issueType', 'St\uFFFDrung'],
  ['fixedStatus', 'Done\nClosed'],
  ['token', 'abc\ndef'],
])('refuses the %s %j', (field, value) => {
  expect(() => validate(jiraSchema, { ...CONNECTION, [field]: value })).toThrow(`${field}: must be one line of text`);
});

test.each([
  ' shop-12 ',
  'https://shop.example.com/browse/SHOP-12?focus=1',
  'https://shop.example.com/jira/software/projects/SHOP/boards/3?assignee=me&selectedIssue=SHOP-12&text=cart',
])('finds the key in %s', (key) => {
  expect(validate(linkSchema, { key })).toEqual({ key: 'SHOP-12' });
});

test('says what a key is', () => {
  expect(() => validate(linkSchema, { key: '12' })).toThrow('key: must be the key of an issue, such as SHOP-12');
});
