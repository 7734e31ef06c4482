import fs from 'node:fs';
import { parse } from '@formatjs/icu-messageformat-parser';
import { describe, expect, test } from 'vitest';
import { MESSAGES } from '@/messages';
import { Catalog } from '@/src/fields/catalog';
import { LOCALES } from '@/src/i18n/preferences';

function flatten(messages, prefix = '') {
  return Object.entries(messages).flatMap(([key, value]) =>
    typeof value === 'string' ? [[prefix + key, value]] : flatten(value, `${prefix}${key}.`),
  );
}

function argumentsOf(elements) {
  const LITERAL = 0;
  return elements.flatMap(({ type, value, options = {}, children = [] }) => [
    ...(type !== LITERAL && value ? [value] : []),
    ...argumentsOf([...Object.values(options).flatMap((option) => option.value), ...children]),
  ]);
}

/** Each key with the names of the arguments that its message takes. */
function outline(messages) {
  return Object.fromEntries(flatten(messages).map(([key, text]) => [key, new Set(argumentsOf(parse(text)))]));
}

describe.each(LOCALES)('the locale %s', (locale) => {
  test('has every key and argument that any locale has', () => {
    for (const other of LOCALES) expect(outline(MESSAGES[locale])).toEqual(outline(MESSAGES[other]));
  });

  test('loads each of its files', () => {
    const files = fs.readdirSync(`messages/${locale}`).filter((file) => file.endsWith('.json'));
    expect(
      Object.keys(MESSAGES[locale])
        .map((subject) => `${subject}.json`)
        .sort(),
    ).toEqual(files.sort());
  });

  test('labels every field and section', () => {
    const { labels, sections } = MESSAGES[locale].fields;
    const unlabelled = new Catalog().known.filter(
      ({ name, section }) => !labels[name] || (section && !sections[section]),
    );
    expect(unlabelled).toEqual([]);
  });
});
