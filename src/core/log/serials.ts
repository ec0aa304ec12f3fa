import type { Rules } from '../contest/rules.ts';
import { roundAt } from '../contest/calendar.ts';
import type { Qso } from './qso.ts';

type Moment = Pick<Qso, 'band' | 'time' | 'station'>;

/** The serials that have been sent: one series, or one for each band, round or station. */
export class Serials {
  readonly #rules: Rules;
  readonly #highest = new Map<string, number>();

  constructor(rules: Rules, everSent: readonly Qso[]) {
    this.#rules = rules;
    this.note(everSent);
  }

  note(qsos: readonly Qso[]): void {
    for (const qso of qsos) {
      const [series, serial] = [this.seriesOf(qso), this.#rules.serialOf(qso.sent) ?? 0];
      if (serial > (this.#highest.get(series) ?? 0)) this.#highest.set(series, serial);
    }
  }

  /** Never a count: a deleted QSO's number has been on the air too. */
  highest(series: string): number {
    // QSOs from before the log was shared name no station, and every station starts after them.
    const unnamed = series.replace(/@.*/s, '@');
    return Math.max(this.#highest.get(series) ?? 0, this.#highest.get(unnamed) ?? 0);
  }

  seriesOf({ band, time, station = '' }: Moment): string {
    const { edition } = this.#rules;
    const chosen = this.#rules.station.serials;
    const round = edition.serialPer === 'round' ? String(roundAt(edition, Date.parse(time))) : '';
    if (chosen === 'station') return `${round}@${station}`;
    return (chosen ?? edition.serialPer) === 'band' ? `${round} ${band}` : round;
  }
}
