import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { complete, slotAt } from '@/src/search/completion';
import {
  keepTerms,
  narrow,
  termsOf,
  withFaultAsText,
  withoutTerm,
  withTermNegated,
  writeTerm,
} from '@/src/search/narrowing';
import { MAX_SEARCH_LENGTH, MAX_TERMS, parseSearch, SearchError } from '@/src/search/syntax';

const RUNS = { seed: 7, numRuns: 3000 };
const PIECES = ['"', '\\', ':', '-', '*', ' ', ' ', '\n', '\u00a0', '>', '=', '//', '.', ',', 'n', '1', 'É', '😀'];
const WORDS = ['host', 'host:', 'Host:', 'is:', 'user_data.', 'nil:', 'plan:x', 'a.rb:1', ' one two three '];
const awkward = fc.oneof(
  fc.string({ unit: fc.constantFrom(...PIECES, ...WORDS), maxLength: 12 }),
  fc.string({ unit: 'binary' }),
);

const meaning = ({ field, operator, value, negated }) =>
  `${negated ? '-' : ''}${field ? field + operator : '~'}${value}`;
const read = (search) => parseSearch(search).map(meaning);

function faultOf(search) {
  try {
    parseSearch(search);
  } catch (error) {
    if (error instanceof SearchError) return error;
    throw error;
  }
}

describe('reading a search', () => {
  test.each([
    ['  timeout  -"not found" ', ['~timeout', '-~not found']],
    ['host:a -host:"b c" count:>=10', ['host=a', '-host=b c', 'count>=10']],
    ['IS:open Hostname:Web1', ['is=open', 'hostname=Web1']],
    ['"user_data.first name":"say \\"hi\\"\\n"', ['user_data.first name=say "hi"\n']],
    ['user_data.größe:<-1.5', ['user_data.größe<-1.5']],
    [
      'class_name:Shop::Cart query:https://a.example/?b=c:d',
      ['class_name=Shop::Cart', 'query=https://a.example/?b=c:d'],
    ],
    ['occurred_at:>2026-12-24T18:00+01:00', ['occurred_at>2026-12-24T18:00+01:00']],
    ['user_data.cart.total:12', ['user_data.cart.total=12']],
  ])('takes %s as terms', (search, terms) => expect(read(search)).toEqual(terms));

  test.each([
    ['ActiveRecord::RecordNotFound: gone', 'ActiveRecord::RecordNotFound gone'],
    ["undefined method `name' for nil:NilClass", 'undefined method name for nil:NilClass'],
    ['nil:NilClass', 'nil:NilClass'],
    ["Don't know how to build task db:seed", "Don't know how to build task db:seed"],
    ['key not found: :plan', 'key not found :plan'],
    ['Missing host: set one', 'Missing host set one'],
    ['Message: lost', 'Message lost'],
    ['java.lang.IllegalStateException: closed', 'java.lang.IllegalStateException closed'],
    ["invoice.rb:12 app/a.rb:41:in 'due' (app.min.js:1:733)", 'invoice.rb:12 app/a.rb:41 due app.min.js:1'],
    [
      'https://shop.example:8443/a?b=1 localhost:3000 10.0.0.1:5432',
      'https://shop.example:8443/a?b=1 localhost:3000 10.0.0.1:5432',
    ],
    ['index -1 - --force -> C:\\Users', 'index -1 - --force - C:\\Users'],
    ['column "email", relation "users": taken', 'column email relation users taken'],
  ])('takes the pasted %s as text', (search, words) => {
    expect(read(search)).toEqual(words.split(' ').map((word) => `~${word}`));
  });

  test.each([
    ['a "b c', 'unclosedQuote', '"b c'],
    ['a host:"b"c d', 'spaceExpected', 'host:"b"c'],
    ['host: web1', 'valueExpected', 'host:'],
    ['timeout -host:', 'valueExpected', '-host:'],
    ['count:> 5', 'valueExpected', 'count:>'],
    [`${'a '.repeat(MAX_TERMS)}extra`, 'tooManyTerms', 'extra'],
    [`${'a'.repeat(MAX_SEARCH_LENGTH)}bc`, 'tooLong', 'bc'],
  ])('points at fault %#', (search, fault, place) => {
    const { span, ...error } = faultOf(search);
    expect([error.fault, search.slice(span.start, span.end)]).toEqual([fault, place]);
  });

  test('gives terms that cover all but the spaces, or a fault within the text', () => {
    const property = fc.property(awkward, (search) => {
      const span = faultOf(search)?.span;
      if (span) return span.start >= 0 && span.start < span.end && span.end <= search.length;
      const covered = parseSearch(search).map(({ start, end }) => search.slice(start, end));
      return covered.join('').replace(/\s/g, '') === search.replace(/\s/g, '');
    });
    fc.assert(property, RUNS);
  });
});

