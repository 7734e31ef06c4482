import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { QueryLink } from '@/components/ui/address';
import { withFaultAsText } from '@/src/search/narrowing';
import type { SearchProblem } from '@/src/search/syntax';

/** How much of the search is shown of the place, and on either side of it. */
const SHOWN_CHARACTERS = 80;

export function SearchFault({
  id,
  search,
  problem,
}: {
  id: string;
  search: string;
  problem: SearchProblem;
}): ReactNode {
  const t = useTranslations('search');
  const { start, end } = problem.span;
  const asText = withFaultAsText(search, problem);
  return (
    <div id={id} role="alert" className="mt-2 space-y-1 rounded-md bg-danger-soft px-3 py-2 wrap-anywhere">
      <code className="block whitespace-pre-wrap">
        {ending(search.slice(0, start))}
        <mark className="bg-transparent font-semibold text-danger underline decoration-wavy underline-offset-4">
          {beginning(search.slice(start, end))}
        </mark>
        {beginning(search.slice(end))}
      </code>
      <p>
        {t(`errors.${problem.fault}`, { detail: problem.detail })}{' '}
        {asText && (
          <QueryLink set={{ q: asText }} className="font-medium link underline">
            {t('asText')}
          </QueryLink>
        )}
      </p>
    </div>
  );
}

function beginning(text: string): string {
  return (text.length > SHOWN_CHARACTERS ? `${text.slice(0, SHOWN_CHARACTERS)}…` : text).toWellFormed();
}

function ending(text: string): string {
  return (text.length > SHOWN_CHARACTERS ? `…${text.slice(-SHOWN_CHARACTERS)}` : text).toWellFormed();
}
