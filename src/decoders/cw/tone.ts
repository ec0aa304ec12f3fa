import type { Baseband } from '../baseband.ts';

/** What was heard between two edges, if it was a mark. */
export interface Mark {
  readonly amplitude: number;
  /** The inverse of the noise power in that amplitude. */
  readonly weight: number;
  /** The log of its odds against noise, had we known the amplitude. */
  readonly evidence: number;
}

const RING_TICKS = 512;
const MASK = RING_TICKS - 1;
/** Keeps neighbours out, and passes a dit at 50 WPM. */
const FILTER = [0.1, 0.25, 0.3, 0.25, 0.1];
const FILTER_HALF = (FILTER.length - 1) / 2;
/** However strong a signal, noise is taken to be this share of it: its echoes and clicks are no marks. */
const PEAK_NOISE_SHARE = 0.06;
const PEAK_KEPT = 0.975;
const PEAK_AHEAD_TICKS = 4;
export const TONE_DELAY_TICKS = FILTER_HALF + PEAK_AHEAD_TICKS;
/** What lies outside the filter is a click as far as it exceeds these shares of what is beside it, and of the noise. */
const CLICK = { beside: 0.5, noise: 3 };
/** A mark keeps its phase for this long. */
const COHERENT_TICKS = 22;

/** The signal at the pitch being followed, weighted by how clean each tick is. */
export class Tone {
  readonly #baseband: Baseband;
  readonly #turnedRe = new Float64Array(RING_TICKS);
  readonly #turnedIm = new Float64Array(RING_TICKS);
  readonly #re = new Float64Array(RING_TICKS);
  readonly #im = new Float64Array(RING_TICKS);
  readonly #weightedRe = new Float64Array(RING_TICKS);
  readonly #weightedIm = new Float64Array(RING_TICKS);
  readonly #weights = new Float64Array(RING_TICKS);
  /** The power that the filter took out. */
  readonly #outside = new Float64Array(RING_TICKS);
  #radians = 0;
  #peakPower = 0;
  #spanRe = 0;
  #spanIm = 0;
  #spanWeight = 0;

  constructor(baseband: Baseband) {
    this.#baseband = baseband;
  }

  /** Afterwards the ticks before `tick - TONE_DELAY_TICKS + 1` can be measured. */
  advance(tick: number, radiansPerTick: number, noise: number): void {
    const { re, im, kept, mask } = this.#baseband;
    this.#radians = (this.#radians + radiansPerTick) % (2 * Math.PI);
    const [cos, sin] = [Math.cos(this.#radians), Math.sin(this.#radians)];
    this.#turnedRe[tick & MASK] = re[tick & mask]! * cos + im[tick & mask]! * sin;
    this.#turnedIm[tick & MASK] = im[tick & mask]! * cos - re[tick & mask]! * sin;
    let [smoothRe, smoothIm] = [0, 0];
    for (let ago = 0; ago < FILTER.length; ago++) {
      smoothRe += FILTER[ago]! * this.#turnedRe[(tick - ago) & MASK]!;
      smoothIm += FILTER[ago]! * this.#turnedIm[(tick - ago) & MASK]!;
    }
    this.#re[(tick - FILTER_HALF) & MASK] = smoothRe;
    this.#im[(tick - FILTER_HALF) & MASK] = smoothIm;
    const middle = (tick - FILTER_HALF) & MASK;
    this.#outside[middle] =
      (this.#turnedRe[middle]! - smoothRe) ** 2 + (this.#turnedIm[middle]! - smoothIm) ** 2;
    this.#peakPower = Math.max(PEAK_KEPT * this.#peakPower, smoothRe ** 2 + smoothIm ** 2);
    const slot = (tick - TONE_DELAY_TICKS) & MASK;
    const weight =
      1 / Math.max(noise, PEAK_NOISE_SHARE * this.#peakPower, this.#clickAt(slot, noise));
    this.#weightedRe[slot] = weight * this.#re[slot]!;
    this.#weightedIm[slot] = weight * this.#im[slot]!;
    this.#weights[slot] = weight * kept[(tick - TONE_DELAY_TICKS) & mask]!;
  }

  /** How much the amplitude rises at `tick`, over `ticks` each way, in deviations of the noise. */
  riseAt(tick: number, ticks: number): number {
    this.#span(tick - ticks, tick);
    const [before, weightBefore] = [this.#spanSum / this.#spanWeight, this.#spanWeight];
    this.#span(tick, tick + ticks);
    const variance = (1 / weightBefore + 1 / this.#spanWeight) / 2;
    return (this.#spanSum / this.#spanWeight - before) / Math.sqrt(variance);
  }

  mark(fromTick: number, toTick: number): Mark {
    const ticks = toTick - fromTick;
    const pieces = Math.ceil(ticks / COHERENT_TICKS);
    let [sum, weight] = [0, 0];
    for (let piece = 0; piece < pieces; piece++) {
      const edge = (index: number): number => fromTick + Math.round((index * ticks) / pieces);
      this.#span(edge(piece), edge(piece + 1));
      sum += this.#spanSum;
      weight += this.#spanWeight;
    }
    const energy = (sum * sum) / weight;
    // Each piece was free to choose its phase.
    const evidence = energy - (pieces / 2) * Math.log(1 + (4 * Math.PI * energy) / pieces);
    return { amplitude: sum / weight, weight, evidence };
  }

  /** A neighbour's key click is brief, and much wider than the filter. A neighbour's tone is not brief. */
  #clickAt(slot: number, noise: number): number {
    const at = (ticks: number): number => this.#outside[(slot + ticks) & MASK]!;
    const beside = Math.max(at(-PEAK_AHEAD_TICKS), at(PEAK_AHEAD_TICKS));
    return Math.max(at(-1), at(0), at(1)) - CLICK.beside * beside - CLICK.noise * noise;
  }

  get #spanSum(): number {
    return Math.sqrt(this.#spanRe ** 2 + this.#spanIm ** 2);
  }

  #span(fromTick: number, toTick: number): void {
    let [re, im, weight] = [0, 0, Number.MIN_VALUE];
    for (let tick = fromTick; tick < toTick; tick++) {
      re += this.#weightedRe[tick & MASK]!;
      im += this.#weightedIm[tick & MASK]!;
      weight += this.#weights[tick & MASK]!;
    }
    this.#spanRe = re;
    this.#spanIm = im;
    this.#spanWeight = weight;
  }
}
