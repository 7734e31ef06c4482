import { useFormatter, useLocale, useTranslations } from 'next-intl';
import { useBytes } from '@/components/ui/bytes';
import type { Messages } from '@/messages';
import { displayed } from '@/src/fields/display';
import { inLocale, type Field, type FieldFormat } from '@/src/fields/field';
import { isUserDataPath, keyOf } from '@/src/fields/paths';
import type { Scalar } from '@/src/report/values';

const UNITS = { metres: 'meter', degrees: 'degree', metresPerSecond: 'meter-per-second' } as const;
const MONOSPACED: readonly (FieldFormat | undefined)[] = ['revision', 'code'];
const TIME_STYLES = {
  // A date is the same day for every reader.
  date: { dateStyle: 'medium', timeZone: 'UTC' },
  datetime: { dateStyle: 'medium', timeStyle: 'medium' },
} as const;

/** A value that did not convert is shown as it was sent. */
function isCanonicalTime(text: string): boolean {
  const iso = new Date(text).toJSON() as string | null;
  return text === iso || text === iso?.slice(0, iso.indexOf('T'));
}

export function shortRevision(revision: string): string {
  return /^[0-9a-f]{12,}$/i.test(revision) ? revision.slice(0, 7) : revision;
}

export function isCode(field: Field): boolean {
  return field.type === 'html' || MONOSPACED.includes(field.format);
}

export function useFieldLabel(): (field: Field) => string {
  const t = useTranslations('fields.labels');
  const locale = useLocale();
  return ({ name, label }) => {
    if (!isUserDataPath(name)) return t(name as keyof Messages['fields']['labels']);
    return inLocale(label, locale) ?? keyOf(name);
  };
}

/** Writes a value as its field's declaration says. Aggregates hold every value as a string, so that is taken too. */
export function useFieldText(): (field: Field, value: Scalar) => string {
  const t = useTranslations('fields');
  const format = useFormatter();
  const bytes = useBytes();
  const locale = useLocale();
  return (field, value) => {
    const text = String(value);
    if (text.trim() === '') return t('blank');
    if (field.display) return displayed(field.display, text, locale);
    if (field.type === 'boolean' && (text === 'true' || text === 'false')) return t(text);
    if ((field.type === 'date' || field.type === 'datetime') && isCanonicalTime(text)) {
      // Node.js and browsers space times differently, which would fail hydration.
      return format.dateTime(new Date(text), TIME_STYLES[field.type]).replace(/\s/g, ' ');
    }
    switch (field.format) {
      case 'revision':
        return shortRevision(text);
      case 'pixels':
        return t('pixels', { count: text });
      case 'bytes':
        return bytes(Number(value));
      case 'metres':
      case 'degrees':
      case 'metresPerSecond':
        return format.number(Number(value), {
          style: 'unit',
          unit: UNITS[field.format],
          unitDisplay: field.format === 'degrees' ? 'narrow' : 'short',
          maximumFractionDigits: 6,
        });
      default:
        return text;
    }
  };
}
