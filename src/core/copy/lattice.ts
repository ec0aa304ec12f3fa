/** One step of a possible reading: a character, a space, or with no text, the gap between two letters. */
export interface Arc {
  /** Nodes are numbered in the order of time. */
  readonly from: number;
  readonly to: number;
  readonly text: string;
  /** A log-likelihood. */
  readonly score: number;
}

export interface WeighedArc extends Arc {
  /** How far the best reading that takes it is behind the best of all. */
  readonly behind: number;
}

/** A word, at one place. */
export interface Finding {
  readonly letters: readonly Arc[];
  /** As of an arc. */
  readonly behind: number;
}

interface Way {
  readonly score: number;
  readonly letters: readonly Arc[];
}

/** In a long fade any word could have been sent, and none is worth naming. */
const MOST_BEGINNINGS = 40;

function keepBest(ways: Map<number, Way>, node: number, way: Way): void {
  if (way.score > (ways.get(node)?.score ?? -Infinity)) ways.set(node, way);
}

/** All the likely readings of one sender. Each leads from the first node to the last, and begins and ends with a space. */
export class Lattice {
  /** In the order of their starts. */
  readonly arcs: readonly WeighedArc[];
  readonly best: readonly Arc[];
  readonly score: number;
  /** By node, the best score from the start, and to the end. */
  readonly #before: ReadonlyMap<number, number>;
  readonly #after: ReadonlyMap<number, number>;
  #byText: Map<string, Arc[]> | undefined;

  constructor(arcs: readonly Arc[]) {
    const [first, last] = [
      arcs[0]?.from ?? 0,
      arcs.reduce((most, { to }) => Math.max(most, to), 0),
    ];
    const [before, after] = [new Map([[first, 0]]), new Map([[last, 0]])];
    const onward = new Map<number, Arc>();
    for (const { from, to, score } of arcs) {
      const reached = (before.get(from) ?? -Infinity) + score;
      if (reached > (before.get(to) ?? -Infinity)) before.set(to, reached);
    }
    for (const arc of arcs.toReversed()) {
      const reached = (after.get(arc.to) ?? -Infinity) + arc.score;
      if (reached <= (after.get(arc.from) ?? -Infinity)) continue;
      after.set(arc.from, reached);
      onward.set(arc.from, arc);
    }
    const best = [];
    for (let arc = onward.get(first); arc; arc = onward.get(arc.to)) best.push(arc);
    [this.#before, this.#after] = [before, after];
    this.best = best;
    this.score = after.get(first) ?? -Infinity;
    this.arcs = arcs
      .map(({ from, to, text, score }) => ({
        from,
        to,
        text,
        score,
        behind: this.score - (before.get(from) ?? -Infinity) - score - (after.get(to) ?? -Infinity),
      }))
      .filter(({ behind }) => behind < Infinity);
  }

  /** Of the best reading, without its first space. */
  get text(): string {
    return this.best
      .map(({ text }) => text)
      .join('')
      .slice(1);
  }

  /** Every place where this may have been sent as a whole word. `formsOf` gives the ways to send a character, each with the log of its chance. */
  find(
    word: string,
    formsOf = (character: string): readonly (readonly [string, number])[] => [[character, 0]],
  ): Finding[] {
    let reached = new Map<number, Way>();
    for (const { from, to, score } of this.#withText(' '))
      keepBest(reached, to, { score: this.#before.get(from)! + score, letters: [] });
    for (const [index, character] of Array.from(word).entries()) {
      if (index > 0) reached = this.#step(reached, [['', 0]]);
      reached = this.#step(reached, formsOf(character));
    }
    const ended = new Map<number, Way>();
    for (const { from, to, score } of reached.size > 0 ? this.#withText(' ') : []) {
      const way = reached.get(from);
      if (way) keepBest(ended, from, { ...way, score: way.score + score + this.#after.get(to)! });
    }
    return Array.from(ended.values(), ({ score, letters }) => ({
      letters,
      behind: this.score - score,
    }));
  }

  #step(
    reached: ReadonlyMap<number, Way>,
    forms: readonly (readonly [string, number])[],
  ): Map<number, Way> {
    const next = new Map<number, Way>();
    for (const [text, chance] of reached.size > 0 ? forms : []) {
      for (const arc of this.#withText(text)) {
        const way = reached.get(arc.from);
        if (!way) continue;
        const letters = text ? [...way.letters, arc] : way.letters;
        keepBest(next, arc.to, { score: way.score + arc.score + chance, letters });
      }
    }
    return next;
  }

  #withText(text: string): readonly Arc[] {
    if (!this.#byText) {
      this.#byText = new Map();
      for (const arc of this.arcs) {
        if (!this.#byText.has(arc.text)) this.#byText.set(arc.text, []);
        this.#byText.get(arc.text)!.push(arc);
      }
    }
    return this.#byText.get(text) ?? [];
  }

  /** The likeliest words of any reading that are spelt with these characters, the best first. */
  words(spelling: RegExp, mostBehind: number): string[] {
    const open = new Map<number, Map<string, number>>();
    const words = new Map<string, number>();
    for (const { from, to, text, score, behind } of this.arcs) {
      if (behind > mostBehind || (text.trim() && !spelling.test(text))) continue;
      const there = open.get(to) ?? new Map<string, number>();
      open.set(to, there);
      if (text === ' ')
        there.set('', Math.max(this.#before.get(from)! + score, there.get('') ?? -Infinity));
      for (const [begun, sofar] of open.get(from) ?? []) {
        const lag = this.score - sofar - score - this.#after.get(to)!;
        if (lag > mostBehind) continue;
        if (text === ' ') words.set(begun, Math.min(lag, words.get(begun) ?? Infinity));
        else if (there.size < MOST_BEGINNINGS || lag < 1)
          there.set(begun + text, Math.max(sofar + score, there.get(begun + text) ?? -Infinity));
      }
    }
    words.delete('');
    return [...words].sort(([, a], [, b]) => a - b).map(([word]) => word);
  }
}
