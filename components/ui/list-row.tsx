import type { ReactNode } from 'react';

/** One entry of a list, with its controls opposite. They wrap beneath it on a narrow screen. */
export function ListRow({
  title,
  detail,
  children,
}: {
  title: string;
  detail?: ReactNode;
  children: ReactNode;
}): ReactNode {
  return (
    <li className="flex flex-wrap items-center gap-x-2 gap-y-1 px-4 py-2">
      <div className="min-w-0 grow basis-48 wrap-anywhere">
        <p className="font-medium">{title}</p>
        {detail && <p className="text-xs text-muted">{detail}</p>}
      </div>
      <div className="flex min-w-0 flex-wrap items-center gap-x-2 gap-y-1">{children}</div>
    </li>
  );
}
