import type { Qso, Qtc } from '../../log/qso.ts';
import { HOUR_MS, MINUTE_MS, type Running } from '../calendar.ts';
import type { Rules } from '../rules.ts';

/** Steady operating up to the start is the mark of a slow clock. A test is shorter, or has a break after it. */
const SLOW_CLOCK = { qsos: 10, spanMs: 45 * MINUTE_MS, longestGapMs: 30 * MINUTE_MS };
export const MOST_CLOCK_ERROR_MS = 12 * HOUR_MS;
const LONGEST_SERIES_MS = 5 * MINUTE_MS;

type Timed = Pick<Qso, 'id' | 'time' | 'unclaimed'>;

interface Moment {
  readonly time: string;
  readonly timeMs: number;
  readonly running: Running | undefined;
}

/**
 * Which running of its contest a log is of: the one in which it has the most QSOs. Only that one's
 * QSOs count. A log with none inside any running is a dry run, and all of it counts.
 */
export class ContestTime {
  readonly #rules: Rules;
  /** By id. */
  readonly #outsideMs = new Map<string, number>();
  /** By the running's start. */
  readonly #tallies = new Map<number, { running: Running; qsos: number }>();
  #running: Running | undefined;
  #fromMs = 0;
  /** A big log has several QSOs in each minute. */
  #last: Moment | undefined;

  constructor(rules: Rules, qsos: readonly Timed[]) {
    this.#rules = rules;
    for (const qso of qsos) this.#count(qso, 1);
    this.#settle();
  }

  /** Undefined in a dry run. */
  get running(): Running | undefined {
    return this.#running;
  }

  excludes(time: string): boolean {
    if (!this.#running) return false;
    const { timeMs, running } = this.#momentOf(time);
    const { startMs } = this.#running;
    return timeMs < startMs ? timeMs < this.#fromMs : running?.startMs !== startMs;
  }

  /** A series is timed at its end, and counts if it can have begun within the contest. */
  excludesQtc({ time }: Pick<Qtc, 'time'>): boolean {
    const begun = new Date(Date.parse(time) - LONGEST_SERIES_MS).toISOString();
    return this.excludes(time) && this.excludes(begun);
  }

  /** Adds, replaces or removes a QSO. True if `excludes` may now say otherwise of the others. */
  change(old: Timed | undefined, qso?: Timed): boolean {
    const [startMs, fromMs] = [this.#running?.startMs, this.#fromMs];
    if (old) this.#count(old, -1);
    if (qso) this.#count(qso, 1);
    this.#settle();
    return this.#running?.startMs !== startMs || this.#fromMs !== fromMs;
  }

  #count({ id, time, unclaimed }: Timed, qsos: 1 | -1): void {
    if (unclaimed || this.#rules.edition.dates === undefined) return;
    const { timeMs, running } = this.#momentOf(time);
    const tally = running && this.#tallies.get(running.startMs);
    if (tally) tally.qsos += qsos;
    else if (running) this.#tallies.set(running.startMs, { running, qsos });
    else if (qsos > 0) this.#outsideMs.set(id, timeMs);
    else this.#outsideMs.delete(id);
  }

  #momentOf(time: string): Moment {
    if (this.#last?.time === time) return this.#last;
    const timeMs = Date.parse(time);
    return (this.#last = { time, timeMs, running: this.#rules.runningAt(timeMs) });
  }

  #settle(): void {
    const [most] = [...this.#tallies.values()].sort(
      (a, b) => b.qsos - a.qsos || a.running.startMs - b.running.startMs,
    );
    this.#running = most?.qsos ? most.running : undefined;
    this.#fromMs = this.#running ? this.#startByOurClock(this.#running.startMs) : 0;
  }

  #startByOurClock(startMs: number): number {
    const early = [...this.#outsideMs.values()]
      .filter((timeMs) => timeMs < startMs && timeMs >= startMs - MOST_CLOCK_ERROR_MS)
      .sort((a, b) => b - a);
    const gap = early.findIndex(
      (timeMs, index) => (early[index - 1] ?? startMs) - timeMs > SLOW_CLOCK.longestGapMs,
    );
    const steady = gap === -1 ? early : early.slice(0, gap);
    const firstMs = steady.at(-1) ?? startMs;
    const isSlowClock = steady.length >= SLOW_CLOCK.qsos && startMs - firstMs >= SLOW_CLOCK.spanMs;
    return isSlowClock ? firstMs : startMs;
  }
}
