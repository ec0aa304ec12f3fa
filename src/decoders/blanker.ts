/** One millisecond. */
const BLOCK_SAMPLES = 8;
/** A block is compared with this many on each side. */
const REACH_BLOCKS = 6;
const BLOCKS = 2 * REACH_BLOCKS + 1;
/** A block this many times as powerful as the middling one is a click. */
const CLICK_RATIO = 10;

/**
 * Removes clicks before any filter can smear them, and samples that are no number.
 * The comparison is with a median, so the start of a strong signal passes unharmed.
 */
export class Blanker {
  readonly delaySamples = (REACH_BLOCKS + 1) * BLOCK_SAMPLES;
  readonly #audio = new Float32Array(BLOCKS * BLOCK_SAMPLES);
  readonly #energies = new Float64Array(BLOCKS);
  #at = 0;
  #outputIsClick = false;

  /** In place. */
  process(samples: Float32Array): void {
    const audio = this.#audio;
    let at = this.#at;
    let late = (at + audio.length - this.delaySamples) % audio.length;
    for (let n = 0; n < samples.length; n++) {
      const sample = samples[n]!;
      samples[n] = this.#outputIsClick ? 0 : audio[late]!;
      audio[at++] = Number.isFinite(sample) ? sample : 0;
      late++;
      if (at % BLOCK_SAMPLES > 0) continue;
      this.#judge(at / BLOCK_SAMPLES - 1);
      if (at === audio.length) at = 0;
      if (late === audio.length) late = 0;
    }
    this.#at = at;
  }

  #judge(newest: number): void {
    const energies = this.#energies;
    let energy = 0;
    for (let n = 0; n < BLOCK_SAMPLES; n++) energy += this.#audio[newest * BLOCK_SAMPLES + n]! ** 2;
    energies[newest] = energy;
    const limit = energies[(newest + BLOCKS - REACH_BLOCKS) % BLOCKS]! / CLICK_RATIO;
    let quieter = 0;
    for (let block = 0; block < BLOCKS; block++) quieter += Number(energies[block]! < limit);
    this.#outputIsClick = quieter > REACH_BLOCKS;
  }
}
