import { Check, EyeOff, RotateCcw } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { button } from '@/components/ui/button';
import type { BugStatus } from '@/src/bugs/status';

export function StatusButtons({
  status,
  action,
}: {
  status: BugStatus;
  action: (form: FormData) => Promise<void>;
}): ReactNode {
  const t = useTranslations('bugs.actions');
  return (
    <form action={action} className="flex gap-2">
      {status === 'open' ? (
        <>
          <button name="status" value="irrelevant" className={button()}>
            <EyeOff /> {t('irrelevant')}
          </button>
          <button name="status" value="fixed" className={button('primary')}>
            <Check /> {t('fixed')}
          </button>
        </>
      ) : (
        <button name="status" value="open" className={button()}>
          <RotateCcw /> {t('open')}
        </button>
      )}
    </form>
  );
}
