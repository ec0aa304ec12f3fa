import type { Baseband } from '../baseband.ts';
import type { Sighting } from './finder.ts';
import { LEAST_POWER, TICKS_PER_SYMBOL } from './pulse.ts';
import { SymbolClock } from './symbol-clock.ts';
import { logDensity, Trellis } from './trellis.ts';

const RADIANS_PER_BAUD = (2 * Math.PI) / TICKS_PER_SYMBOL;
/** The channel is first measured over this many symbols. */
const OPENING_SYMBOLS = 10;
/** Symbols over which AFC averages, at first and once settled. */
const AFC_SYMBOLS = { first: 16, settled: 40 };
const DRIFT_SYMBOLS = 200;
/** What one symbol may say for and against there being a signal. */
const EVIDENCE = { least: -1.5, most: 2.5 };
const RECENT_POWER_RATE = 1 / 5;
const LEVEL_RATE = 1 / 32;
const HISTORY_SYMBOLS = 128;
const SHOWN_SYMBOLS = 16;

/** Reads one signal from where it was sighted, and weighs the evidence that it is still there. */
export class Reader {
  readonly trellis: Trellis;
  readonly firstTick: number;
  /** The log of the odds that all since `firstTick` was BPSK and not noise. */
  evidence = 0;
  /** Where the evidence was greatest, which is where the signal was last surely heard. */
  peak = { evidence: 0, tick: 0, isCarrier: false, offsetBauds: 0, symbolSnr: 1 };
  readonly #clock: SymbolClock;
  readonly #reachRadians: number;
  readonly #history = new Float64Array(HISTORY_SYMBOLS);
  readonly #radians = new Float64Array(SHOWN_SYMBOLS + 1);
  #symbols = 0;
  #recentPower: number;
  #level: number;
  #driftRadians = 0;

  constructor(baseband: Baseband, sighting: Sighting, reachBauds: number, nowTick: number) {
    const { firstTick, offsetBauds } = sighting;
    const newClock = (): SymbolClock =>
      new SymbolClock(baseband, firstTick, offsetBauds * RADIANS_PER_BAUD);
    const { re, im, error } = openingOf(newClock(), nowTick);
    this.trellis = new Trellis(re, im, error);
    this.firstTick = firstTick;
    this.peak = { ...this.peak, tick: firstTick, offsetBauds };
    this.#clock = newClock();
    this.#reachRadians = reachBauds * RADIANS_PER_BAUD;
    this.#level = this.#recentPower = re * re + im * im + error;
    this.advance(nowTick);
  }

  get offsetBauds(): number {
    return this.#clock.radiansPerTick / RADIANS_PER_BAUD;
  }

  /** The middle of the last symbol read. */
  get tick(): number {
    return this.#clock.tick;
  }

  /** How far each of the last symbols turned from the one before, after AFC. */
  get turns(): number[] {
    const radians = this.#radians;
    return Array.from(radians.subarray(1), (next, at) => (next - radians[at]!) / (2 * Math.PI));
  }

  /** The evidence of the last symbols alone. */
  evidenceOver(symbols: number): number {
    const from = this.#symbols - Math.min(symbols, HISTORY_SYMBOLS - 1);
    return this.evidence - (from > 0 ? this.#history[from % HISTORY_SYMBOLS]! : 0);
  }

  advance(nowTick: number): void {
    while (this.#clock.take(nowTick)) {
      const { re, im, kept } = this.#clock;
      const { re: gainRe, im: gainIm, error } = this.trellis.best.gain;
      const power = re * re + im * im;
      const asNoise = Math.max(logDensity(power, this.#recentPower), logDensity(power, error));
      const told = this.trellis.hear(this.#clock) - asNoise;
      this.evidence += kept * kept * Math.max(EVIDENCE.least, Math.min(EVIDENCE.most, told));
      this.#history[++this.#symbols % HISTORY_SYMBOLS] = this.evidence;
      this.#recentPower += RECENT_POWER_RATE * (power + LEAST_POWER - this.#recentPower);
      this.#level += LEVEL_RATE * (power + LEAST_POWER - this.#level);
      this.#radians.copyWithin(0, 1)[SHOWN_SYMBOLS] = Math.atan2(im, re);
      this.#steer(gainRe, gainIm);
      if (this.evidence > this.peak.evidence) this.#notePeak();
    }
  }

  /** Follows the turning of the gain, whose sign is the data's and does not count. */
  #steer(beforeRe: number, beforeIm: number): void {
    const { re, im } = this.trellis.best.gain;
    const along = re * beforeRe + im * beforeIm;
    const across = (im * beforeRe - re * beforeIm) * Math.sign(along);
    const turn = across / Math.max(this.#level, Math.hypot(along, across)) / TICKS_PER_SYMBOL;
    const step = turn / Math.min(AFC_SYMBOLS.settled, AFC_SYMBOLS.first + this.#symbols / 2);
    this.#driftRadians += step / DRIFT_SYMBOLS;
    const radians = this.#clock.radiansPerTick + step + this.#driftRadians;
    if (Math.abs(radians) <= this.#reachRadians) this.#clock.radiansPerTick = radians;
    else this.#driftRadians = 0;
  }

  #notePeak(): void {
    const { gain, state } = this.trellis.best;
    const { peak } = this;
    peak.evidence = this.evidence;
    peak.tick = this.tick;
    peak.isCarrier = state.isCarrier;
    peak.offsetBauds = this.offsetBauds;
    peak.symbolSnr = Math.max(this.#level / gain.error - 1, 0.1);
  }
}

/** The gain, up to its sign, from the mean square of the first symbols; the noise, from what is left. */
function openingOf(clock: SymbolClock, nowTick: number): Record<'re' | 'im' | 'error', number> {
  let [squareRe, squareIm, power, count] = [0, 0, 0, 0];
  for (; count < OPENING_SYMBOLS && clock.take(nowTick); count++) {
    squareRe += clock.re ** 2 - clock.im ** 2;
    squareIm += 2 * clock.re * clock.im;
    power += clock.re ** 2 + clock.im ** 2;
  }
  const signal = Math.hypot(squareRe, squareIm) / Math.max(count, 1);
  const radians = Math.atan2(squareIm, squareRe) / 2;
  return {
    re: Math.sqrt(signal) * Math.cos(radians),
    im: Math.sqrt(signal) * Math.sin(radians),
    error: power / Math.max(count, 1) - 0.9 * signal + LEAST_POWER,
  };
}
