import { ChartColumn } from 'lucide-react';
import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { AggregateView } from '@/components/aggregation/aggregate-view';
import { SelectionBar } from '@/components/search/selection-bar';
import { button } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { EmptyState } from '@/components/ui/empty-state';
import { Link } from '@/components/ui/link';
import { bugListVersion, NO_BUGS } from '@/src/bugs/list';
import { requireProject } from '@/src/web/guards';
import { readPageQuery, type PageProps } from '@/src/web/page-props';
import { paths } from '@/src/web/paths';
import { readSelection } from '@/src/web/selection';
import { titled } from '@/src/web/titles';

const DEFAULT_FIELDS = ['client'];

export const generateMetadata = titled('shell.explore');

export default async function ExplorePage(props: PageProps<'slug'>): Promise<ReactNode> {
  const scope = await requireProject((await props.params).slug);
  const query = await readPageQuery(props);
  const { selection, problem } = readSelection(scope, query);
  const t = await getTranslations();
  if ((await bugListVersion(scope.project.id)) === NO_BUGS) {
    return (
      <Card>
        <EmptyState
          icon={ChartColumn}
          heading="h1"
          title={t('aggregation.none.title')}
          hint={t('aggregation.none.hint')}
        >
          <Link href={paths.connect(scope.project.slug)} className={button('primary')}>
            {t('projects.connect.title')}
          </Link>
        </EmptyState>
      </Card>
    );
  }
  return (
    <>
      <h1 className="sr-only">{t('shell.explore')}</h1>
      <SelectionBar range={selection} problem={problem} />
      {!problem && <AggregateView {...{ scope, selection, query }} defaults={DEFAULT_FIELDS} />}
    </>
  );
}
