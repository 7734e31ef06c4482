import { z } from 'zod';
import { badCursor, DEFAULT_PAGE_SIZE, MAX_PAGE_SIZE, type Page, type Paging } from '@/src/db/keyset';

export const pagingParameters = {
  limit: z.coerce.number().int().min(1).max(MAX_PAGE_SIZE).optional().describe(`${DEFAULT_PAGE_SIZE} by default`),
  cursor: z.string().optional().describe('`nextCursor` or `previousCursor` of a page of the same list'),
};

export const pagingQuery = z.object(pagingParameters);

/** A page of a list that is short enough to be read whole. */
export function pageOf<Item>(all: Item[], { limit = DEFAULT_PAGE_SIZE, cursor }: Paging): Page<Item> {
  const [, side, place] = /^(from|before)-(\d{1,9})$/.exec(cursor ?? 'from-0') ?? [];
  if (!side) throw badCursor();
  const start = side === 'from' ? Number(place) : Math.max(0, Number(place) - limit);
  const end = side === 'from' ? start + limit : Number(place);
  return {
    items: all.slice(start, end),
    nextCursor: end < all.length ? `from-${end}` : null,
    previousCursor: start > 0 ? `before-${start}` : null,
  };
}