describe('changing a search', () => {
  const fields = fc.oneof(
    awkward,
    awkward.map((key) => `user_data.${key}`),
    fc.constant('host'),
  );

  test('writes any field and value as a term that reads back exactly, after any other', () => {
    const property = fc.property(awkward, fields, awkward, fc.boolean(), (search, field, value, negated) => {
      const term = parseSearch(narrow(search, { field, value, negated })).at(-1);
      expect(term).toMatchObject({ field, value, negated, operator: '=' });
      expect(term.quoted || !value.includes('*')).toBe(true);
      expect(parseSearch(writeTerm({ field, value: null }))).toMatchObject([
        { field: 'has', value: field, negated: true },
      ]);
    });
    fc.assert(property, RUNS);
  });

  test('negates or removes one term without changing what the others mean', () => {
    const property = fc.property(awkward, (search) => {
      const terms = termsOf(search);
      for (const [index, term] of terms.entries()) {
        expect(read(withoutTerm(search, term))).toEqual(terms.toSpliced(index, 1).map(meaning));
        const opposite = { ...term, negated: !term.negated };
        expect(read(withTermNegated(search, term))).toEqual(terms.with(index, opposite).map(meaning));
      }
    });
    fc.assert(property, RUNS);
  });

  test('stacks narrowings, each once and in place of its opposite', () => {
    expect(narrow('slow -host:a pid:1', { field: 'host', value: 'a' }, { field: 'pid', value: '1' })).toBe(
      'slow host:a pid:1',
    );
  });

  test('narrows by a short revision exactly', () => {
    expect(writeTerm({ field: 'revision', value: '9d41c07' })).toBe('revision:"9d41c07"');
  });

  test('quotes a value that would be read as an age', () => {
    expect(writeTerm({ field: 'user_data.due', value: '7d' })).toBe('user_data.due:"7d"');
  });

  test('quotes a word that was text only within its sentence', () => {
    expect(keepTerms('could not run db:seed', ({ start }) => start > 9)).toBe('run "db:seed"');
  });

  test('offers an unknown field as text', () => {
    const problem = { fault: 'unknownField', span: { start: 8, end: 16 }, detail: 'db' };
    expect(withFaultAsText('is:open -db:seed x', problem)).toBe('is:open -"db:seed" x');
  });
});

describe('completing a search', () => {
  test.each([
    ['|', [null, ''], 'host', 'host:|'],
    ['a -ho| b', [null, 'ho'], 'host', 'a -host:| b'],
    ['ho|st:a', [null, 'ho'], 'hostname', 'hostname:|a'],
    ['first|', [null, 'first'], 'user_data.first name', '"user_data.first name":|'],
    ['host:|', ['host', ''], 'a*b', 'host:"a*b" |'],
    ['pid:>=1|9 b', ['pid', '1'], '12', 'pid:>=12 |b'],
    ['"user_data.a b":"Chrome O|', ['user_data.a b', 'Chrome O'], 'Chrome OS', '"user_data.a b":"Chrome OS" |'],
    ['class_name:Shop::C|', ['class_name', 'Shop::C'], 'Shop::Cart', 'class_name:Shop::Cart |'],
  ])('completes %s', (marked, [field, typed], choice, expected) => {
    const text = marked.replace('|', '');
    const slot = slotAt(text, marked.indexOf('|'));
    expect(slot).toMatchObject({ field, typed });
    const { search, caret } = complete(text, slot, choice);
    expect(`${search.slice(0, caret)}|${search.slice(caret)}`).toBe(expected);
  });
});
