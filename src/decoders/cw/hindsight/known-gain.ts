import { TICKS_PER_SECOND } from '../fist.ts';
import type { Path } from './gain.ts';
import type { Isolated } from './mixture.ts';

/** The covariances of the three poles' outputs, of which the first is the gain, at unit power. */
const [S00, S01, S02] = [1, 1, 2 / 3];

/** Running sums of one sender's weighted samples, in units of his mean amplitude. */
export class Sums {
  readonly re: Float64Array;
  readonly im: Float64Array;
  readonly weight: Float64Array;
  /** How fast his path forgets its gain, a tick. */
  readonly fadeRate: number;

  constructor({ heard, weights }: Isolated, { power, fadeRate }: Path) {
    const sums = (): Float64Array => new Float64Array(weights.length + 1);
    [this.re, this.im, this.weight] = [sums(), sums(), sums()];
    this.fadeRate = fadeRate / TICKS_PER_SECOND;
    const amplitude = Math.sqrt(power);
    for (let tick = 0; tick < weights.length; tick++) {
      this.re[tick + 1] = this.re[tick]! + weights[tick]! * amplitude * heard.re[tick]!;
      this.im[tick + 1] = this.im[tick]! + weights[tick]! * amplitude * heard.im[tick]!;
      this.weight[tick + 1] = this.weight[tick]! + weights[tick]! * power;
    }
  }
}

/** What the marks of one reading have told of the gain: a Kalman filter, on the same model as `smoothGain`. */
export class KnownGain {
  tick = 0;
  re0 = 0;
  re1 = 0;
  re2 = 0;
  im0 = 0;
  im1 = 0;
  im2 = 0;
  /** How much less the covariances are than if nothing were known. */
  k00 = 0;
  k01 = 0;
  k02 = 0;
  k11 = 0;
  k12 = 0;
  k22 = 0;

  /** Becomes `before`, having also heard the key down for these ticks. Gives the log-odds that it was. */
  hear(before: KnownGain, sums: Sums, from: number, to: number): number {
    const tick = (from + to) / 2;
    const u = sums.fadeRate * (tick - before.tick);
    const [kept, v] = [Math.exp(-u), (u * u) / 2];
    const re0 = kept * (before.re0 + u * before.re1 + v * before.re2);
    const im0 = kept * (before.im0 + u * before.im1 + v * before.im2);
    const { k00, k01, k02, k11, k12, k22 } = before;
    const kept2 = kept * kept;
    const a1 = k01 + u * k11 + v * k12;
    const a2 = k02 + u * k12 + v * k22;
    const b2 = k12 + u * k22;
    const p0 = S00 - kept2 * (k00 + u * (k01 + a1) + v * (k02 + a2));
    const p1 = S01 - kept2 * (a1 + u * a2);
    const p2 = S02 - kept2 * a2;

    const weight = sums.weight[to]! - sums.weight[from]!;
    const re = (sums.re[to]! - sums.re[from]!) / weight;
    const im = (sums.im[to]! - sums.im[from]!) / weight;
    const trust = 1 / (p0 + 1 / weight);
    const missRe = re - re0;
    const missIm = im - im0;
    this.tick = tick;
    this.re0 = re0 + p0 * trust * missRe;
    this.im0 = im0 + p0 * trust * missIm;
    this.re1 = kept * (before.re1 + u * before.re2) + p1 * trust * missRe;
    this.im1 = kept * (before.im1 + u * before.im2) + p1 * trust * missIm;
    this.re2 = kept * before.re2 + p2 * trust * missRe;
    this.im2 = kept * before.im2 + p2 * trust * missIm;
    this.k00 = S00 - p0 + p0 * p0 * trust;
    this.k01 = S01 - p1 + p0 * p1 * trust;
    this.k02 = S02 - p2 + p0 * p2 * trust;
    this.k11 = kept2 * (k11 + u * (k12 + b2)) + p1 * p1 * trust;
    this.k12 = kept2 * b2 + p1 * p2 * trust;
    this.k22 = kept2 * k22 + p2 * p2 * trust;
    return (
      weight * (re * re + im * im) -
      trust * (missRe * missRe + missIm * missIm) +
      Math.log(trust / weight)
    );
  }
}
