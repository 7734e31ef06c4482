'use client';

import { useId, type ReactNode } from 'react';
import { useAddress, useChangeAddress } from '@/components/ui/address';
import type { SearchProblem } from '@/src/search/syntax';
import { SearchFault } from './search-fault';
import { SearchHelp } from './search-help';
import { SearchInput } from './search-input';
import { TermChips } from './term-chips';

/** Edits `q` in the address. `problem` is what the server found wrong with it. */
export function SearchBox({ placeholder, problem }: { placeholder: string; problem: SearchProblem | null }): ReactNode {
  const faultId = useId();
  const search = useAddress().parameters.getAll('q').findLast(Boolean) ?? '';
  const change = useChangeAddress();
  return (
    <div role="search" className="relative min-w-0 grow basis-72">
      <SearchInput
        search={search}
        placeholder={placeholder}
        faultId={problem ? faultId : undefined}
        onSearch={(q) => change({ q })}
      />
      <SearchHelp />
      {problem ? <SearchFault id={faultId} search={search} problem={problem} /> : <TermChips search={search} />}
    </div>
  );
}
