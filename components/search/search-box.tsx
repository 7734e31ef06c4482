'use client';

import { Search } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useId, type ReactNode, type SubmitEvent } from 'react';
import { useAddress, useChangeAddress } from '@/components/ui/address';
import { Progress } from '@/components/ui/link';
import type { SearchProblem } from '@/src/search/syntax';

export function SearchBox({ placeholder, problem }: { placeholder: string; problem: SearchProblem | null }): ReactNode {
  const t = useTranslations('search');
  const problemId = useId();
  const search = useAddress().parameters.get('q') ?? '';
  const { change, pending } = useChangeAddress();
  const submit = (event: SubmitEvent<HTMLFormElement>): void => {
    event.preventDefault();
    change({ q: new FormData(event.currentTarget).get('q') as string });
  };
  return (
    <form role="search" onSubmit={submit} className="relative min-w-0 grow basis-72">
      <Search aria-hidden className="absolute top-2.25 left-2.5 size-3.5 text-muted" />
      <input
        key={search}
        name="q"
        defaultValue={search}
        aria-label={t('label')}
        aria-invalid={problem !== null}
        placeholder={placeholder}
        className="input pl-8"
      />
      {problem && (
        <p id={problemId} role="alert">
          {t(`errors.${problem.fault}`, { detail: problem.detail })}
        </p>
      )}
      <Progress pending={pending} />
    </form>
  );
}
