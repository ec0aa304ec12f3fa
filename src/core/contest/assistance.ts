import type { Rules } from './rules.ts';

type Aid = Rules['assistance'][number];

const AID_NAMES: Record<Aid, string> = {
  spots: 'spots from others',
  multiChannel: 'decoding many signals at once',
  cwDecoder: 'a CW decoder',
};

/** The aids that make an entry assisted, for a sentence. */
export function aidsText({ assistance }: Rules): string {
  const names = assistance.map((aid) => AID_NAMES[aid]);
  return new Intl.ListFormat('en-GB', { type: 'disjunction' }).format(names);
}

/** Why this entry may not use the aid. An entry that declares nothing may, and its export asks. */
export function barredBecause(
  { assistance, contest, station }: Rules,
  aid: Aid,
): string | undefined {
  const unassisted = station.header['CATEGORY-ASSISTED']?.toUpperCase() === 'NON-ASSISTED';
  if (!unassisted || !assistance.includes(aid)) return undefined;
  return `Off: ${contest.name} counts ${AID_NAMES[aid]} as assistance, and this entry is NON-ASSISTED (Files, Station).`;
}
