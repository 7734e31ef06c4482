import type { ReactNode } from 'react';
import { Logo } from './logo';

/** The frame of the pages that come before signing in. */
export function Doorway({ title, hint, children }: { title: string; hint?: string; children: ReactNode }): ReactNode {
  return (
    <main className="mx-auto flex min-h-dvh w-full max-w-sm flex-col justify-center px-4 pt-8 pb-24">
      <Logo className="mx-auto size-10" />
      <h1 className="mt-4 text-center text-xl font-semibold tracking-tight">{title}</h1>
      {hint && <p className="mt-1.5 text-center text-balance text-muted">{hint}</p>}
      <div className="mt-6 rounded-lg border bg-surface p-5">{children}</div>
    </main>
  );
}
