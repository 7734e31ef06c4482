/** The first index from `start` that passes, or `end`. Every index after one that passes must pass too. */
export function firstIndex(start: number, end: number, passes: (index: number) => boolean): number {
  let [low, high] = [start, end];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (passes(middle)) high = middle;
    else low = middle + 1;
  }
  return low;
}
