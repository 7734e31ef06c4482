import { Settings2, Tag } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { button } from '@/components/ui/button';
import { Link } from '@/components/ui/link';
import type { Promotion } from '@/src/occurrences/tree';
import { paths } from '@/src/web/paths';

/** Leads from a key of user data to the form that declares it. */
export function PromoteLink({ slug, promotion }: { slug: string; promotion: Promotion }): ReactNode {
  const { key, isDeclared } = promotion;
  const title = useTranslations('projectFields.editor')(isDeclared ? 'edit' : 'promote', { key });
  return (
    <Link href={paths.field(slug, key)} title={title} aria-label={title} className={button('icon')}>
      {isDeclared ? <Settings2 className="text-accent" /> : <Tag />}
    </Link>
  );
}
