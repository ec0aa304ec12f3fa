import { ECHO, LEAST_POWER } from './pulse.ts';
import type { HeardSymbol } from './symbol-clock.ts';

/**
 * How much of each surprise goes into the gain and into its slope. The first averages many symbols,
 * which is coherent detection; the last trusts only the newest, which is differential detection.
 */
const FOLLOWERS = [
  { gain: 0.08, slope: 0 },
  { gain: 0.22, slope: 0.015 },
  { gain: 0.45, slope: 0.09 },
  { gain: 0.85, slope: 0.25 },
];
const [RE, IM, SLOPE_RE, SLOPE_IM, ERROR, FIELDS] = [0, 1, 2, 3, 4, 5];
const ERROR_RATE = 1 / 24;
/** A crash counts as no more than this many times the usual error. */
const MOST_SURPRISE = 6;
const CRASH_DAMAGE = 0.15;
const SLOPE_KEPT = 0.97;

/** Predicts the next symbol's amplitude and phase, by whichever follower has lately been best. */
export class GainTracker {
  /** The next symbol, if it repeats the last and apart from the echo. */
  re = 0;
  im = 0;
  /** The mean square by which it misses. */
  error = 1;
  readonly #followers = new Float64Array(FOLLOWERS.length * FIELDS);

  begin(re: number, im: number, error: number): void {
    this.re = re;
    this.im = im;
    this.error = error;
    FOLLOWERS.forEach(({ gain }, index) => {
      this.#followers.set([re, im, 0, 0, error * (1 + gain / 2)], index * FIELDS);
    });
  }

  /** The mean square by which it will miss a symbol of which a crash left this share. */
  varianceOf(kept: number): number {
    return this.error + CRASH_DAMAGE * (1 - kept) * (this.re * this.re + this.im * this.im);
  }

  /** Becomes `parent` after it heard a symbol that kept (1) or reversed (-1) the phase. */
  follow(parent: GainTracker, sign: number, { re, im, kept }: HeardSymbol): void {
    const from = parent.#followers;
    const to = this.#followers;
    const expected = kept * (sign + ECHO);
    const trust = parent.error / parent.varianceOf(kept);
    this.error = Infinity;
    for (let index = 0, at = 0; index < FOLLOWERS.length; index++, at += FIELDS) {
      const { gain, slope } = FOLLOWERS[index]!;
      const missRe = trust * (re - expected * from[at + RE]!);
      const missIm = trust * (im - expected * from[at + IM]!);
      const before = from[at + ERROR]!;
      const miss = Math.min(missRe * missRe + missIm * missIm, MOST_SURPRISE * before);
      const error = before + trust * kept * ERROR_RATE * (miss + LEAST_POWER - before);
      const slopeRe = SLOPE_KEPT * sign * from[at + SLOPE_RE]! + slope * missRe;
      const slopeIm = SLOPE_KEPT * sign * from[at + SLOPE_IM]! + slope * missIm;
      to[at + RE] = sign * from[at + RE]! + gain * missRe + slopeRe;
      to[at + IM] = sign * from[at + IM]! + gain * missIm + slopeIm;
      to[at + SLOPE_RE] = slopeRe;
      to[at + SLOPE_IM] = slopeIm;
      to[at + ERROR] = error;
      if (error >= this.error) continue;
      this.error = error;
      this.re = to[at + RE]!;
      this.im = to[at + IM]!;
    }
  }
}
