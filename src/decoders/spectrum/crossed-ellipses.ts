import { SAMPLE_RATE_HZ } from '../sample-rate.ts';

const BANDWIDTH_HZ = 70;
const POINTS = 256;

/** Two band-pass sections in a row, with unit gain at the tone. */
class ToneFilter {
  readonly #feedback: number;
  readonly #decay: number;
  readonly #state = new Float64Array(4);

  constructor(toneHz: number) {
    const half = Math.tan((Math.PI * BANDWIDTH_HZ) / SAMPLE_RATE_HZ);
    this.#decay = (1 - half) / (1 + half);
    this.#feedback = (1 + this.#decay) * Math.cos((2 * Math.PI * toneHz) / SAMPLE_RATE_HZ);
  }

  next(sample: number): number {
    const state = this.#state;
    let value = sample;
    for (let at = 0; at < state.length; at += 2) {
      const inner = value + this.#feedback * state[at]! - this.#decay * state[at + 1]!;
      value = ((1 - this.#decay) / 2) * (inner - state[at + 1]!);
      state[at + 1] = state[at]!;
      state[at] = inner;
    }
    return value;
  }
}

/** The classic RTTY tuning scope: mark across, space up and down. In tune, they make a cross. */
export class CrossedEllipses {
  /** Pairs of x and y, in no particular order. */
  readonly points = new Float32Array(2 * POINTS);
  readonly #mark: ToneFilter;
  readonly #space: ToneFilter;
  #count = 0;

  constructor(markHz: number, spaceHz: number) {
    this.#mark = new ToneFilter(markHz);
    this.#space = new ToneFilter(spaceHz);
  }

  process(samples: Float32Array): void {
    for (const sample of samples) {
      const at = 2 * (this.#count++ % POINTS);
      this.points[at] = this.#mark.next(sample);
      this.points[at + 1] = this.#space.next(sample);
    }
  }
}
