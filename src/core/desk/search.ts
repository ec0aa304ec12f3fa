/**
 * The items whose text holds every word of the query, in any order. Those in which the words
 * begin words come first; otherwise the order is kept.
 */
export function matching<T>(items: readonly T[], query: string, textOf: (item: T) => string): T[] {
  const wanted = query.toLowerCase().match(/\S+/g) ?? [];
  return items
    .map((item) => ({ item, text: textOf(item).toLowerCase() }))
    .filter(({ text }) => wanted.every((word) => text.includes(word)))
    .map(({ item, text }) => {
      const words = text.split(/[\s,:;()]+/);
      const begun = wanted.filter((word) => words.some((own) => own.startsWith(word))).length;
      return { item, rank: 2 * begun + Number(text.startsWith(wanted[0] ?? '')) };
    })
    .sort((a, b) => b.rank - a.rank)
    .map(({ item }) => item);
}
