import type { Country } from './countries.ts';
import { splitCall } from './shape.ts';

/** Through the last digit; one in first place is part of the country's letters. */
function prefixOf(part: string): string {
  return /^.+\d/.exec(part)?.[0] ?? `${part.slice(0, 2)}0`;
}

export function wpxPrefix(call: string): string {
  const { home, designator } = splitCall(call.trim().toUpperCase());
  if (designator === undefined) return prefixOf(home);
  return /^\d$/.test(designator) ? prefixOf(home).slice(0, -1) + designator : prefixOf(designator);
}

/** The country and the prefix's last digit: K5, AA5 and K1ABC/5 are all W5, and 7K1 is JA1. */
export function callArea(call: string, country: Country): string {
  const letters = country.dxcc === 'K' ? 'W' : country.dxcc.replace(/(?<=[A-Z]{2})\d$/, '');
  return letters + wpxPrefix(call).slice(-1);
}
