import { BaudotEncoder } from '../../core/codes/baudot.ts';
import { ease, type Stroke } from '../stroke.ts';
import { SAMPLE_RATE_HZ } from '../sample-rate.ts';
import type { RttyTones } from './tones.ts';

const STOP_BITS = 1.5;
/** The tone glides rather than jumps, which keeps key clicks out of the neighbours' passbands. */
const GLIDE_BITS = 0.4;
const RAMP_BITS = 0.5;
/** Longer than a character, so that a receiver framing on noise is idle before our first start bit. */
const LEAD_BITS = 8;
/** Carries the last stop bit through the receiver's filters. */
const TAIL_BITS = 2;

interface Element {
  readonly mark: boolean;
  readonly bits: number;
  readonly ramp?: 'up' | 'down';
}

const LEAD: readonly Element[] = [
  { mark: true, bits: RAMP_BITS, ramp: 'up' },
  { mark: true, bits: LEAD_BITS },
];
const TAIL: readonly Element[] = [
  { mark: true, bits: TAIL_BITS },
  { mark: true, bits: RAMP_BITS, ramp: 'down' },
];

/** Continuous-phase AFSK of peak amplitude 1. The pieces join without a seam, in the order made. */
export class RttyModulator {
  readonly #tones: RttyTones;
  readonly #encoder = new BaudotEncoder();
  #turns = 0;
  #mark = true;
  /** How far into the next element its first sample falls: bits are no whole number of samples. */
  #lateSamples = 0;

  constructor(tones: RttyTones) {
    this.#tones = tones;
  }

  /** Ramps up, holds mark and sends LTRS. */
  start(): Float32Array {
    return this.#render([...LEAD, ...frame(this.#encoder.diddle())]);
  }

  /** One character, with any shift code it needs. Empty if Baudot lacks it. */
  character(text: string): Float32Array {
    return this.#render(this.#encoder.encode(text).flatMap(frame));
  }

  /** One diddle. */
  idle(): Float32Array {
    return this.#render(frame(this.#encoder.diddle()));
  }

  /** Holds mark briefly and ramps down. */
  end(): Float32Array {
    return this.#render(TAIL);
  }

  #render(elements: readonly Element[]): Float32Array {
    const { markHz, spaceHz, baud } = this.#tones;
    const samplesPerBit = SAMPLE_RATE_HZ / baud;
    const samples: number[] = [];
    for (const { mark, bits, ramp } of elements) {
      const fromHz = this.#mark ? markHz : spaceHz;
      const toHz = mark ? markHz : spaceHz;
      const length = bits * samplesPerBit;
      let at = this.#lateSamples;
      for (; at < length; at++) {
        const hz = fromHz + (toHz - fromHz) * ease(at / (GLIDE_BITS * samplesPerBit));
        const level = ramp ? ease(ramp === 'up' ? at / length : 1 - at / length) : 1;
        samples.push(level * Math.sin(2 * Math.PI * this.#turns));
        this.#turns += hz / SAMPLE_RATE_HZ;
        this.#turns -= Math.trunc(this.#turns);
      }
      this.#lateSamples = at - length;
      this.#mark = mark;
    }
    return new Float32Array(samples);
  }
}

function frame(code: number): Element[] {
  const data = [0, 1, 2, 3, 4].map((bit) => ({ mark: ((code >> bit) & 1) === 1, bits: 1 }));
  return [{ mark: false, bits: 1 }, ...data, { mark: true, bits: STOP_BITS }];
}

/** One whole transmission, with mark at 0 Hz. */
export function rttyStrokes(text: string, shiftHz: number, baud: number): Stroke[] {
  const encoder = new BaudotEncoder();
  const codes = [encoder.diddle(), ...Array.from(text).flatMap((each) => encoder.encode(each))];
  return [...LEAD, ...codes.flatMap(frame), ...TAIL].map(({ mark, bits, ramp }) => ({
    ms: (1000 * bits) / baud,
    edgeMs: (1000 * (ramp ? bits : GLIDE_BITS)) / baud,
    level: ramp === 'down' ? 0 : 1,
    hz: mark ? 0 : shiftHz,
  }));
}
