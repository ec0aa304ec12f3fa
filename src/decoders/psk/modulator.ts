import { varicodeBits } from '../../core/codes/varicode.ts';
import { SAMPLE_RATE_HZ } from '../sample-rate.ts';
import type { Stroke } from '../stroke.ts';

export interface PskTone {
  readonly carrierHz: number;
  /** 31.25, 62.5 or 125. */
  readonly baud: number;
}

/** Other programs open their squelch on the first reversals, and close it on the last carrier. */
const LEAST_AMBLE_BITS = 32;
const LEAST_AMBLE_SECONDS = 0.5;
const IDLE_BITS = '0000';

/** Cosine-shaped BPSK of peak amplitude 1. The pieces join without a seam, in the order made. */
export class PskModulator {
  readonly #turnsPerSample: number;
  readonly #samplesPerBit: number;
  readonly #ambleBits: number;
  #turns = 0;
  /** 1 or -1, and 0 off the air. */
  #level = 0;

  constructor({ carrierHz, baud }: PskTone) {
    this.#turnsPerSample = carrierHz / SAMPLE_RATE_HZ;
    this.#samplesPerBit = Math.round(SAMPLE_RATE_HZ / baud);
    this.#ambleBits = ambleBitsAt(baud);
  }

  /** Ramps up and sends reversals. */
  start(): Float32Array {
    return this.#render([1, ...levelsOf('0'.repeat(this.#ambleBits), 1)]);
  }

  /** Empty if Varicode lacks it. */
  character(text: string): Float32Array {
    return this.#render(levelsOf(varicodeBits(text), this.#level));
  }

  /** A few reversals. */
  idle(): Float32Array {
    return this.#render(levelsOf(IDLE_BITS, this.#level));
  }

  /** Holds the carrier and ramps down. */
  end(): Float32Array {
    return this.#render([...levelsOf('1'.repeat(this.#ambleBits), this.#level), 0]);
  }

  #render(levels: readonly number[]): Float32Array {
    const samples = new Float32Array(levels.length * this.#samplesPerBit);
    let at = 0;
    for (const level of levels) {
      for (let n = 0; n < this.#samplesPerBit; n++) {
        const share = Math.sin((Math.PI * n) / (2 * this.#samplesPerBit)) ** 2;
        const envelope = this.#level + share * (level - this.#level);
        samples[at++] = envelope * Math.sin(2 * Math.PI * this.#turns);
        this.#turns += this.#turnsPerSample;
        this.#turns -= Math.trunc(this.#turns);
      }
      this.#level = level;
    }
    return samples;
  }
}

/** One whole transmission. */
export function pskStrokes(text: string, baud: number): Stroke[] {
  const [ms, amble] = [1000 / baud, ambleBitsAt(baud)];
  const bits = ['0'.repeat(amble), ...Array.from(text, varicodeBits), '1'.repeat(amble)].join('');
  return [1, ...levelsOf(bits, 1), 0].map((level) => ({ ms, edgeMs: ms, level, hz: 0 }));
}

function ambleBitsAt(baud: number): number {
  return Math.max(LEAST_AMBLE_BITS, Math.ceil(LEAST_AMBLE_SECONDS * baud));
}

function levelsOf(bits: string, level: number): number[] {
  return Array.from(bits, (bit) => (level = bit === '1' ? level : -level));
}
