import type { Position } from './path.ts';

// RR73 is a square in the Arctic Ocean, but on the air it is always a sign-off.
export const GRID = /^(?!RR73$)[A-R]{2}\d\d(?:[A-X]{2}(?:\d\d)?)?$/;

const A = 'A'.charCodeAt(0);

/** The centre of a Maidenhead square (4 characters) or subsquare (6 or more). */
export function gridCentre(grid: string): Position | undefined {
  const text = grid.trim().toUpperCase();
  if (!GRID.test(text)) return undefined;
  const degrees = (at: number): number =>
    10 * (text.charCodeAt(at) - A) +
    Number(text[at + 2]) +
    (text.length > 4 ? (text.charCodeAt(at + 4) - A + 0.5) / 24 : 0.5);
  return { lon: 2 * degrees(0) - 180, lat: degrees(1) - 90 };
}

/** The 4-character square that holds a position. */
export function gridAt({ lat, lon }: Position): string {
  const x = Math.floor((lon + 540) / 2) % 180;
  const y = Math.max(0, Math.min(179, Math.floor(lat + 90)));
  return `${String.fromCharCode(A + Math.floor(x / 10), A + Math.floor(y / 10))}${x % 10}${y % 10}`;
}
