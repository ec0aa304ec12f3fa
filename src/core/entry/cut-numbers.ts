export const CUT_STYLES = ['none', 'leading', 'TN', 'TAN'] as const;
export type CutStyle = (typeof CUT_STYLES)[number];

const CUT: Record<CutStyle, RegExp | undefined> = {
  none: undefined,
  leading: /(?<=^0*)0(?=\d)/g,
  TN: /[09]/g,
  TAN: /[019]/g,
};
const LETTERS: Readonly<Record<string, string>> = { 0: 'T', 1: 'A', 9: 'N' };

/** A serial as it is sent in CW. The log keeps the digits. */
export function cutNumber(digits: string, style: CutStyle): string {
  const cut = CUT[style];
  return cut ? digits.replace(cut, (digit) => LETTERS[digit] ?? digit) : digits;
}
