import type { Baseband } from '../baseband.ts';
import { ECHO, LEAST_POWER, pulseAt, TICKS_PER_SYMBOL } from './pulse.ts';

const PHASES = 16;
const TAPS = 2 * TICKS_PER_SYMBOL;
/** The matched filter, for each fraction of a tick. */
const FILTERS = Float64Array.from({ length: PHASES * TAPS }, (_, index) =>
  pulseAt((index % TAPS) - TICKS_PER_SYMBOL + 1 - Math.floor(index / TAPS) / PHASES),
);
/** A symbol can be taken once the ticks reach this far beyond its middle. */
export const LOOKAHEAD_TICKS = 3 * TICKS_PER_SYMBOL + 2;

/** Symbols by which the timing error is averaged, once the clock has settled. */
const SETTLED_SYMBOLS = 24;
const FIRST_SYMBOLS = 12;
/** Sound cards' clocks are up to this far out. */
const MOST_RATE_ERROR = 0.02;
const RATE_SYMBOLS = 80;
/** One symbol's say in the timing is limited, against crashes. */
const MOST_ERROR = 3;
const POWER_RATE = 1 / 24;

export interface HeardSymbol {
  readonly re: number;
  readonly im: number;
  /** The time of its middle. */
  readonly tick: number;
  /** The share of it that no crash took. */
  readonly kept: number;
}

/** Takes symbols from the baseband through a whitened matched filter, and keeps time with them. */
export class SymbolClock implements HeardSymbol {
  // The symbol just taken.
  re = 0;
  im = 0;
  tick = 0;
  kept = 1;
  /** The frequency that is moved to 0 Hz. */
  radiansPerTick: number;
  readonly #baseband: Baseband;
  /** The matched filter's last three outputs, oldest first, and the time of the newest. */
  readonly #re = new Float64Array(3);
  readonly #im = new Float64Array(3);
  #newestTick: number;
  #radians = 0;
  #rateError = 0;
  #power = 0;
  #count = 0;
  #filteredRe = 0;
  #filteredIm = 0;

  constructor(baseband: Baseband, firstTick: number, radiansPerTick: number) {
    this.#baseband = baseband;
    this.radiansPerTick = radiansPerTick;
    this.#newestTick = firstTick - TICKS_PER_SYMBOL;
    this.#shiftIn(TICKS_PER_SYMBOL);
    this.#shiftIn(TICKS_PER_SYMBOL);
    this.tick = firstTick - TICKS_PER_SYMBOL;
  }

  /** Takes the next symbol, unless that needs ticks beyond `nowTick`. */
  take(nowTick: number): boolean {
    if (this.#newestTick + 2 * TICKS_PER_SYMBOL + 2 > nowTick) return false;
    const re = this.#re;
    const im = this.#im;
    const settling = Math.min(SETTLED_SYMBOLS, FIRST_SYMBOLS + this.#count / 2);
    const lateSymbols = this.#lateness() / settling;
    const rateError = this.#rateError + lateSymbols / RATE_SYMBOLS;
    this.#rateError = Math.max(-MOST_RATE_ERROR, Math.min(MOST_RATE_ERROR, rateError));
    this.tick = this.#newestTick - TICKS_PER_SYMBOL;
    this.#shiftIn(TICKS_PER_SYMBOL * (1 - lateSymbols - this.#rateError));
    this.re = re[0]! - ECHO * (re[1]! - ECHO * re[2]!);
    this.im = im[0]! - ECHO * (im[1]! - ECHO * im[2]!);
    const { kept, mask } = this.#baseband;
    this.kept = 0;
    for (let tap = 0; tap < TAPS; tap++) {
      this.kept +=
        FILTERS[tap]! * kept[(Math.round(this.tick) - TICKS_PER_SYMBOL + 1 + tap) & mask]!;
    }
    return true;
  }

  /** By Gardner's rule: midway through a reversal the signal should be nothing. */
  #lateness(): number {
    const re = this.#re;
    const im = this.#im;
    const power = re[2]! ** 2 + im[2]! ** 2;
    this.#power += Math.max(POWER_RATE, 1 / ++this.#count) * (power - this.#power);
    this.#filter(-TICKS_PER_SYMBOL / 2);
    const error = this.#filteredRe * (re[2]! - re[1]!) + this.#filteredIm * (im[2]! - im[1]!);
    return Math.max(-MOST_ERROR, Math.min(MOST_ERROR, error / (this.#power + LEAST_POWER)));
  }

  #shiftIn(ticks: number): void {
    this.#newestTick += ticks;
    this.#radians = (this.#radians + ticks * this.radiansPerTick) % (2 * Math.PI);
    this.#filter(0);
    this.#re.copyWithin(0, 1)[2] = this.#filteredRe;
    this.#im.copyWithin(0, 1)[2] = this.#filteredIm;
  }

  #filter(ticksFromNewest: number): void {
    const { re, im, mask } = this.#baseband;
    const position = Math.round((this.#newestTick + ticksFromNewest) * PHASES);
    const whole = Math.floor(position / PHASES);
    const row = (position - whole * PHASES) * TAPS;
    const first = whole - TICKS_PER_SYMBOL + 1;
    const radians = this.#radians + (first - this.#newestTick) * this.radiansPerTick;
    const stepCos = Math.cos(this.radiansPerTick);
    const stepSin = Math.sin(this.radiansPerTick);
    let cos = Math.cos(radians);
    let sin = Math.sin(radians);
    let sumRe = 0;
    let sumIm = 0;
    for (let tap = 0; tap < TAPS; tap++) {
      const slot = (first + tap) & mask;
      sumRe += FILTERS[row + tap]! * (re[slot]! * cos + im[slot]! * sin);
      sumIm += FILTERS[row + tap]! * (im[slot]! * cos - re[slot]! * sin);
      const nextCos = cos * stepCos - sin * stepSin;
      sin = sin * stepCos + cos * stepSin;
      cos = nextCos;
    }
    this.#filteredRe = sumRe;
    this.#filteredIm = sumIm;
  }
}
