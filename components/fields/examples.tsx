import type { ReactNode } from 'react';

/** A few values, as senders wrote them. */
export function Examples({ values }: { values: string[] }): ReactNode {
  return (
    <ul className="flex min-w-0 flex-wrap gap-1">
      {values.map((value) => (
        <li key={value} title={value} className="max-w-48 truncate rounded bg-ink/6 px-1.5 font-mono text-xs/5">
          {value}
        </li>
      ))}
    </ul>
  );
}
