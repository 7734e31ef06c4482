import type { ReactNode } from 'react';

export function CodeBlock({ children }: { children: string }): ReactNode {
  return (
    <pre tabIndex={0} className="overflow-x-auto p-4 font-mono text-xs/5 -outline-offset-2">
      {children}
    </pre>
  );
}
