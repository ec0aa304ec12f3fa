import { roundAt } from '../contest/calendar.ts';
import type { Rules } from '../contest/rules.ts';
import { MOST_CLOCK_ERROR_MS } from '../contest/scoring/contest-time.ts';
import type { Qso, SerialStart } from './qso.ts';

type Moment = Pick<Qso, 'band' | 'time' | 'station'>;

/** One series of serials, or one for each band, round or station. */
export function seriesOf(rules: Rules, { band, time, station = '' }: Moment): string {
  const { edition } = rules;
  const chosen = rules.station.serials;
  const round = edition.serialPer === 'round' ? String(roundAt(edition, Date.parse(time))) : '';
  if (chosen === 'station') return `${round}@${station}`;
  return (chosen ?? edition.serialPer) === 'band' ? `${round} ${band}` : round;
}

interface Sent {
  readonly id: string;
  readonly series: string;
  readonly serial: number;
  readonly time: string;
}

/** The serials that have been on the air. */
export class Serials {
  readonly #rules: Rules;
  readonly #byId = new Map<string, Sent>();
  /** Asked for at every key. */
  readonly #highest = new Map<string, number>();

  constructor(rules: Rules, everSent: readonly Qso[]) {
    this.#rules = rules;
    this.update(everSent);
  }

  /** `neverSent` are QSOs that were taken back. A QSO that was merely deleted keeps its number. */
  update(qsos: readonly Qso[], neverSent: readonly string[] = []): void {
    for (const id of neverSent) this.#byId.delete(id);
    for (const qso of qsos) {
      const { id, time } = qso;
      const serial = this.#rules.serialOf(qso.sent);
      if (serial) this.#byId.set(id, { id, time, serial, series: seriesOf(this.#rules, qso) });
      else this.#byId.delete(id);
    }
    this.#highest.clear();
  }

  /** Once the contest is on, it does not go on from the test QSOs of the days before. */
  highest(series: string, timeMs: number): number {
    const running = this.#rules.runningAt(timeMs);
    const since = running ? new Date(running.startMs - MOST_CLOCK_ERROR_MS).toISOString() : '';
    const known = this.#highest.get(since + series);
    if (known !== undefined) return known;
    const start = this.#rules.station.serialStarts?.[series];
    const ignored = new Set(start?.ignoredIds);
    let highest = (start?.next ?? this.#rules.firstSerial) - 1;
    for (const { id, serial, time } of this.#sentIn(series))
      if (serial > highest && time >= since && !ignored.has(id)) highest = serial;
    this.#highest.set(since + series, highest);
    return highest;
  }

  has(series: string, serial: number): boolean {
    return this.#sentIn(series).some((one) => one.serial === serial);
  }

  startAt(series: string, next: number): SerialStart {
    const higher = this.#sentIn(series).filter(({ serial }) => serial >= next);
    return { next, ignoredIds: higher.map(({ id }) => id) };
  }

  /** QSOs from before the log was shared name no station, and every station starts after them. */
  #sentIn(series: string): Sent[] {
    const unnamed = series.replace(/@.*/s, '@');
    return [...this.#byId.values()].filter(
      (one) => one.series === series || one.series === unnamed,
    );
  }
}
