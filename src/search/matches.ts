/** The items with a name that contains the text, in any case: equal names first, then those that begin with it. */
export function bestMatches<Item>(items: readonly Item[], text: string, namesOf: (item: Item) => string[]): Item[] {
  const wanted = text.toLowerCase();
  const rank = (name: string): number =>
    [name === wanted, name.startsWith(wanted), name.includes(wanted)].filter(Boolean).length;
  return items
    .map((item) => ({ item, rank: Math.max(...namesOf(item).map((name) => rank(name.toLowerCase()))) }))
    .filter(({ rank }) => rank > 0)
    .sort((a, b) => b.rank - a.rank)
    .map(({ item }) => item);
}
