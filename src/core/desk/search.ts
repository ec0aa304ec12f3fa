const FIT = { none: 0, inside: 1, beginning: 2, whole: 3 } as const;

const wordsIn = (text: string): string[] => text.match(/[\p{L}\p{N}]+/gu) ?? [];

/** Words may be run together, so `cqww` is the whole of `CQ-WW`. */
function fitOf(wanted: string, text: string): number {
  const joined = wordsIn(wanted).join('');
  const words = wordsIn(text);
  let fit: number = text.includes(wanted) ? FIT.inside : FIT.none;
  // In a key such as `ctrl+=`, the signs are what is looked for.
  if (!/^[\p{L}\p{N}][\p{L}\p{N},-]*$/u.test(wanted)) return fit;
  for (const start of words.keys()) {
    let run = '';
    for (const word of words.slice(start)) if (run.length < joined.length) run += word;
    if (run === joined) return FIT.whole;
    if (run.startsWith(joined)) fit = FIT.beginning;
  }
  return fit;
}

/**
 * The items whose text holds every word of the query, in any order. Whole words come first, and then
 * the beginnings of words; otherwise the order is kept.
 */
export function matching<T>(items: readonly T[], query: string, textOf: (item: T) => string): T[] {
  const wanted = query.toLowerCase().match(/\S+/g) ?? [];
  return items
    .flatMap((item) => {
      const text = textOf(item).toLowerCase();
      const fits = wanted.map((word) => fitOf(word, text));
      if (fits.includes(FIT.none)) return [];
      const leads = Number(text.startsWith(wanted[0] ?? ''));
      return { item, rank: fits.reduce((rank, fit) => rank + 2 * fit, leads) };
    })
    .sort((a, b) => b.rank - a.rank)
    .map(({ item }) => item);
}
