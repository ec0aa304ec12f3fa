export const TICKS_PER_SYMBOL = 8;

/**
 * The matched filter leaves a sixth of each neighbour in a symbol, and colours the noise. Taking
 * away this share of the next output whitens the noise and leaves only this share of the last symbol.
 */
export const ECHO = 3 - 2 * Math.SQRT2;

/** The shape of one symbol, and so of its matched filter, at a distance in ticks from its middle. */
export function pulseAt(ticks: number): number {
  if (Math.abs(ticks) >= TICKS_PER_SYMBOL) return 0;
  return Math.cos((Math.PI * ticks) / (2 * TICKS_PER_SYMBOL)) ** 2 / TICKS_PER_SYMBOL;
}

/** Keeps the arithmetic finite in digital silence. */
export const LEAST_POWER = 1e-14;
