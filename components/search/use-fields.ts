import { useParams } from 'next/navigation';
import { useFetched } from '@/components/ui/use-fetched';
import type { Field } from '@/src/fields/field';
import { paths, withParameters } from '@/src/web/paths';
import { useCatalog } from './catalog';

/** Where to ask for suggestions about the bug or the project that the page is about. */
export function useSuggestionsAddress(kind: 'fields' | 'values', parameters: Record<string, string> = {}): string {
  const { slug, bug } = useParams<{ slug: string; bug?: string }>();
  return withParameters(paths.suggestions(slug, kind), { bug, ...parameters });
}

/** The scalar fields that the latest occurrences have, commonest first, and the known ones that they lack. */
export function useFields(wanted: boolean): { arriving: Field[]; others: Field[]; loading: boolean } {
  const catalog = useCatalog();
  const address = useSuggestionsAddress('fields');
  const { reply: names = [], loading } = useFetched<string[]>(wanted ? address : null);
  const others = catalog.known.filter(({ name, type }) => type !== 'map' && !names.includes(name));
  return { arriving: catalog.findAll(names), others, loading };
}
