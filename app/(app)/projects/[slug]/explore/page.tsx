import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { AggregateView } from '@/components/aggregation/aggregate-view';
import { SelectionBar } from '@/components/search/selection-bar';
import { requireProject } from '@/src/web/guards';
import { readPageQuery, type PageProps } from '@/src/web/page-props';
import { readSelection } from '@/src/web/selection';
import { titled } from '@/src/web/titles';

const DEFAULT_FIELDS = ['client'];

export const generateMetadata = titled('shell.explore');

export default async function ExplorePage(props: PageProps<'slug'>): Promise<ReactNode> {
  const scope = await requireProject((await props.params).slug);
  const query = await readPageQuery(props);
  const { selection, problem } = readSelection(scope, query);
  return (
    <>
      <h1 className="sr-only">{(await getTranslations('shell'))('explore')}</h1>
      <SelectionBar range={selection} problem={problem} />
      {!problem && <AggregateView {...{ scope, selection, query }} defaults={DEFAULT_FIELDS} />}
    </>
  );
}
