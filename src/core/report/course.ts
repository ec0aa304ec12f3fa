import { DAY_MS, HOUR_MS, MINUTE_MS, type Period } from '../contest/calendar.ts';
import { sheetOf } from '../contest/parties/joint-sheet.ts';
import type { Rules } from '../contest/rules.ts';
import type { ScoreSheet } from '../contest/score-sheet.ts';
import { minuteOf } from '../contest/scoring/time-limits.ts';
import { isLeftOut } from '../formats/cabrillo/robot-check.ts';
import { BANDS } from '../log/band.ts';
import { byTime, type LogContents, type Qso } from '../log/qso.ts';

const MOST_ROWS = 96;
const LONGER_ROWS_MS = [HOUR_MS, 6 * HOUR_MS, DAY_MS, 7 * DAY_MS, 28 * DAY_MS];
const SCORE_SAMPLES = 288;

export const timeOf = (qso: Qso): number => minuteOf(qso) * MINUTE_MS;

export interface Slot extends Period {
  readonly qsos: readonly Qso[];
}

/** How a contest went, from its start to its end. */
export class Course {
  readonly log: LogContents;
  readonly rules: Rules;
  readonly sheet: ScoreSheet;
  /** Those that the Cabrillo file claims, dupes too. Oldest first. */
  readonly qsos: readonly Qso[];
  /** The lowest first. */
  readonly bands: readonly string[];
  /** When the contest began. Two logs are laid over each other from here. */
  readonly zeroMs: number;
  /** Whole rows that hold the running and all of `qsos`. */
  readonly span: Period;
  /** An hour, unless the log runs over many days. */
  readonly rowMs: number;

  constructor(log: LogContents, rules: Rules, nowMs: number) {
    this.log = log;
    this.rules = rules;
    const sheet = (this.sheet = sheetOf(rules, log.qsos, log.qtcs));
    this.qsos = log.qsos
      .filter((qso) => !qso.unclaimed && !isLeftOut(qso, rules, sheet))
      .sort(byTime);
    const order = (band: string): number => BANDS.findIndex(({ name }) => name === band);
    this.bands = [...new Set(this.qsos.map(({ band }) => band))].sort(
      (a, b) => order(a) - order(b),
    );
    const [firstMs = nowMs, lastMs = nowMs] = [this.qsos[0], this.qsos.at(-1)].map(
      (qso) => qso && timeOf(qso),
    );
    const { startMs = firstMs, endMs = lastMs } = sheet.running ?? {};
    const [fromMs, toMs] = [Math.min(startMs, firstMs), Math.max(endMs, lastMs + MINUTE_MS)];
    const leastRowMs = (toMs - fromMs) / MOST_ROWS;
    const rowMs = (this.rowMs =
      LONGER_ROWS_MS.find((ms) => ms >= leastRowMs) ?? Math.ceil(leastRowMs / DAY_MS) * DAY_MS);
    this.span = {
      startMs: Math.floor(fromMs / rowMs) * rowMs,
      endMs: Math.ceil(toMs / rowMs) * rowMs,
    };
    this.zeroMs = sheet.running?.startMs ?? this.span.startMs;
  }

  /** Of any span, which need not be this log's own. */
  slots(slotMs: number, { startMs, endMs } = this.span): Slot[] {
    const slots = Array.from({ length: Math.ceil((endMs - startMs) / slotMs) }, (_, index) => ({
      startMs: startMs + index * slotMs,
      endMs: startMs + (index + 1) * slotMs,
      qsos: [] as Qso[],
    }));
    for (const qso of this.qsos)
      slots[Math.floor((timeOf(qso) - startMs) / slotMs)]?.qsos.push(qso);
    return slots;
  }

  /** The slots of `other`, holding what this log had at the same time of its own contest. */
  slotsAlong(other: Course, slotMs: number): Slot[] {
    const shiftMs = this.zeroMs - other.zeroMs;
    const { startMs, endMs } = other.span;
    return this.slots(slotMs, { startMs: startMs + shiftMs, endMs: endMs + shiftMs });
  }

  /** The score as it stood at even steps, by scoring the log again as it grew. */
  scores(): { timeMs: number; score: number }[] {
    const { startMs, endMs } = this.span;
    const stepMs = Math.ceil((endMs - startMs) / SCORE_SAMPLES / MINUTE_MS) * MINUTE_MS;
    const sheet = sheetOf(this.rules);
    const qtcs = this.log.qtcs.toSorted(byTime).reverse();
    const steps = this.slots(stepMs).map((slot, index, all) => {
      for (const qso of slot.qsos) sheet.put(qso);
      // A series that began in time may end after the contest.
      const untilMs = index === all.length - 1 ? Infinity : slot.endMs;
      while (Date.parse(qtcs.at(-1)?.time ?? '') < untilMs) sheet.putQtc(qtcs.pop()!);
      return { timeMs: Math.min(endMs, slot.endMs), score: sheet.totals().score };
    });
    return [{ timeMs: startMs, score: 0 }, ...steps];
  }

  /** Each run of empty minutes between two QSOs that is long enough to be off-time. */
  breaks(leastMinutes: number): Period[] {
    // An X-QSO scores nothing, but the station was on the air for it.
    const timesMs = this.log.qsos
      .filter(({ time }) => !this.sheet.isOutOfTime(time))
      .map(timeOf)
      .sort((a, b) => a - b);
    return timesMs
      .slice(1)
      .map((endMs, index) => ({ startMs: timesMs[index]! + MINUTE_MS, endMs }))
      .filter(({ startMs, endMs }) => endMs - startMs >= leastMinutes * MINUTE_MS);
  }

  pointsOf(qsos: readonly Qso[]): number {
    return qsos.reduce((sum, { id }) => sum + (this.sheet.scoreOf(id)?.points ?? 0), 0);
  }

  newMultsOf(qsos: readonly Qso[]): number {
    return qsos.reduce((sum, { id }) => sum + (this.sheet.scoreOf(id)?.mults.length ?? 0), 0);
  }
}

/** The most QSOs in any 60 minutes, and when those began. `qsos` are oldest first. */
export function bestHourOf(qsos: readonly Qso[]): { count: number; startMs: number } {
  let [best, first] = [{ count: 0, startMs: 0 }, 0];
  for (const [last, qso] of qsos.entries()) {
    while (timeOf(qso) - timeOf(qsos[first]!) >= HOUR_MS) first++;
    if (last - first >= best.count)
      best = { count: last - first + 1, startMs: timeOf(qsos[first]!) };
  }
  return best;
}
