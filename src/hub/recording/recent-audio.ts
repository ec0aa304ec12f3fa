import { SAMPLE_RATE_HZ } from '../../decoders/sample-rate.ts';

const KEPT_SECONDS = 30;

/** The last half minute, in memory, whether or not we are recording. */
export class RecentAudio {
  readonly #ring = new Float32Array(KEPT_SECONDS * SAMPLE_RATE_HZ);
  #count = 0;

  add(samples: Float32Array): void {
    for (const sample of samples) this.#ring[this.#count++ % this.#ring.length] = sample;
  }

  get samples(): Float32Array {
    const length = Math.min(this.#count, this.#ring.length);
    const first = this.#count - length;
    return new Float32Array(length).map(
      (_, at) => this.#ring[(first + at) % this.#ring.length] ?? 0,
    );
  }
}
