import { TriangleAlert } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import type { Warning } from '@/src/report/warnings';

export function Warnings({ warnings }: { warnings: Warning[] }): ReactNode {
  const t = useTranslations();
  if (warnings.length === 0) return null;
  return (
    <section
      aria-label={t('occurrences.warnings')}
      className="flex gap-2.5 rounded-lg bg-warning-soft px-4 py-2.5 text-warning"
    >
      <TriangleAlert aria-hidden className="mt-0.75 size-3.5 shrink-0" />
      <ul className="min-w-0 wrap-anywhere">
        {warnings.map(({ code, field, detail = '' }, index) => (
          <li key={index}>{t(`warnings.${code}`, { field, detail })}</li>
        ))}
      </ul>
    </section>
  );
}
