import type { Arc } from '../../../core/copy/lattice.ts';
import { DAH, DIT, type Element, INNER_GAP, LETTER_GAP, WORD_GAP } from '../fist.ts';
import { chanceOfEnd, chanceOfMark, codeWith, LOG_CHANCE, NO_MARKS, signOf } from './codes.ts';
import { KnownGain, type Sums } from './known-gain.ts';
import type { Keyed, Rhythm } from './rhythm.ts';
import { START_COST } from './trellis.ts';

/** Edges are tried this many ticks apart, so a length may be this far out at no cost. */
const [STEP, SLACK_TICKS] = [2, 0.5];
/** A reading is given up this far behind the best so far, or the best at the same edge. A letter is kept this far behind the best of all. */
const BEAM = { search: 26, edge: 16, lattice: 15 };
const MOST_AT_AN_EDGE = 16;
/** No length is tried that fits his rhythm worse. */
const WORST_FIT = -5.5;
/** A mark is free to choose its edges, and so finds a little evidence in any noise. */
const MARK_COST = 0.3;
/** Neighbouring ticks share some of their noise. */
const TRUST = 0.85;
/** The gain is taken to be steady through a dit, or through each of this many parts of a dah. */
const DAH_PARTS = 3;
const LONGEST_GAP_DITS = 10;

/** One way to read the over as far as some edge. */
interface Reading {
  readonly score: number;
  /** Of the letter so far. */
  readonly code: number;
  /** The tick and the score at which that letter began. */
  readonly start: number;
  readonly startScore: number;
  readonly gain: KnownGain;
  readonly last: Mark | undefined;
}

interface Mark {
  readonly keyed: Keyed;
  readonly before: Mark | undefined;
}

interface Length {
  readonly element: Element;
  readonly ticks: number;
  readonly score: number;
}

const UNKNOWN = new KnownGain();
const SILENCE: Reading = {
  score: 0,
  code: NO_MARKS,
  start: 0,
  startScore: 0,
  gain: UNKNOWN,
  last: undefined,
};

/** For each tick ahead, the best reading of each code whose key moves there. */
class Waiting {
  readonly #byTick = new Map<number, Reading[]>();

  wants(tick: number, code: number, score: number): boolean {
    for (const other of this.#byTick.get(tick) ?? [])
      if (other.code === code) return score > other.score;
    return true;
  }

  put(tick: number, reading: Reading): void {
    const there = this.#byTick.get(tick);
    if (!there) return void this.#byTick.set(tick, [reading]);
    const at = there.findIndex(({ code }) => code === reading.code);
    there[at < 0 ? there.length : at] = reading;
  }

  /** Those that are worth following. */
  take(tick: number, floor: number): Reading[] {
    const all = this.#byTick.get(tick)?.sort((a, b) => b.score - a.score) ?? [];
    this.#byTick.delete(tick);
    const least = Math.max(floor, (all[0]?.score ?? 0) - BEAM.edge);
    return all.filter(({ score }, at) => score > least && at < MOST_AT_AN_EDGE);
  }
}

/**
 * A beam search through Morse in which each reading follows the gain by its own marks.
 * `Trellis` weighs all by one gain, which was fitted to its first guess, and so stays lost where that guess lost him in a fade.
 */
export class CloseReading {
  readonly #sums: Sums;
  readonly #ticks: number;
  readonly #longestGap: number;
  readonly #marks: readonly Length[];
  readonly #innerGaps: readonly Length[];
  readonly #outerGaps: readonly Length[];
  readonly #ups = new Waiting();
  readonly #downs = new Waiting();
  /** By tick, the best reading that ends a letter there, and the letters that begin there. */
  readonly #ended: (Reading | undefined)[];
  readonly #letters: (Arc[] | undefined)[];
  /** By tick, the best score with which a letter may begin there. */
  readonly #begun: Float64Array;
  #best = SILENCE;
  #floor = -START_COST - BEAM.search;

  constructor(sums: Sums, rhythm: Rhythm) {
    this.#sums = sums;
    this.#ticks = sums.weight.length - 1;
    this.#longestGap = STEP * Math.ceil((LONGEST_GAP_DITS * rhythm.ditTicks) / STEP);
    this.#marks = [...lengthsOf(DIT, rhythm, -MARK_COST), ...lengthsOf(DAH, rhythm, -MARK_COST)];
    this.#innerGaps = lengthsOf(INNER_GAP, rhythm, 0);
    this.#outerGaps = [
      ...lengthsOf(LETTER_GAP, rhythm, LOG_CHANCE.letterGap),
      ...lengthsOf(WORD_GAP, rhythm, LOG_CHANCE.wordGap),
    ];
    this.#ended = Array.from({ length: this.#ticks + 1 });
    this.#letters = Array.from({ length: this.#ticks + 1 });
    this.#begun = new Float64Array(this.#ticks + 1);
    this.#search();
  }

  /** The log-odds of the best reading against silence. */
  get best(): number {
    return this.#best.score;
  }

