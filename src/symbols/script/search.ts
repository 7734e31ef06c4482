/** The first index from `low` up to `high` that fails `test`, which holds for all before it and for none after. */
export function partitionPoint(low: number, high: number, test: (index: number) => boolean): number {
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (test(middle)) low = middle + 1;
    else high = middle;
  }
  return low;
}
