import FFT from 'fft.js';
import { HIGHEST_TONE_HZ, LOWEST_TONE_HZ } from '../../core/radio/passband.ts';
import { SAMPLE_RATE_HZ } from '../sample-rate.ts';
import { BLOCK_SAMPLES, WATCHED_BLOCKS } from './sighting.ts';

const FFT_SIZE = 1024;
/** A quarter of the speed of PSK31, so that every PSK speed is an even number of bins. */
export const BIN_HZ = SAMPLE_RATE_HZ / FFT_SIZE;
export const FIRST_BIN = Math.floor(LOWEST_TONE_HZ / BIN_HZ) - 1;
export const END_BIN = Math.ceil(HIGHEST_TONE_HZ / BIN_HZ) + 2;

/** The spectra of overlapping windows of audio, in which a tone's power is its amplitude squared. */
export class ShortSpectra {
  readonly #hopSamples: number;
  readonly #fft = new FFT(FFT_SIZE);
  readonly #window: Float64Array;
  /** The end of the last block, and then the present one. */
  readonly #audio: Float32Array;
  readonly #windowed = new Float64Array(FFT_SIZE);
  readonly #spectrum = new Float64Array(2 * FFT_SIZE);

  constructor(windowSamples: number, hopSamples: number) {
    this.#hopSamples = hopSamples;
    this.#window = new Float64Array(windowSamples).map(
      (_, n) => (4 / windowSamples) * Math.sin((Math.PI * (n + 0.5)) / windowSamples) ** 2,
    );
    this.#audio = new Float32Array(windowSamples + BLOCK_SAMPLES);
  }

  /** Each spectrum holds a real and an imaginary part for each bin, and is overwritten by the next. */
  hear(block: Float32Array, onSpectrum: (spectrum: Float64Array, hop: number) => void): void {
    const audio = this.#audio;
    const window = this.#window;
    const windowed = this.#windowed;
    audio.copyWithin(0, BLOCK_SAMPLES).set(block, window.length);
    for (let hop = 0; hop < BLOCK_SAMPLES / this.#hopSamples; hop++) {
      const first = (hop + 1) * this.#hopSamples;
      for (let n = 0; n < window.length; n++) windowed[n] = window[n]! * audio[first + n]!;
      this.#fft.realTransform(this.#spectrum, windowed);
      onSpectrum(this.#spectrum, hop);
    }
  }
}

/** One value for each bin, for each of the blocks that are watched. */
export class BlockRows {
  readonly #rows = Array.from({ length: WATCHED_BLOCKS }, () => new Float64Array(END_BIN));

  /** Empties the oldest row, to be filled for a new block. */
  next(): Float64Array {
    const row = this.#rows.shift()!.fill(0);
    this.#rows.push(row);
    return row;
  }

  mean(): Float64Array {
    const sum = new Float64Array(END_BIN);
    for (const row of this.#rows) for (let bin = 0; bin < END_BIN; bin++) sum[bin]! += row[bin]!;
    return sum.map((value) => value / WATCHED_BLOCKS);
  }
}

/** Where a peak lies between the bins, by the parabola through its three highest. */
export function peakBin(values: Float64Array, bin: number): number {
  const [below, top, above] = [values[bin - 1]!, values[bin]!, values[bin + 1]!];
  return bin + (above - below) / (2 * (2 * top - above - below));
}

export function isPeak(values: Float64Array, bin: number): boolean {
  return values[bin]! > values[bin - 1]! && values[bin]! >= values[bin + 1]!;
}
