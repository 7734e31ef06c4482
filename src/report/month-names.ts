const LETTERS = 'abcdefghijklmnopqrstuvwxyz'.split('');
// Both wait for their first use, since loading the names would slow the start of every command.
let english: Map<string, number> | undefined;
let everyLanguage: Map<string, number | null> | undefined;

/**
 * The month, from 1, that a name or its abbreviation stands for in English or else in any language.
 * Null when it is unknown or languages disagree: "listopada" is October in Croatian and November in Polish.
 */
export function monthNamed(name: string): number | null {
  const key = plain(name);
  english ??= monthNames('en').set('sept', 9);
  return english.get(key) ?? (everyLanguage ??= namesInEveryLanguage()).get(key) ?? null;
}

function namesInEveryLanguage(): Map<string, number | null> {
  const twoLetterCodes = LETTERS.flatMap((first) => LETTERS.map((second) => first + second));
  const months = new Map<string, number | null>();
  for (const language of Intl.DateTimeFormat.supportedLocalesOf(twoLetterCodes)) {
    for (const [name, month] of monthNames(language)) {
      months.set(name, months.has(name) && months.get(name) !== month ? null : month);
    }
  }
  return months;
}

function monthNames(language: string): Map<string, number> {
  const months = new Map<string, number>();
  for (const length of ['short', 'long'] as const) {
    const options = { month: length, calendar: 'gregory', timeZone: 'UTC' };
    // Many languages spell a month one way alone and another beside a day.
    const alone = new Intl.DateTimeFormat(language, options);
    const besideDay = new Intl.DateTimeFormat(language, { ...options, day: 'numeric' });
    for (let month = 1; month <= 12; month++) {
      const date = Date.UTC(2000, month - 1);
      const inDate = besideDay.formatToParts(date).find((part) => part.type === 'month');
      months.set(plain(alone.format(date)), month);
      if (inDate) months.set(plain(inDate.value), month);
    }
  }
  return months;
}

function plain(name: string): string {
  return name.normalize().toLowerCase().replaceAll('.', '');
}
