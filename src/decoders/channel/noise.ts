import type { Random } from '../../core/random.ts';
import { SAMPLE_RATE_HZ } from '../sample-rate.ts';

/** Amateurs quote signal-to-noise ratios in this bandwidth. */
export const NOISE_BANDWIDTH_HZ = 3000;

/** Normally distributed with variance 1, by Box and Muller's method. */
export function gaussian(random: Random): number {
  return Math.sqrt(-2 * Math.log(1 - random())) * Math.cos(2 * Math.PI * random());
}

/** White Gaussian noise. */
export class Noise {
  readonly #random: Random;

  constructor(random: Random) {
    this.#random = random;
  }

  /** A tone of peak amplitude 1 stands at 0 dB when `rmsIn3kHz` is √½. */
  addTo(samples: Float32Array, rmsIn3kHz: number): void {
    const rms = rmsIn3kHz * Math.sqrt(SAMPLE_RATE_HZ / 2 / NOISE_BANDWIDTH_HZ);
    for (let n = 0; n < samples.length; n++) samples[n]! += rms * gaussian(this.#random);
  }
}
