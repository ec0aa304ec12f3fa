import FFT from 'fft.js';
import { TICKS_PER_SECOND } from '../fist.ts';
import { type Gain, silentWave, smoothGain, type Wave } from './gain.ts';

export interface Band extends Wave {
  /** The share of the signal that is left where a crash was turned down. */
  readonly kept: Float32Array;
}

/** One of the carriers in an over. */
export interface Sender {
  readonly offsetHz: number;
  /** Of unit amplitude. */
  readonly carrier: Wave;
  /** The chance that his key is down. */
  readonly keys: Float32Array;
  /** His carrier times his gain. */
  readonly tone: Wave;
  power: number;
}

/** One sender at 0 Hz, with the others taken out. */
export interface Isolated {
  readonly heard: Wave;
  /** The inverse of the noise power. */
  readonly weights: Float32Array;
  readonly keys: Float32Array;
  readonly gain: Gain;
}

/** Fading spreads a carrier over about this much to each side. */
const LINE_HZ = 0.5;
const LEAST_APART_HZ = 1.2;
/** A carrier must stand this far above the median of the spectrum. */
const LEAST_PROMINENCE = 6;
const FLAT_HZ = 80;
/** The chance in each tick that a key moves. */
const FLIP = 0.04;
/** Edges, chirp and echoes leave this share of a sender's power unexplained. */
const MISFIT = 0.02;
/** More of another's, lest his remains be read as marks. */
const OTHERS_MISFIT = 0.05;
/** What nobody explains counts as noise, averaged over this many ticks each way. */
const LEFTOVER_TICKS = 25;
/** A doubt about another's key lasts for several ticks, so it does not average out as noise does. */
const DOUBT_TICKS = 4;
/** A mark that a crash has hidden must not count as a gap, so it gets noise of this many times the band's mean power. */
const CRASH_POWERS = 12;
/** The band's own noise is this much more than the power below which this share of the ticks lie. */
const FLOOR = { share: 0.1, bias: 1.25 };
const LEAST_POWER = 1e-14;

/** An over, as the sum of some keyed carriers that fade apart from each other, and noise. */
export class Mixture {
  readonly senders: Sender[] = [];
  /** The power of what nobody explains, around each tick. */
  readonly noise: Float32Array;
  readonly fadeRate: number;
  readonly #band: Band;
  /** Noise that stands for what a crash has hidden. */
  readonly #hidden: Float32Array;
  readonly #ticks: number;

