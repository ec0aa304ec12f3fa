import { HEAD_HALVES, type HalfBits, type ToneHalves } from './half-bits.ts';
import { DATA_BITS } from './ticks.ts';

/** A tone's level is the mean over this many characters to either side. */
const LEVEL_NEIGHBOURS = 2;

const bitAmplitude = ({ re, im }: ToneHalves, half: number): number =>
  Math.sqrt((re[half]! + re[half + 1]!) ** 2 + (im[half]! + im[half + 1]!) ** 2);

/**
 * A first guess at each code, bit by bit and without the phase. Start and stop bits
 * show how strong each tone is, and the threshold moves to suit.
 */
export function sliceCodes({ slots, mark, space }: HalfBits): number[] {
  const starts = slots.map(({ first }) => bitAmplitude(space, first));
  const stops = slots.map(({ first }) => bitAmplitude(mark, first + HEAD_HALVES));
  return slots.map(({ first }, index) => {
    const markLevel = meanAround(stops, index);
    const spaceLevel = meanAround(starts, index);
    let code = 0;
    for (let bit = 0; bit < DATA_BITS; bit++) {
      const half = first + 2 * (bit + 1);
      const forMark = markLevel * (bitAmplitude(mark, half) - markLevel / 2);
      const forSpace = spaceLevel * (bitAmplitude(space, half) - spaceLevel / 2);
      if (forMark > forSpace) code |= 1 << bit;
    }
    return code;
  });
}

function meanAround(values: readonly number[], index: number): number {
  const near = values.slice(Math.max(0, index - LEVEL_NEIGHBOURS), index + LEVEL_NEIGHBOURS + 1);
  return near.reduce((sum, value) => sum + value, 0) / near.length;
}
