import type { Box } from '../contest/exchange/box.ts';
import type { Copy, HeardLine } from './heard-line.ts';

/** A copy of a box's value, or with no `slot`, of a call or a courtesy. */
export interface Token {
  readonly copy: Copy;
  readonly slot?: number;
  /** What the word itself costs, as a log-probability. */
  readonly prior: number;
}

/** The odds of a word that means something against junk, before asking what it means. */
const WORD_ODDS = { rated: Math.log(100), unrated: Math.log(15) };

/** Before any value: nothing has been understood yet, or a call or a courtesy has. */
const [COLD, GREETED] = [0, 1];
const FIRST_SLOT = 2;

const NEXT = 0.6;
const AGAIN = { report: 0.15, value: 0.35, whole: 0.2 };
/** A fill begins with no report, and noise prints short words. */
const BARE = { cold: 0.003, greeted: 0.05 };
const OUT_OF_ORDER = 0.01;

/** The orders in which an exchange is sent: `599 05 05 MA MA`, `599 05 MA 05 MA`, a bare fill. */
export class ExchangeGrammar {
  /** From each state to each slot, as a log-probability. */
  readonly #steps: number[][];

  /** The boxes in the order that they go on the air. */
  constructor(boxes: readonly Box[]) {
    const follows = (from: number, to: number): boolean =>
      to > from && boxes.slice(from + 1, to).every((box) => box.optional);
    const firstValue = boxes.findIndex((box) => !box.isReport);
    const chanceOf = (state: number, to: number): number => {
      const from = state - FIRST_SLOT;
      if (state === GREETED) return follows(-1, to) ? NEXT : BARE.greeted;
      if (state === COLD && follows(-1, to)) return boxes[to]!.isReport ? NEXT : BARE.greeted;
      if (state === COLD) return BARE.cold;
      if (from === to) return boxes[to]!.isReport ? AGAIN.report : AGAIN.value;
      if (follows(from, to)) return NEXT;
      return follows(from, boxes.length) && to <= firstValue ? AGAIN.whole : OUT_OF_ORDER;
    };
    this.#steps = Array.from({ length: FIRST_SLOT + boxes.length }, (_, state) =>
      boxes.map((_box, to) => Math.log(chanceOf(state, to))),
    );
  }

  /** The log-likelihood of the best way to read the lines with these tokens, against all junk. */
  scoreOf(tokens: readonly Token[]): number {
    const byLine = new Map<HeardLine, Token[]>();
    for (const token of tokens.toSorted((a, b) => a.copy.end - b.copy.end)) {
      const { line } = token.copy;
      byLine.set(line, [...(byLine.get(line) ?? []), token]);
    }
    return [...byLine.values()].reduce((sum, inLine) => sum + this.#scoreLine(inLine), 0);
  }

  #scoreLine(tokens: readonly Token[]): number {
    const reached = [{ end: 0, scores: this.#steps.map((_, at) => (at === COLD ? 0 : -Infinity)) }];
    for (const { copy, slot, prior } of tokens) {
      const before = reached.findLast(({ end }) => end <= copy.start)!.scores;
      const scores = [...reached.at(-1)!.scores];
      const gain = copy.gain + prior + (copy.line.rated ? WORD_ODDS.rated : WORD_ODDS.unrated);
      for (const [state, score] of before.entries()) {
        const to = slot === undefined ? Math.max(state, GREETED) : FIRST_SLOT + slot;
        const step = slot === undefined ? 0 : this.#steps[state]![slot]!;
        scores[to] = Math.max(scores[to]!, score + step + gain);
      }
      reached.push({ end: copy.end, scores });
    }
    return Math.max(...reached.at(-1)!.scores);
  }
}
