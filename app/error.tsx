'use client';

import type { ReactNode } from 'react';
import { Failure } from '@/components/shell/failure';

export default function RootError({ retry }: { retry: () => void }): ReactNode {
  return (
    <main className="pt-16">
      <Failure retry={retry} />
    </main>
  );
}
