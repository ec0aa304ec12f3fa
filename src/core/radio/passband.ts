export const LOWEST_TONE_HZ = 200;
export const HIGHEST_TONE_HZ = 3500;

export interface TonePair {
  readonly markHz: number;
  readonly shiftHz: number;
  /** Space lies below mark. */
  readonly reverse: boolean;
}

export function spaceHzOf({ markHz, shiftHz, reverse }: TonePair): number {
  return reverse ? markHz - shiftHz : markHz + shiftHz;
}
