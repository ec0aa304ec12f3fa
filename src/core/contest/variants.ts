import { BAND_TOKENS } from '../formats/cabrillo/frequency.ts';
import { type Contest, isInYears, wordsOf } from './contest.ts';
import type { Variant } from './definition/schema.ts';

/** What a variant may ask about the entrant. */
export type EntrantTest = (when: Variant['when']) => boolean;

const anyEntrant: EntrantTest = ({ meIn, meOutside, meSends, category }) =>
  !(meIn ?? meOutside ?? meSends ?? category);

/** The contest as it is in one year, for one entrant. */
export function editionOf(contest: Contest, year: number, fits = anyEntrant): Contest {
  const edition = { ...contest };
  for (const { when, ...rules } of contest.variants ?? []) {
    if (isInYears(when, year) && fits(when)) Object.assign(edition, rules);
  }
  return edition;
}

/** Cabrillo 2 packs into one word what Cabrillo 3 spreads over tags. */
function spelledOut(category: string): string {
  return category
    .replace(/MULTI-(?:ONE|SINGLE)/, 'MULTI-OP ONE')
    .replace('MULTI-TWO', 'MULTI-OP TWO')
    .replace('MULTI-MULTI', 'MULTI-OP UNLIMITED')
    .replace('SINGLE-OP-', 'SINGLE-OP ');
}

/** The words of a header's category tags. An entry is single-op until it says otherwise. */
export function categoryWords(header: Readonly<Record<string, string>>): ReadonlySet<string> {
  const values = Object.entries(header).flatMap(([tag, value]) =>
    tag.startsWith('CATEGORY') ? [value.toUpperCase()] : [],
  );
  const words = new Set(wordsOf(spelledOut(values.join(' '))));
  if (!words.has('MULTI-OP') && !words.has('CHECKLOG')) words.add('SINGLE-OP');
  return words;
}

export function isInCategory(words: ReadonlySet<string>, choices?: readonly string[]): boolean {
  return choices?.some((choice) => wordsOf(choice).every((word) => words.has(word))) ?? true;
}

/** The band of a single-band entry. One that the contest lacks is a slip, and restricts nothing. */
export function enteredBandOf(
  { bands, general }: Contest,
  header: Readonly<Record<string, string>>,
): string | undefined {
  if (general) return undefined;
  const words = categoryWords(header);
  return bands.find(
    (band) => words.has(band.toUpperCase()) || words.has(BAND_TOKENS.get(band) ?? ''),
  );
}
