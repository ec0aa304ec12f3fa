import { BIN_HZ, SPECTRUM_BINS } from './spectrum.ts';

/** About four seconds of rows: a trace that can still be seen can still be clicked. */
const MEMORY_ROWS = 64;
const SMOOTHING_BINS = 3;
const REACH_BEYOND_TONE_HZ = 45;
const ABOVE_NOISE = 2.5;

/** Finds the signal that a click on the waterfall meant. */
export class ToneFinder {
  readonly #power = new Float32Array(SPECTRUM_BINS);

  add(rowDb: Float32Array): void {
    for (let bin = 0; bin < SPECTRUM_BINS; bin++) {
      this.#power[bin]! += (10 ** (rowDb[bin]! / 10) - this.#power[bin]!) / MEMORY_ROWS;
    }
  }

  /**
   * The centre of the pair of tones that was clicked on, between or up to `beyondHz` outside;
   * undefined if there is only noise. A single tone is a pair with no shift.
   */
  centreNear(
    clickHz: number,
    shiftHz: number,
    beyondHz = REACH_BEYOND_TONE_HZ,
  ): number | undefined {
    const reachHz = shiftHz / 2 + beyondHz;
    let best = { centreHz: clickHz, strength: 0, weaker: 0 };
    for (let centreHz = clickHz - reachHz; centreHz <= clickHz + reachHz; centreHz++) {
      const [low, high] = [this.#at(centreHz - shiftHz / 2), this.#at(centreHz + shiftHz / 2)];
      if (low * high > best.strength)
        best = { centreHz, strength: low * high, weaker: Math.min(low, high) };
    }
    return best.weaker >
      ABOVE_NOISE * this.#noiseAround(clickHz, shiftHz + 2 * REACH_BEYOND_TONE_HZ)
      ? best.centreHz
      : undefined;
  }

  #at(hz: number): number {
    const centre = hz / BIN_HZ;
    let sum = 0;
    for (let bin = Math.ceil(centre - SMOOTHING_BINS); bin < centre + SMOOTHING_BINS; bin++) {
      sum += (this.#power[bin] ?? 0) * (1 - Math.abs(bin - centre) / SMOOTHING_BINS);
    }
    return sum / SMOOTHING_BINS;
  }

  /** Measured nearby, because a receiver's filter leaves most of the spectrum empty. */
  #noiseAround(hz: number, reachHz: number): number {
    const first = Math.max(0, Math.round((hz - reachHz) / BIN_HZ));
    const nearby = this.#power.slice(first, Math.round((hz + reachHz) / BIN_HZ)).sort();
    return nearby[nearby.length >> 1] ?? 0;
  }
}
