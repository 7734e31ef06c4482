'use client';

import { useTranslations } from 'next-intl';
import { useState, type ReactNode } from 'react';

const FIRST_STEP = 200;

interface ShowMoreProps<Item> {
  items: readonly Item[];
  children: (item: Item, index: number) => ReactNode;
}

/** The items of a list, in growing steps: a trace of 10,000 frames must not freeze the page. */
export function ShowMore<Item>({ items, children }: ShowMoreProps<Item>): ReactNode {
  const t = useTranslations('common');
  const [shown, setShown] = useState(FIRST_STEP);
  return (
    <>
      {items.slice(0, shown).map(children)}
      {items.length > shown && (
        <li className="px-4 py-2">
          <button type="button" onClick={() => setShown(shown * 5)} className="font-sans font-medium link text-accent">
            {t('showMore', { count: items.length - shown })}
          </button>
        </li>
      )}
    </>
  );
}
