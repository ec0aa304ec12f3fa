import type { Countries } from '../callsign/countries.ts';
import type { Contest } from '../contest/contest.ts';
import { Rules } from '../contest/rules.ts';
import { ScoreSheet } from '../contest/score-sheet.ts';
import { byTime } from '../contest/scoring/qtcs.ts';
import { Queues } from '../contest/scoring/queues.ts';
import type { LogUpdate } from './change.ts';
import type { LogContents, Qso } from './qso.ts';

interface Timed {
  readonly id: string;
  readonly time: string;
}

/** A log in memory with its live score. The hub has the original and each page a copy. */
export class ScoredLog {
  #contents: LogContents;
  #rules: Rules;
  #sheet: ScoreSheet;
  /** Orders records of the same moment. It outlives a delete, so that undoing one restores the order. */
  readonly #arrivals = new Map<string, number>();
  readonly #byId = new Map<string, Qso>();
  readonly #byCall = new Queues<Qso>((a, b) => this.#compare(a, b) < 0);

  constructor(contents: LogContents, o: { contest: Contest; countries: Countries; nowMs: number }) {
    this.#contents = { ...contents, qsos: [], qtcs: [] };
    this.#store({ ...contents, deletedIds: [] });
    const year = this.#newestYear() ?? new Date(o.nowMs).getUTCFullYear();
    this.#rules = new Rules({ ...o, station: contents.station, year });
    this.#sheet = new ScoreSheet(this.#rules, this.qsos, contents.qtcs, this.#arrivals);
  }

  get contents(): LogContents {
    return this.#contents;
  }

  get qsos(): readonly Qso[] {
    return this.#contents.qsos;
  }

  get rules(): Rules {
    return this.#rules;
  }

  get sheet(): ScoreSheet {
    return this.#sheet;
  }

  find(id: string): Qso | undefined {
    return this.#byId.get(id);
  }

  /** Oldest first, X-QSOs included. */
  allWith(call: string): readonly Qso[] {
    return this.#byCall.all(call);
  }

  latestWith(call: string): Qso | undefined {
    return this.allWith(call).at(-1);
  }

  /** A QSO's place in `qsos`, or in any part of them that keeps their order; -1 if it has none. */
  indexOf(id: string, among = this.qsos): number {
    const qso = this.find(id);
    let [low, high] = [0, among.length];
    while (qso && low < high) {
      const middle = (low + high) >> 1;
      if (this.#compare(among[middle]!, qso) < 0) low = middle + 1;
      else high = middle;
    }
    return among[low]?.id === id ? low : -1;
  }

  update(update: LogUpdate): void {
    const { qsos, qtcs, deletedIds } = update;
    this.#store(update);
    const { contest, station, countries } = this.#rules;
    const year = this.#newestYear() ?? this.#rules.year;
    if (year !== this.#rules.year) {
      this.#rules = new Rules({ contest, station, countries, year });
      this.#sheet = new ScoreSheet(this.#rules, this.qsos, this.#contents.qtcs, this.#arrivals);
      return;
    }
    for (const qso of qsos) this.#sheet.put(qso);
    for (const qtc of qtcs) this.#sheet.putQtc(qtc);
    for (const id of deletedIds) {
      this.#sheet.remove(id);
      this.#sheet.removeQtc(id);
    }
  }

  #store({ qsos, qtcs, deletedIds }: LogUpdate): void {
    this.#contents = {
      ...this.#contents,
      qsos: this.#merged(this.qsos, qsos, deletedIds),
      qtcs: this.#merged(this.#contents.qtcs, qtcs, deletedIds),
    };
    for (const qso of qsos) {
      this.#forget(qso.id);
      this.#byId.set(qso.id, qso);
      this.#byCall.add(qso.call, qso);
    }
    for (const id of deletedIds) this.#forget(id);
  }

  #forget(id: string): void {
    const qso = this.#byId.get(id);
    if (qso) this.#byCall.remove(qso.call, qso);
    this.#byId.delete(id);
  }

  #merged<T extends Timed>(
    all: readonly T[],
    changed: readonly T[],
    gone: readonly string[],
  ): readonly T[] {
    if (changed.length + gone.length === 0) return all;
    const arrivals = this.#arrivals;
    const known = arrivals.size;
    for (const { id } of changed) if (!arrivals.has(id)) arrivals.set(id, arrivals.size);
    const allAreNew = gone.length === 0 && arrivals.size === known + changed.length;
    const inOrder = changed.every(
      ({ time }, index) => time >= ((changed[index - 1] ?? all.at(-1))?.time ?? ''),
    );
    if (allAreNew && inOrder) return all.concat(changed);
    const byId = new Map([...all, ...changed].map((record) => [record.id, record]));
    for (const id of gone) byId.delete(id);
    return [...byId.values()].sort((a, b) => this.#compare(a, b));
  }

  #compare(a: Timed, b: Timed): number {
    return byTime(a, b) || this.#arrivals.get(a.id)! - this.#arrivals.get(b.id)!;
  }

  /** The newest QSO picks the edition: a trial QSO in December must not fix January's rules. */
  #newestYear(): number | undefined {
    const newest = this.qsos.at(-1);
    return newest && Number(newest.time.slice(0, 4));
  }
}
