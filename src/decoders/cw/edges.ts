import type { Tone } from './tone.ts';

/** Edges are sought with a short look for fast code, and a long one for slow, weak code. */
const LOOK_TICKS = [6, 13];
export const EDGE_DELAY_TICKS = Math.max(...LOOK_TICKS) + 1;
/** In deviations of the noise: most edges offered are noise, so that few real ones are missed. */
const LEAST_STEP = 1;

/** Offers the moments at which the key may have gone down or come up. */
export class Edges {
  readonly #tone: Tone;
  readonly #looks = LOOK_TICKS.map((ticks) => ({ ticks, before: 0, at: 0 }));

  constructor(tone: Tone) {
    this.#tone = tone;
  }

  /** To be asked of every tick in turn. */
  at(tick: number): 'down' | 'up' | undefined {
    let edge: 'down' | 'up' | undefined;
    for (const look of this.#looks) {
      const { before, at } = look;
      const after = this.#tone.riseAt(tick + 1, look.ticks);
      if (at > LEAST_STEP && at > before && at >= after) edge ??= 'down';
      if (at < -LEAST_STEP && at < before && at <= after) edge ??= 'up';
      look.before = at;
      look.at = after;
    }
    return edge;
  }
}
