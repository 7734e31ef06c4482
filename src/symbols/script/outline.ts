import { firstIndex } from '../search';

/** From this place in a source on, the code belongs to the function `name`, or to none. Both numbers count from 0. */
export type Mark = [line: number, column: number, name: string | null];

/** The marks of one source, in order. */
export type Outline = Mark[];

/** The key under which a stored map has the outline of each source, or null where it could not be parsed. */
export const OUTLINES_KEY = 'x_marrow_outlines';

export interface Place {
  line: number;
  column: number;
}

export function markAt(outline: Outline, { line, column }: Place): Mark | undefined {
  const isAhead = (index: number): boolean => {
    const mark = outline[index];
    return mark === undefined || (mark[0] - line || mark[1] - column) > 0;
  };
  return outline[firstIndex(0, outline.length, isAhead) - 1];
}
