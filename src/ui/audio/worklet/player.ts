import { Resampler } from '../../../decoders/resampler.ts';
import { SAMPLE_RATE_HZ } from '../../../decoders/sample-rate.ts';

/** Plays a queue of 8 kHz audio at the sound card's rate, and silence when it is empty. */
export class Player {
  readonly #resampler: Resampler;
  readonly #one = new Float32Array(1);
  readonly #ready: Float32Array;
  #readyCount = 0;
  #readyUsed = 0;
  #queue: Float32Array[] = [];
  #offset = 0;
  #waiting = 0;
  #played = 0;

  constructor(outputRateHz: number) {
    this.#resampler = new Resampler(SAMPLE_RATE_HZ, outputRateHz);
    this.#ready = new Float32Array(this.#resampler.maxOutput(1));
  }

  get playedSamples(): number {
    return this.#played;
  }

  get waitingSamples(): number {
    return this.#waiting;
  }

  add(samples: Float32Array): void {
    if (samples.length > 0) this.#queue.push(samples);
    this.#waiting += samples.length;
  }

  /** The resampler rings out, so even this stop makes no click outside the passband. */
  clear(): void {
    this.#queue = [];
    this.#offset = this.#waiting = this.#played = 0;
  }

  fill(output: Float32Array): void {
    for (let n = 0; n < output.length; n++) {
      while (this.#readyUsed === this.#readyCount) {
        this.#one[0] = this.#nextSample();
        this.#readyCount = this.#resampler.process(this.#one, this.#ready);
        this.#readyUsed = 0;
      }
      output[n] = this.#ready[this.#readyUsed++] ?? 0;
    }
  }

  #nextSample(): number {
    const block = this.#queue[0];
    if (!block) return 0;
    const sample = block[this.#offset++] ?? 0;
    this.#waiting--;
    this.#played++;
    if (this.#offset === block.length) {
      this.#queue.shift();
      this.#offset = 0;
    }
    return sample;
  }
}
