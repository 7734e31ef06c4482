import { createTranslator } from 'use-intl/core';
import { expect, it } from 'vitest';
import de from '@/messages/de/warnings.json';
import { explainWarning } from '@/src/report/warnings';

it("names a type in the reader's language", () => {
  const warning = { code: 'invalidField', field: 'pid', detail: 'integer' } as const;
  expect(explainWarning(warning).message).toBe('pid is not a whole number, so it is kept as user data.');
  expect(createTranslator({ locale: 'de', messages: de })(warning.code, warning)).toMatch(/^pid ist keine ganze Zahl /);
});

it('counts in the singular and the plural', () => {
  const explain = (detail: number) => explainWarning({ code: 'unreadParts', field: 'backtraces', detail }).message;
  expect(explain(1)).toBe('One part of backtraces could not be read in full, so it is kept as user data.');
  expect(explain(1200)).toBe('1,200 parts of backtraces could not be read in full, so they are kept as user data.');
});

it("quotes a sender's key as it is", () => {
  const { message } = explainWarning({ code: 'keyRenamed', field: '<b>{x}', detail: '<b>{x} (2)' });
  expect(message).toBe('The user data has more than one value for <b>{x}. One is kept as <b>{x} (2).');
});
