const MILLIWATTS = /^(\d{1,4})MW$/;
const FRACTION = /^([1-9])\/([2458]|10)W?$/;
const DECIMAL = /^(\d{0,2})[.,R](\d{1,3})W?$/;

/** 0.5 for 500MW, 1/2W, .5, 0,5 and 0R5, and 1.5KW for 1,5KW. Any other word stays as it is. */
export function withPlainWatts(word: string): string {
  const [, milliwatts] = MILLIWATTS.exec(word) ?? [];
  if (milliwatts) return String(Number(milliwatts) / 1000);
  const [, above, below] = FRACTION.exec(word) ?? [];
  if (Number(above) < Number(below)) return String(Number(above) / Number(below));
  const [, whole, part] = DECIMAL.exec(word) ?? [];
  return part ? String(Number(`${whole}.${part}`)) : word.replace(/^(\d),(?=\dKW?$)/, '$1.');
}
