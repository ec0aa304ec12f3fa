import type { Downconverter } from '../downconverter.ts';
import { matchedFilter } from './matched-filter.ts';
import { RING_MASK, TICKS_PER_BIT, TICKS_PER_HALF_BIT } from './ticks.ts';

const FILTER = matchedFilter(TICKS_PER_BIT);
export const BANK_REACH_TICKS = FILTER.reach;
/** A signal midway between two lanes loses 0.2 dB. */
export const LANE_SPACING_BAUDS = 1 / 4;
/** Lanes beyond the range of AFC, where a neighbour shows before it spills into ours. */
const GUARD_LANES = [9, 12, 15];
/** A keyed signal's spill falls by a factor of e in this many lanes. */
const SPILL_LANES = 2.1;

/** How long the powers are kept, in ticks. */
const KEPT_TICKS = 64;

/** The power of one tone over one bit, at every tick and in each of several lanes of tuning. */
export class ToneBank {
  /** By `rowOf(tick) + lane`, with lanes counted from the lowest. */
  readonly power: Float64Array;
  /** How much of that a neighbour may have caused. It is ready half a bit later. */
  readonly spill: Float64Array;
  readonly #source: Downconverter;
  readonly #lanesEachSide: number;
  /** The filter, turned to each lane from the middle up and then to each guard: a row each. */
  readonly #cosines: Float64Array;
  readonly #sines: Float64Array;
  /** The share of each guard's power that reaches each lane. */
  readonly #spillShares: Float64Array;
  readonly #guards = new Float64Array(GUARD_LANES.length);
  /** Sums and differences of the samples on either side of the centre, which all lanes share. */
  readonly #folded = new Float64Array(4 * (FILTER.reach + 1));

  /** `outward` is 1 if the other tone lies below this one, otherwise -1. */
  constructor(source: Downconverter, lanesEachSide: number, outward: number) {
    const lanes = 2 * lanesEachSide + 1;
    this.#source = source;
    this.#lanesEachSide = lanesEachSide;
    this.power = new Float64Array(KEPT_TICKS * lanes);
    this.spill = new Float64Array(KEPT_TICKS * lanes);
    const rows = [
      ...Array.from({ length: lanesEachSide + 1 }, (_, lane) => lane),
      ...GUARD_LANES.map((guard) => guard * outward),
    ];
    this.#cosines = Float64Array.from(rows.flatMap((lane) => turnedTaps(lane, Math.cos)));
    this.#sines = Float64Array.from(rows.flatMap((lane) => turnedTaps(lane, Math.sin)));
    this.#spillShares = Float64Array.from({ length: GUARD_LANES.length * lanes }, (_, index) => {
      const lane = (index % lanes) - lanesEachSide;
      const distance = GUARD_LANES[Math.floor(index / lanes)]! - lane * outward;
      return Math.exp(-distance / SPILL_LANES);
    });
  }

  rowOf(tick: number): number {
    return (tick & (KEPT_TICKS - 1)) * (2 * this.#lanesEachSide + 1);
  }

  /** Measures the bit centred on a tick. */
  measure(centre: number): void {
    this.#fold(centre);
    const folded = this.#folded;
    const cosines = this.#cosines;
    const sines = this.#sines;
    const side = this.#lanesEachSide;
    const row = this.rowOf(centre);
    for (let filter = 0, tap = 0; tap < cosines.length; filter++) {
      let evenRe = 0;
      let evenIm = 0;
      let oddRe = 0;
      let oddIm = 0;
      for (let at = 0; at < folded.length; at += 4, tap++) {
        evenRe += cosines[tap]! * folded[at]!;
        evenIm += cosines[tap]! * folded[at + 1]!;
        oddRe += sines[tap]! * folded[at + 2]!;
        oddIm += sines[tap]! * folded[at + 3]!;
      }
      const power = (evenRe + oddRe) ** 2 + (evenIm + oddIm) ** 2;
      if (filter <= side) {
        this.power[row + side + filter] = power;
        this.power[row + side - filter] = (evenRe - oddRe) ** 2 + (evenIm - oddIm) ** 2;
      } else this.#guards[filter - side - 1] = power;
    }
    this.#spread(centre);
  }

  /** A neighbour's keying spills on either side of its bits. */
  #spread(centre: number): void {
    const { spill } = this;
    const guards = this.#guards;
    const shares = this.#spillShares;
    const lanes = 2 * this.#lanesEachSide + 1;
    const before = this.rowOf(centre - TICKS_PER_HALF_BIT);
    const after = this.rowOf(centre + TICKS_PER_HALF_BIT);
    for (let lane = 0; lane < lanes; lane++) {
      let sum = 0;
      for (let guard = 0; guard < guards.length; guard++) {
        sum += guards[guard]! * shares[guard * lanes + lane]!;
      }
      spill[before + lane]! += sum;
      spill[after + lane] = sum;
    }
  }

  #fold(centre: number): void {
    const { re, im } = this.#source;
    const folded = this.#folded;
    for (let k = 0; k <= FILTER.reach; k++) {
      const after = (centre + k) & RING_MASK;
      const before = (centre - k) & RING_MASK;
      folded[4 * k] = re[after]! + re[before]!;
      folded[4 * k + 1] = im[after]! + im[before]!;
      folded[4 * k + 2] = im[after]! - im[before]!;
      folded[4 * k + 3] = re[before]! - re[after]!;
    }
  }
}

/** The later half of the filter, moved to a lane. The middle tap is halved, as it is folded too. */
function turnedTaps(lane: number, wave: (radians: number) => number): number[] {
  return Array.from(FILTER.taps.subarray(FILTER.reach), (tap, k) => {
    const radians = (2 * Math.PI * lane * LANE_SPACING_BAUDS * k) / TICKS_PER_BIT;
    return ((k === 0 ? tap / 2 : tap) * wave(radians)) / Math.sqrt(FILTER.noiseGain);
  });
}
