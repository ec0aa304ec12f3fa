import type { Random } from '../../core/random.ts';
import { SAMPLE_RATE_HZ } from '../sample-rate.ts';
import { gaussian } from './noise.ts';

/** Half the length of the Hilbert transformer, which is then good from 200 to 3800 Hz. */
const HILBERT_HALF = 47;
const HILBERT = Float64Array.from({ length: HILBERT_HALF + 1 }, (_, k) =>
  k % 2 ? (2 / (Math.PI * k)) * Math.cos((Math.PI * k) / (2 * HILBERT_HALF + 2)) ** 2 : 0,
);

/** Gains are drawn this many times in 1 / spread seconds, and joined by straight lines. */
const DRAWS_PER_FADE = 32;
const PULSE_HALF = 32;
const PULSE = Float64Array.from({ length: 2 * PULSE_HALF + 1 }, (_, k) =>
  Math.exp(-(((Math.PI * (k - PULSE_HALF)) / DRAWS_PER_FADE) ** 2)),
);
/** Two paths, each with two components, share the power. */
const COMPONENT_SCALE = 1 / (2 * Math.hypot(...PULSE));

/** One component of a path's gain: Gaussian noise with a Gaussian spectrum. */
export class WanderingGain {
  readonly #random: Random;
  readonly #drawsPerSample: number;
  readonly #white: Float64Array;
  #from: number;
  #to: number;
  #share = 0;

  constructor(spreadHz: number, random: Random, rateHz = SAMPLE_RATE_HZ) {
    this.#random = random;
    this.#drawsPerSample = (DRAWS_PER_FADE * spreadHz) / rateHz;
    this.#white = PULSE.map(() => gaussian(random));
    this.#from = this.#draw();
    this.#to = this.#draw();
  }

  next(): number {
    for (this.#share += this.#drawsPerSample; this.#share >= 1; this.#share--) {
      this.#from = this.#to;
      this.#to = this.#draw();
    }
    return this.#from + this.#share * (this.#to - this.#from);
  }

  #draw(): number {
    this.#white.copyWithin(1, 0)[0] = gaussian(this.#random);
    let sum = 0;
    for (let k = 0; k < PULSE.length; k++) sum += this.#white[k]! * PULSE[k]!;
    return COMPONENT_SCALE * sum;
  }
}

/**
 * Watterson's model of the ionosphere: two equal Rayleigh paths of unit mean power together.
 * `spreadHz` is twice the deviation of the Doppler spectrum. It delays the audio by 6 ms.
 */
export class Fading {
  readonly #paths: { lateSamples: number; inPhase: WanderingGain; quadrature: WanderingGain }[];
  readonly #history: Float32Array;
  /** The same, turned by 90 degrees. */
  readonly #turned: Float64Array;
  #newest = 0;

  constructor({
    spreadHz,
    delayMs,
    random,
  }: {
    spreadHz: number;
    delayMs: number;
    random: Random;
  }) {
    const delaySamples = Math.round((delayMs * SAMPLE_RATE_HZ) / 1000);
    this.#paths = [0, delaySamples].map((lateSamples) => ({
      lateSamples,
      inPhase: new WanderingGain(spreadHz, random),
      quadrature: new WanderingGain(spreadHz, random),
    }));
    this.#history = new Float32Array(
      2 ** Math.ceil(Math.log2(2 * HILBERT_HALF + 1 + delaySamples)),
    );
    this.#turned = new Float64Array(this.#history.length);
  }

  process(samples: Float32Array): void {
    const history = this.#history;
    const turned = this.#turned;
    const mask = history.length - 1;
    for (let n = 0; n < samples.length; n++) {
      this.#newest = (this.#newest + 1) & mask;
      history[this.#newest] = samples[n]!;
      const centre = this.#newest - HILBERT_HALF;
      let across = 0;
      for (let k = 1; k <= HILBERT_HALF; k += 2)
        across += HILBERT[k]! * (history[(centre - k) & mask]! - history[(centre + k) & mask]!);
      turned[centre & mask] = across;
      let sum = 0;
      for (const { lateSamples, inPhase, quadrature } of this.#paths) {
        const at = (centre - lateSamples) & mask;
        sum += inPhase.next() * history[at]! - quadrature.next() * turned[at]!;
      }
      samples[n] = sum;
    }
  }
}
