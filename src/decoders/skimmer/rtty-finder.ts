import { BLOCK_SAMPLES, RTTY_ELBOW_ROOM_HZ, type Sighting } from './sighting.ts';
import {
  BIN_HZ,
  BlockRows,
  END_BIN,
  FIRST_BIN,
  isPeak,
  peakBin,
  ShortSpectra,
} from './short-spectra.ts';

/** About one bit, between its half-power points. */
const WINDOW_SAMPLES = 256;
const HOP_SAMPLES = 64;
/** The mean correlation of two tones, negated. Noise gives 0 ± 0.09 and clean keying 0.8. */
const LEAST_OPPOSITION = 0.24;

export type TonePair = Pick<Sighting, 'centreHz' | 'strength'>;

/**
 * Finds pairs of tones that take turns. Unlike a search for peaks this needs no noise floor, and is
 * not fooled by carriers, by the edge of a filter or by the tones of two different stations.
 */
export class RttyFinder {
  readonly #shiftBins: number;
  readonly #spectra = new ShortSpectra(WINDOW_SAMPLES, HOP_SAMPLES);
  readonly #amplitudes = new Float64Array(END_BIN);
  /** Both by the bin of the lower tone. */
  readonly #opposition = new BlockRows();
  readonly #strength = new BlockRows();

  constructor(shiftHz: number) {
    this.#shiftBins = Math.max(1, Math.round(shiftHz / BIN_HZ));
  }

  hear(block: Float32Array): void {
    const shift = this.#shiftBins;
    const amplitudes = this.#amplitudes;
    const sums = new Float64Array(END_BIN);
    const squares = new Float64Array(END_BIN);
    const products = new Float64Array(END_BIN);
    this.#spectra.hear(block, (spectrum) => {
      for (let bin = END_BIN - 1; bin >= FIRST_BIN; bin--) {
        const power = spectrum[2 * bin]! ** 2 + spectrum[2 * bin + 1]! ** 2;
        const amplitude = (amplitudes[bin] = Math.sqrt(power));
        sums[bin]! += amplitude;
        squares[bin]! += power;
        if (bin + shift < END_BIN) products[bin]! += amplitude * amplitudes[bin + shift]!;
      }
    });
    const hops = BLOCK_SAMPLES / HOP_SAMPLES;
    const variance = (bin: number): number => squares[bin]! - sums[bin]! ** 2 / hops;
    const [opposition, strength] = [this.#opposition.next(), this.#strength.next()];
    for (let bin = FIRST_BIN; bin + shift < END_BIN; bin++) {
      const against = (sums[bin]! * sums[bin + shift]!) / hops - products[bin]!;
      const scale = Math.sqrt(variance(bin) * variance(bin + shift));
      // Block by block, so that a static crash spoils only one.
      opposition[bin] = scale > 0 ? against / scale : 0;
      strength[bin] = Math.max(0, against / hops);
    }
  }

  /** The most plainly keyed first. */
  pairs(): TonePair[] {
    const [opposition, strength] = [this.#opposition.mean(), this.#strength.mean()];
    const peaks: (TonePair & { opposition: number })[] = [];
    for (let bin = FIRST_BIN + 1; bin + this.#shiftBins < END_BIN - 1; bin++) {
      if (!isPeak(strength, bin) || opposition[bin]! < LEAST_OPPOSITION) continue;
      const centreHz = (peakBin(strength, bin) + this.#shiftBins / 2) * BIN_HZ;
      peaks.push({ centreHz, strength: strength[bin]!, opposition: opposition[bin]! });
    }
    const masks = (strong: TonePair, weak: TonePair): boolean =>
      strong.strength > weak.strength &&
      Math.abs(strong.centreHz - weak.centreHz) < RTTY_ELBOW_ROOM_HZ;
    return peaks
      .filter((peak) => !peaks.some((other) => masks(other, peak)))
      .sort((a, b) => b.opposition - a.opposition);
  }
}
