import { MorseTiming, type KeyElement } from '../../core/codes/morse.ts';
import { SAMPLE_RATE_HZ } from '../sample-rate.ts';
import type { Stroke } from '../stroke.ts';

export interface CwTone {
  readonly pitchHz: number;
  /** Asked at each character, so a change takes effect in mid-message. */
  readonly wpm: () => number;
}

/** A raised-cosine edge this long makes no clicks. Both edges are equally late, so weight is kept. */
const EDGE_MS = 5;
const IDLE_MS = 50;
const SAMPLES_PER_MS = SAMPLE_RATE_HZ / 1000;
const EDGE_SAMPLES = EDGE_MS * SAMPLES_PER_MS;

/** One whole transmission. */
export function cwStrokes(elements: readonly KeyElement[]): Stroke[] {
  return [...elements, { down: false, ms: EDGE_MS }].map(({ down, ms }) => ({
    ms,
    edgeMs: EDGE_MS,
    level: down ? 1 : 0,
    hz: 0,
  }));
}

/** A keyed tone of peak amplitude 1. The pieces join without a seam, in the order made. */
export class CwModulator {
  readonly #turnsPerSample: number;
  readonly #timing: MorseTiming;
  #turns = 0;
  /** From 0, silent, to `EDGE_SAMPLES`, fully on. */
  #risenSamples = 0;
  #down = false;
  /** How far into the next element its first sample falls. */
  #lateSamples = 0;

  constructor({ pitchHz, wpm }: CwTone) {
    this.#turnsPerSample = pitchHz / SAMPLE_RATE_HZ;
    this.#timing = new MorseTiming(wpm);
  }

  /** Morse needs no preamble. */
  start(): Float32Array {
    return new Float32Array(0);
  }

  /** One sign and the gap after it. `CW.carrier` leaves the key down. */
  character(text: string): Float32Array {
    return this.key(
      this.#timing
        .elements(text)
        .map(({ down, ms }) => ({ down, ms: Number.isFinite(ms) ? ms : IDLE_MS })),
    );
  }

  /** More of the carrier, if the key was left down; otherwise a short silence. */
  idle(): Float32Array {
    return this.key([{ down: this.#down, ms: IDLE_MS }]);
  }

  /** Lets the key up. */
  end(): Float32Array {
    return this.key([{ down: false, ms: EDGE_MS }]);
  }

  /** Any rhythm, such as that of a straight key. */
  key(elements: readonly KeyElement[]): Float32Array {
    const samples: number[] = [];
    for (const { down, ms } of elements) {
      const length = ms * SAMPLES_PER_MS;
      let at = this.#lateSamples;
      for (; at < length; at++) {
        const risen = this.#risenSamples + (down ? 1 : -1);
        this.#risenSamples = Math.min(Math.max(risen, 0), EDGE_SAMPLES);
        const level = Math.sin((Math.PI * this.#risenSamples) / (2 * EDGE_SAMPLES)) ** 2;
        samples.push(level * Math.sin(2 * Math.PI * this.#turns));
        this.#turns += this.#turnsPerSample;
        this.#turns -= Math.trunc(this.#turns);
      }
      this.#lateSamples = at - length;
      this.#down = down;
    }
    return new Float32Array(samples);
  }
}
