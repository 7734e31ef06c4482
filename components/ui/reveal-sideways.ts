/** A ref for the current entry of a row that scrolls, which on a narrow screen may lie beyond the edge. */
export function revealSideways(entry: HTMLElement | null): void {
  // `scrollIntoView` would move the page as well.
  const row = entry?.parentElement;
  if (row) row.scrollLeft = entry.offsetLeft - (row.clientWidth - entry.offsetWidth) / 2;
}
