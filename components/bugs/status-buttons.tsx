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
    <form action={action} className="flex flex-wrap gap-2">
      {status === 'open' ? (
        <>
          <input
            name="commit"
            aria-label={t('commit')}
            placeholder={t('commit')}
            title={t('commitHint')}
            pattern="\s*[0-9a-fA-F]{4,64}\s*"
            autoComplete="off"
            spellCheck={false}
            className="input w-40!"
          />
          <button name="status" value="fixed" className={button('primary')}>
            <Check /> {t('fixed')}
          </button>
          <button name="status" value="irrelevant" formNoValidate className={button()}>
            <EyeOff /> {t('irrelevant')}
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