  get marks(): Keyed[] {
    const marks: Keyed[] = [];
    for (let mark = this.#best.last; mark; mark = mark.before) marks.unshift(mark.keyed);
    return marks;
  }

  #search(): void {
    let rested = SILENCE;
    for (let tick = 0; tick <= this.#ticks; tick += STEP) {
      for (const reading of this.#ups.take(tick, this.#floor)) this.#keyUp(reading, tick);
      const paused = this.#ended[tick - this.#longestGap];
      // After a pause it may be another over, by another path.
      if (paused && paused.score > rested.score) rested = { ...paused, gain: UNKNOWN };
      this.#beginLetter(rested, tick);
      for (const reading of this.#downs.take(tick, this.#floor)) this.#keyDown(reading, tick);
    }
  }

  #keyUp(reading: Reading, tick: number): void {
    const { code, start, startScore, gain, last } = reading;
    for (const gap of this.#innerGaps) {
      const score = reading.score + gap.score;
      if (score > this.#floor && this.#downs.wants(tick + gap.ticks, code, score))
        this.#downs.put(tick + gap.ticks, { score, code, start, startScore, gain, last });
    }
    const { text } = signOf(code);
    const score = reading.score + chanceOfEnd(code);
    if (score < this.#floor) return;
    (this.#letters[start] ??= []).push({
      from: 2 * start + 1,
      to: 2 * tick,
      text,
      score: score - startScore,
    });
    if (score <= (this.#ended[tick]?.score ?? -Infinity)) return;
    const ended = (this.#ended[tick] = { score, code, start, startScore, gain, last });
    if (score <= this.#best.score) return;
    this.#best = ended;
    this.#floor = score - BEAM.search;
  }

  /** Only the best reading goes on into a new letter. The others meet it again in the lattice. */
  #beginLetter(rested: Reading, tick: number): void {
    let [before, score] = [rested, rested.score - START_COST];
    for (const gap of this.#outerGaps) {
      const ended = tick > gap.ticks ? this.#ended[tick - gap.ticks] : undefined;
      if (ended && ended.score + gap.score > score)
        [before, score] = [ended, ended.score + gap.score];
    }
    const { gain, last } = before;
    this.#begun[tick] = score;
    this.#downs.put(tick, { score, code: NO_MARKS, start: tick, startScore: score, gain, last });
  }

  #keyDown(reading: Reading, tick: number): void {
    const { start, startScore } = reading;
    let gain = new KnownGain();
    for (const { element, ticks, score: fit } of this.#marks) {
      const end = tick + ticks;
      if (end > this.#ticks) continue;
      const parts = element === DAH ? DAH_PARTS : 1;
      let score = reading.score + fit + chanceOfMark(reading.code, element);
      for (let part = 0, from = tick; part < parts; part++) {
        const to = tick + Math.round((ticks * (part + 1)) / parts);
        score += TRUST * gain.hear(part === 0 ? reading.gain : gain, this.#sums, from, to);
        from = to;
      }
      const code = codeWith(reading.code, element);
      if (score < this.#floor || !this.#ups.wants(end, code, score)) continue;
      const last: Mark = { keyed: [tick, end], before: reading.last };
      this.#ups.put(end, { score, code, start, startScore, gain, last });
      gain = new KnownGain();
    }
  }

  /** By tick, the best score from the end of a letter there to the end of the over, and from the start of one. */
  #onward(): { fromUp: Float64Array; fromDown: Float64Array } {
    const scores = (): Float64Array => new Float64Array(this.#ticks + 1).fill(-Infinity);
    const [fromUp, fromDown] = [scores(), scores()];
    for (let tick = this.#ticks - (this.#ticks % STEP), rested = 0; tick >= 0; tick -= STEP) {
      for (const { to, score } of this.#letters[tick] ?? [])
        fromDown[tick] = Math.max(fromDown[tick]!, score + fromUp[to / 2]!);
      rested = Math.max(rested, (fromDown[tick + this.#longestGap] ?? -Infinity) - START_COST);
      fromUp[tick] = rested;
      for (const { ticks, score } of this.#outerGaps)
        fromUp[tick] = Math.max(fromUp[tick]!, score + (fromDown[tick + ticks] ?? -Infinity));
    }
    return { fromUp, fromDown };
  }

  /** Every letter and gap of the likely readings, with nodes as in `arcsOf`. */
  get arcs(): Arc[] {
    const least = this.best - BEAM.lattice;
    const { fromUp, fromDown } = this.#onward();
    const downs = [...fromDown.keys()].filter(
      (tick) => this.#begun[tick]! + fromDown[tick]! > least,
    );
    const arcs: Arc[] = [];
    for (const down of downs) {
      if (fromDown[down]! - START_COST > least)
        arcs.push({ from: -1, to: 2 * down + 1, text: ' ', score: -START_COST });
      for (const arc of this.#letters[down]!)
        if (this.#begun[down]! + arc.score + fromUp[arc.to / 2]! > least) arcs.push(arc);
    }
    for (const [up, ended] of this.#ended.entries()) {
      if (!ended || ended.score + fromUp[up]! <= least) continue;
      const offer = (down: number, text: string, score: number): void => {
        if (ended.score + score + (fromDown[down] ?? -Infinity) > least)
          arcs.push({ from: 2 * up, to: 2 * down + 1, text, score });
      };
      if (ended.score > least)
        arcs.push({ from: 2 * up, to: 2 * this.#ticks + 2, text: ' ', score: 0 });
      for (const { element, ticks, score } of this.#outerGaps)
        offer(up + ticks, element === WORD_GAP ? ' ' : '', score);
      for (const down of downs) if (down >= up + this.#longestGap) offer(down, ' ', -START_COST);
    }
    return arcs.sort((a, b) => a.from - b.from);
  }
}

/** `chance` is added to the score of each. */
function lengthsOf(element: Element, rhythm: Rhythm, chance: number): Length[] {
  const [wanted, lengths]: [number, Length[]] = [rhythm.ticksOf(element), []];
  for (let ticks = STEP; ticks < LONGEST_GAP_DITS * rhythm.ditTicks + STEP; ticks += STEP) {
    const fit = rhythm.fit(
      element,
      Math.max(ticks - SLACK_TICKS, Math.min(wanted, ticks + SLACK_TICKS)),
    );
    if (fit > WORST_FIT) lengths.push({ element, ticks, score: fit + chance });
  }
  return lengths;
}
