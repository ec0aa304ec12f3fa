import type { CopiedCharacter, CopyEvent } from '../core/copy/copy-event.ts';

export interface Heard {
  readonly text: string;
  readonly startSeconds: number;
  readonly endSeconds: number;
  readonly hz: number;
  readonly confidence: number;
}

/** A character is printed again when our confidence in it has moved this far. */
const SAME_CONFIDENCE = 0.15;
const SAME_SECONDS = 0.2;

const isSame = (printed: CopiedCharacter, wanted: CopiedCharacter | undefined): boolean =>
  printed.text === wanted?.text &&
  Math.abs(printed.atSeconds - wanted.atSeconds) < SAME_SECONDS &&
  Math.abs(printed.confidence! - wanted.confidence!) < SAME_CONFIDENCE;

/** Turns an opinion that may change into characters and take-backs. */
export class Reviser {
  #settledSeconds = -Infinity;
  /** Printed, and not yet final. */
  #open: CopiedCharacter[] = [];

  /**
   * `opinion` is all that we now think was sent lately; what is already final is ignored.
   * What ends by `finalSeconds` becomes final.
   */
  revise(opinion: readonly Heard[], finalSeconds: number): CopyEvent[] {
    const wanted = opinion
      .filter((heard) => (heard.startSeconds + heard.endSeconds) / 2 > this.#settledSeconds)
      .map(({ text, startSeconds, endSeconds, hz, confidence }): CopiedCharacter => {
        const seconds = endSeconds - startSeconds;
        return { kind: 'character', text, atSeconds: endSeconds, seconds, hz, confidence };
      });
    const open = this.#open;
    let same = 0;
    while (same < open.length && isSame(open[same]!, wanted[same])) same++;
    const events: CopyEvent[] = wanted.slice(same);
    if (same < open.length) events.unshift({ kind: 'takeBack', count: open.length - same });
    const finalCount = wanted.findLastIndex(({ atSeconds }) => atSeconds <= finalSeconds) + 1;
    this.#settledSeconds = wanted[finalCount - 1]?.atSeconds ?? this.#settledSeconds;
    this.#open = [...open.slice(0, same), ...wanted.slice(same)].slice(finalCount);
    return events;
  }
}
