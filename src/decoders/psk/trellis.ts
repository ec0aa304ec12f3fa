import { Collator, type Letter, type WeighedLetter } from '../letters.ts';
import { GainTracker } from './gain-tracker.ts';
import { ECHO, TICKS_PER_SYMBOL } from './pulse.ts';
import type { HeardSymbol } from './symbol-clock.ts';
import { FIRST_STATES, STATE_COUNT, type TextState } from './text-model.ts';

/** One reading of the signal so far, with its own idea of the channel. */
class Path {
  readonly gain = new GainTracker();
  state = FIRST_STATES[0]!;
  /** Log-likelihood, less that of the best path. */
  score = 0;
  last: Letter | undefined;
}

const MOST_PATHS = 20;
/** A path this far behind the best is given up. */
const BEAM = 13;
/** The noise is Student's t with this many degrees of freedom, so one wild symbol decides nothing. */
const TAILS = 12;
/** A path further behind than this adds too little doubt to be worth counting. */
const DOUBT_BEAM = 7;

const collator = new Collator(0);
/** Which path holds each state. Every trellis leaves it as it found it. */
const bestInto = new Int16Array(STATE_COUNT).fill(-1);

export function logDensity(miss: number, variance: number): number {
  return -Math.log(variance) - (TAILS + 1) * Math.log(1 + miss / (TAILS * variance));
}

/** A beam search through Varicode, in which each path tracks the channel for itself. */
export class Trellis {
  #paths = Array.from({ length: MOST_PATHS }, () => new Path());
  #spare = Array.from({ length: MOST_PATHS }, () => new Path());
  #count = FIRST_STATES.length;
  /** Branch `2 * path + bit`. */
  readonly #scores = new Float64Array(2 * MOST_PATHS);
  readonly #ranked = new Int16Array(2 * MOST_PATHS);

  constructor(gainRe: number, gainIm: number, error: number) {
    FIRST_STATES.forEach((state, index) => {
      this.#paths[index]!.state = state;
      this.#paths[index]!.score = state.isCarrier ? -2 : 0;
      this.#paths[index]!.gain.begin(gainRe, gainIm, error);
    });
  }

  get best(): { readonly gain: GainTracker; readonly state: TextState } {
    return this.#paths[0]!;
  }

  /** Takes one symbol. Returns the log of the density with which it was expected. */
  hear(symbol: HeardSymbol): number {
    const { re, im, kept } = symbol;
    const paths = this.#paths;
    const scores = this.#scores;
    let top = -Infinity;
    let oddsBefore = 0;
    for (let index = 0; index < this.#count; index++) {
      const { gain, state, score } = paths[index]!;
      oddsBefore += Math.exp(score);
      for (let bit = 0; bit < 2; bit++) {
        const expected = kept * (2 * bit - 1 + ECHO);
        const miss = (re - expected * gain.re) ** 2 + (im - expected * gain.im) ** 2;
        const next = score + state.steps[bit]!.logChance + logDensity(miss, gain.varianceOf(kept));
        scores[2 * index + bit] = next;
        top = Math.max(top, next);
      }
    }
    let odds = 0;
    for (let branch = 0; branch < 2 * this.#count; branch++) {
      scores[branch]! -= top;
      if (scores[branch]! > -BEAM) odds += Math.exp(scores[branch]!);
    }
    this.#extend(this.#rank(), symbol);
    return top + Math.log(odds / oddsBefore);
  }

  /** The best reading, back to `sinceTick`. Forgets the rest. */
  read(sinceTick: number): WeighedLetter[] {
    return collator.weigh(this.#paths[0]!, this.#paths.slice(1, this.#count), sinceTick);
  }

  /** Sorts the branches inside the beam, best first, and returns how many there are. */
  #rank(): number {
    const scores = this.#scores;
    const ranked = this.#ranked;
    let count = 0;
    for (let branch = 0; branch < 2 * this.#count; branch++) {
      if (scores[branch]! < -BEAM) continue;
      let at = count++;
      for (; at > 0 && scores[ranked[at - 1]!]! < scores[branch]!; at--)
        ranked[at] = ranked[at - 1]!;
      ranked[at] = branch;
    }
    return count;
  }

  #extend(branches: number, symbol: HeardSymbol): void {
    const { tick } = symbol;
    const next = this.#spare;
    let count = 0;
    for (let rank = 0; rank < branches; rank++) {
      const branch = this.#ranked[rank]!;
      const parent = this.#paths[branch >> 1]!;
      const score = this.#scores[branch]!;
      const { to, ends } = parent.state.steps[branch & 1]!;
      let { last } = parent;
      if (ends) {
        const startTick = tick - ends.bits * TICKS_PER_SYMBOL;
        last = { text: ends.text, startTick, endTick: tick, previous: last, doubt: 0 };
      }
      const winner = bestInto[to.id]!;
      if (winner >= 0) {
        if (score > -DOUBT_BEAM) collator.castDoubt(next[winner]!.last, last, Math.exp(score));
      } else if (count < MOST_PATHS) {
        bestInto[to.id] = count;
        const path = next[count++]!;
        path.gain.follow(parent.gain, 2 * (branch & 1) - 1, symbol);
        path.state = to;
        path.score = score;
        path.last = last;
      }
    }
    for (let index = 0; index < count; index++) bestInto[next[index]!.state.id] = -1;
    this.#spare = this.#paths;
    this.#paths = next;
    this.#count = count;
  }
}
