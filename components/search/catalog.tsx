'use client';

import { createContext, use, useMemo, type ReactNode } from 'react';
import { Catalog } from '@/src/fields/catalog';
import type { Field } from '@/src/fields/field';

const CatalogContext = createContext(new Catalog());

export function CatalogProvider({
  declared,
  children,
}: {
  declared: readonly Field[];
  children: ReactNode;
}): ReactNode {
  const catalog = useMemo(() => new Catalog(declared), [declared]);
  return <CatalogContext value={catalog}>{children}</CatalogContext>;
}

/** The fields of the project that the page is in. */
export function useCatalog(): Catalog {
  return use(CatalogContext);
}