  constructor(band: Band, fadeRate: number) {
    this.fadeRate = fadeRate;
    const power =
      band.re.reduce((sum, re, tick) => sum + re * re + band.im[tick]! ** 2, 0) / band.re.length;
    this.#hidden = band.kept.map((kept) => CRASH_POWERS * power * (1 - kept) ** 2);
    this.#band = band;
    this.#ticks = band.re.length;
    this.noise = new Float32Array(this.#ticks);
    this.measureNoise();
  }

  /** Adds the strongest carrier that is left, if there is one. */
  addSender(reachHz: number): boolean {
    const offsetHz = this.#strongestHz(reachHz);
    if (offsetHz === undefined) return false;
    const [carrier, ticks] = [silentWave(this.#ticks), this.#ticks];
    for (let tick = 0; tick < ticks; tick++) {
      carrier.re[tick] = Math.cos((2 * Math.PI * offsetHz * tick) / TICKS_PER_SECOND);
      carrier.im[tick] = Math.sin((2 * Math.PI * offsetHz * tick) / TICKS_PER_SECOND);
    }
    const power = this.noise.reduce((sum, each) => sum + each) / ticks;
    const keys = new Float32Array(ticks);
    this.senders.push({ offsetHz, carrier, keys, tone: silentWave(ticks), power });
    this.#beginAfresh();
    return true;
  }

  /** Fits his gain to his keys as they now stand. */
  follow(sender: Sender): Isolated {
    const { carrier, keys, tone } = sender;
    const heard = this.#without(sender);
    const weights = this.noise.slice();
    for (const other of this.senders) {
      for (let tick = 0; tick < this.#ticks; tick++) {
        const key = other.keys[tick]!;
        const share = other === sender ? MISFIT : key * (OTHERS_MISFIT + DOUBT_TICKS * (1 - key));
        weights[tick]! += share * (other.tone.re[tick]! ** 2 + other.tone.im[tick]! ** 2);
      }
    }
    const keyed = new Float32Array(this.#ticks);
    for (let tick = 0; tick < this.#ticks; tick++) {
      const re = heard.re[tick]!;
      heard.re[tick] = re * carrier.re[tick]! + heard.im[tick]! * carrier.im[tick]!;
      heard.im[tick] = heard.im[tick]! * carrier.re[tick]! - re * carrier.im[tick]!;
      weights[tick] = 1 / weights[tick]!;
      keyed[tick] = weights[tick]! * keys[tick]!;
    }
    const gain = smoothGain(heard, keyed, { power: sender.power, fadeRate: this.fadeRate });
    let [energy, downTicks] = [LEAST_POWER, 1];
    for (let tick = 0; tick < this.#ticks; tick++) {
      tone.re[tick] = gain.re[tick]! * carrier.re[tick]! - gain.im[tick]! * carrier.im[tick]!;
      tone.im[tick] = gain.re[tick]! * carrier.im[tick]! + gain.im[tick]! * carrier.re[tick]!;
      const power = gain.re[tick]! ** 2 + gain.im[tick]! ** 2;
      const counts = keys[tick]! * Math.min(1, power * weights[tick]!);
      energy += counts * power;
      downTicks += counts;
    }
    sender.power = Math.max(LEAST_POWER, energy / downTicks);
    return { heard, weights, keys, gain };
  }

  /** All keys at once, by the forward and backward passes over their combinations. It knows no Morse. */
  weighKeys(): void {
    const [ticks, { senders }] = [this.#ticks, this];
    const states = 2 ** senders.length;
    const fits = this.#fits(states);
    const forward = new Float32Array(ticks * states);
    const chances = new Float64Array(states).fill(1);
    for (let tick = 0; tick < ticks; tick++) {
      step(chances, fits, tick * states);
      for (let state = 0; state < states; state++) forward[tick * states + state] = chances[state]!;
    }
    for (const { keys } of senders) keys.fill(0);
    chances.fill(1);
    for (let tick = ticks - 1; tick >= 0; tick--) {
      step(chances, fits, tick * states);
      let total = 0;
      for (let state = 0, at = tick * states; state < states; state++, at++)
        total += forward[at] = (forward[at]! * chances[state]!) / fits[at]!;
      for (let state = 1; state < states; state++) {
        const chance = forward[tick * states + state]! / total;
        for (let who = 0; who < senders.length; who++)
          if (state & (1 << who)) senders[who]!.keys[tick]! += chance;
      }
    }
  }

  measureNoise(): void {
    const { re, im } = this.#without();
    const sums = new Float64Array(this.#ticks + 1);
    for (let tick = 0; tick < this.#ticks; tick++)
      sums[tick + 1] = sums[tick]! + re[tick]! ** 2 + im[tick]! ** 2;
    for (let tick = 0; tick < this.#ticks; tick++) {
      const from = Math.max(0, tick - LEFTOVER_TICKS);
      const to = Math.min(this.#ticks, tick + LEFTOVER_TICKS);
      this.noise[tick] =
        (sums[to]! - sums[from]!) / (to - from) + this.#hidden[tick]! + LEAST_POWER;
    }
  }

  /** The energy that nobody explains. */
  get leftover(): number {
    this.measureNoise();
    return this.noise.reduce((sum, power) => sum + power, 0);
  }

  /** What is left over beyond the band's own noise, against what the senders explain. */
  get unexplainedShare(): number {
    const left = this.leftover;
    const floor = FLOOR.bias * this.noise.toSorted()[Math.floor(FLOOR.share * this.#ticks)]!;
    const all = this.#band.re.reduce(
      (sum, re, tick) => sum + (re ** 2 + this.#band.im[tick]! ** 2),
      0,
    );
    return (left - floor * this.#ticks) / (all - left);
  }

  /** Those who were found first have taken what they could of the newcomer, and would never give it back. */
  #beginAfresh(): void {
    for (const { keys, tone } of this.senders) {
      keys.fill(1);
      tone.re.fill(0);
      tone.im.fill(0);
    }
    this.measureNoise();
    for (const sender of [...this.senders, ...this.senders]) this.follow(sender);
    // A key is down about half the time, so its tone is twice the mean.
    for (const { keys, tone } of this.senders) {
      keys.fill(0.5);
      for (const part of [tone.re, tone.im]) part.set(part.map((value) => 2 * value));
    }
  }

  /** For each tick, the likelihood of each combination of keys. */
  #fits(states: number): Float32Array {
    const fits = new Float32Array(this.#ticks * states);
    const [re, im] = [new Float64Array(states), new Float64Array(states)];
    for (let tick = 0; tick < this.#ticks; tick++) {
      re[0] = this.#band.re[tick]!;
      im[0] = this.#band.im[tick]!;
      let noise = this.noise[tick]!;
      for (let who = 0, bit = 1; bit < states; who++, bit *= 2) {
        const { tone } = this.senders[who]!;
        noise += MISFIT * (tone.re[tick]! ** 2 + tone.im[tick]! ** 2);
        for (let state = 0; state < bit; state++) {
          re[bit + state] = re[state]! - tone.re[tick]!;
          im[bit + state] = im[state]! - tone.im[tick]!;
        }
      }
      let least = Infinity;
      for (let state = 0; state < states; state++) {
        re[state] = (re[state]! ** 2 + im[state]! ** 2) / noise;
        least = Math.min(least, re[state]!);
      }
      for (let state = 0; state < states; state++)
        fits[tick * states + state] = Math.exp(Math.max(-20, least - re[state]!));
    }
    return fits;
  }

  /** The band, less every sender but this one. */
  #without(kept?: Sender): Wave {
    const [re, im] = [this.#band.re.slice(), this.#band.im.slice()];
    for (const sender of this.senders) {
      if (sender === kept) continue;
      const { keys, tone } = sender;
      for (let tick = 0; tick < this.#ticks; tick++) {
        re[tick]! -= keys[tick]! * tone.re[tick]!;
        im[tick]! -= keys[tick]! * tone.im[tick]!;
      }
    }
    return { re, im };
  }

  #strongestHz(reachHz: number): number | undefined {
    const { re, im } = this.#without();
    const size = 2 ** Math.ceil(Math.log2(Math.max(this.#ticks, 4 * TICKS_PER_SECOND)));
    const [padded, spectrum] = [new Float64Array(2 * size), new Float64Array(2 * size)];
    for (let tick = 0; tick < this.#ticks; tick++) {
      padded[2 * tick] = re[tick]!;
      padded[2 * tick + 1] = im[tick]!;
    }
    new FFT(size).transform(spectrum, padded);
    const binHz = TICKS_PER_SECOND / size;
    const [half, flat] = [Math.ceil((2 * LINE_HZ) / binHz), Math.floor(FLAT_HZ / binHz)];
    const powers = new Float64Array(2 * flat + 1);
    let best = { hz: 0, power: 0 };
    for (let bin = -flat; bin <= flat; bin++) {
      let power = 0;
      for (let near = 1 - half; near < half; near++) {
        const at = 2 * ((bin + near) & (size - 1));
        power += (half - Math.abs(near)) * (spectrum[at]! ** 2 + spectrum[at + 1]! ** 2);
      }
      powers[bin + flat] = power;
      const hz = bin * binHz;
      if (power <= best.power || Math.abs(hz) > reachHz) continue;
      if (this.senders.every(({ offsetHz }) => Math.abs(hz - offsetHz) >= LEAST_APART_HZ))
        best = { hz, power };
    }
    return best.power > LEAST_PROMINENCE * powers.sort()[flat]! ? best.hz : undefined;
  }
}

/** One tick on, either way: any key may move, and then the tick is heard. */
function step(chances: Float64Array, fits: Float32Array, at: number): void {
  const states = chances.length;
  for (let bit = 1; bit < states; bit *= 2) {
    for (let state = 0; state < states; state++) {
      if (state & bit) continue;
      const moved = FLIP * (chances[state]! - chances[state + bit]!);
      chances[state]! -= moved;
      chances[state + bit]! += moved;
    }
  }
  let total = 0;
  for (let state = 0; state < states; state++) total += chances[state]! *= fits[at + state]!;
  for (let state = 0; state < states; state++) chances[state]! /= total;
}
