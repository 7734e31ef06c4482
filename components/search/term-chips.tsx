import { clsx } from 'clsx';
import { CircleMinus, CirclePlus, X } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { useFieldLabel, useFieldText } from '@/components/fields/format';
import { QueryLink } from '@/components/ui/address';
import { button } from '@/components/ui/button';
import { isKeyword } from '@/src/search/keywords';
import { termsOf, withoutTerm, withTermNegated } from '@/src/search/narrowing';
import type { Term } from '@/src/search/syntax';
import { isAge } from '@/src/search/time';
import { useCatalog } from './catalog';

const SIGNS = { '=': '', '>': '> ', '>=': '≥ ', '<': '< ', '<=': '≤ ' };

/** Shows how a search was read, with a way to negate or remove each term. */
export function TermChips({ search }: { search: string }): ReactNode {
  const t = useTranslations('search.chips');
  const terms = termsOf(search, useCatalog());
  if (terms.length === 0) return null;
  return (
    <div className="mt-2 flex flex-wrap items-start gap-x-3">
      <ul aria-label={t('label')} className="flex min-w-0 flex-wrap gap-1.5">
        {terms.map((term, index) => (
          <Chip key={index} search={search} term={term} />
        ))}
      </ul>
      {terms.length > 1 && (
        <QueryLink set={{ q: null }} className="shrink-0 text-xs/6 link text-muted">
          {t('clear')}
        </QueryLink>
      )}
    </div>
  );
}

function Chip({ search, term }: { search: string; term: Term }): ReactNode {
  const t = useTranslations('search.chips');
  const [subject, value] = useWording(term);
  const whole = `${term.negated ? `${t('not')} ` : ''}${subject} ${value}`;
  const actions = [
    {
      label: t('negate', { term: whole }),
      q: withTermNegated(search, term),
      Icon: term.negated ? CirclePlus : CircleMinus,
    },
    { label: t('remove', { term: whole }), q: withoutTerm(search, term), Icon: X },
  ];
  return (
    <li
      className={clsx(
        'flex max-w-full items-center rounded-md pl-2 text-xs',
        term.negated ? 'bg-danger-soft' : 'bg-accent-soft',
      )}
    >
      <span title={whole} className="mr-1 max-w-96 truncate">
        {term.negated && <span className="font-medium text-danger">{t('not')} </span>}
        <span className="text-muted">{subject}</span> <span className="font-medium">{value}</span>
      </span>
      {actions.map(({ label, q, Icon }, index) => (
        <QueryLink key={index} set={{ q }} title={label} aria-label={label} className={button('icon')}>
          <Icon />
        </QueryLink>
      ))}
    </li>
  );
}

function useWording({ field: name, operator, value }: Term): [subject: string, value: string] {
  const t = useTranslations('search');
  const [catalog, labelOf, textOf] = [useCatalog(), useFieldLabel(), useFieldText()];
  if (name === null) return [t('chips.text'), value];
  const labelled = (each: string): string => {
    const known = catalog.find(each);
    return known ? labelOf(known) : each;
  };
  const subject = isKeyword(name) ? t(`keywords.${name}`) : labelled(name);
  if (name === 'has') return [subject, labelled(value)];

  const field = catalog.find(name);
  const isTime = name === 'first_seen' || name === 'last_seen' || field?.type === 'datetime';
  if (isTime && isAge(value)) {
    return [subject, SIGNS[operator] + t(operator === '=' ? 'chips.within' : 'chips.ago', { age: value })];
  }
  return [subject, SIGNS[operator] + (field ? textOf(field, value) : value)];
}
