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

interface Highest {
  serial: number;
  note(sent: Sent): void;
}

/** The serials that have been on the air. */
export class Serials {
  readonly #rules: Rules;
  readonly #byId = new Map<string, Sent>();
  /** Asked for at every key. */
  readonly #highest = new Map<string, Highest>();

  constructor(rules: Rules, everSent: readonly Qso[]) {
    this.#rules = rules;
    this.update(everSent);
  }

  /** `neverSent` are QSOs that were taken back. A QSO that was merely deleted keeps its number. */
  update(qsos: readonly Qso[], neverSent: readonly string[] = []): void {
    for (const id of neverSent) if (this.#byId.delete(id)) this.#highest.clear();
    for (const qso of qsos) {
      const { id, time } = qso;
      if (this.#byId.delete(id)) this.#highest.clear();
      const serial = this.#rules.serialOf(qso.sent);
      if (!serial) continue;
      const sent = { id, time, serial, series: seriesOf(this.#rules, qso) };
      this.#byId.set(id, sent);
      for (const highest of this.#highest.values()) highest.note(sent);
    }
  }

  /** Once the contest is on, it does not go on from the test QSOs of the days before. */
  highest(series: string, timeMs: number): number {
    const running = this.#rules.runningAt(timeMs);
    const since = running ? new Date(running.startMs - MOST_CLOCK_ERROR_MS).toISOString() : '';
    const known = this.#highest.get(since + series);
    if (known) return known.serial;
    const start = this.#rules.station.serialStarts?.[series];
    const ignored = new Set(start?.ignoredIds);
    const highest: Highest = {
      serial: (start?.next ?? this.#rules.firstSerial) - 1,
      note(sent) {
        if (isIn(series, sent) && sent.time >= since && !ignored.has(sent.id))
          this.serial = Math.max(this.serial, sent.serial);
      },
    };
    for (const sent of this.#byId.values()) highest.note(sent);
    this.#highest.set(since + series, highest);
    return highest.serial;
  }

  has(series: string, serial: number): boolean {
    return this.#sentIn(series).some((one) => one.serial === serial);
  }

  startAt(series: string, next: number): SerialStart {
    const higher = this.#sentIn(series).filter(({ serial }) => serial >= next);
    return { next, ignoredIds: higher.map(({ id }) => id) };
  }

  #sentIn(series: string): Sent[] {
    return [...this.#byId.values()].filter((sent) => isIn(series, sent));
  }
}

/** QSOs from before the log was shared name no station, and every station starts after them. */
function isIn(series: string, sent: Sent): boolean {
  return sent.series === series || (sent.series.endsWith('@') && series.startsWith(sent.series));
}
