import { InputError } from '../../../core/input-error.ts';
import { bandOf } from '../../../core/log/band.ts';
import type { LogChange } from '../../../core/log/change.ts';
import type { Qso, Qtc } from '../../../core/log/qso.ts';
import { quotaWith, reportOf, unreportedQsos } from '../../../core/qtc/ledger.ts';
import { headerText, isBlankReport, type Report, reportFault } from '../../../core/qtc/report.ts';
import { type Incoming, lineId, type Outgoing, type Series } from '../../../core/qtc/series.ts';
import { isoTime } from '../../base/clock.ts';
import { Refusal } from '../../base/refusal.ts';
import type { Logbook } from '../../logbook/logbook.ts';
import type { QtcNumbers } from '../../logbook/qtc-numbers.ts';
import { wholeCall, wholeHeader } from '../../logbook/qtc-writes.ts';
import type { Radio } from '../../radio/radio.ts';
import type { FollowedSettings } from '../../settings/live-settings.ts';

type Contact = Pick<Qtc, 'call' | 'time' | 'hz' | 'band' | 'mode'>;

export interface SeriesParts {
  readonly radio: Radio;
  readonly logbook: Logbook;
  readonly settings: FollowedSettings;
  readonly qtcNumbers: QtcNumbers;
}

/** How the series at one radio gets into the log. */
export class SeriesWrites {
  readonly #parts: SeriesParts;

  constructor(parts: SeriesParts) {
    this.#parts = parts;
  }

  /** The series with the lines that it would hold if it were sent now. */
  proposed(series: Outgoing, number: number): Outgoing {
    return this.#picked(series, number).series;
  }

  /** Before anything goes on the air, so that neither a crash nor another station can send a QSO again. */
  reserve(unreserved: Outgoing, number: number): Outgoing {
    const { log } = this.#parts.logbook;
    const contact = this.#contact(wholeCall(unreserved.typed.call));
    const { series, qsos } = this.#picked(unreserved, number);
    const { left, directions } = quotaWith(log, contact);
    if (!directions.includes('sent'))
      throw new Refusal(`The rules allow no QTCs from us to ${contact.call}.`);
    if (left === 0) throw new Refusal(`No QTCs are left with ${contact.call}.`);
    if (qsos.length === 0) throw new Refusal(`No QSO is left to report to ${contact.call}.`);
    this.#parts.logbook.apply(
      qsos.map((qso, row) =>
        lineOf(series, row, {
          ...contact,
          series: series.header,
          report: reportOf(log, qso),
          qsoId: qso.id,
          unclaimed: true,
        }),
      ),
    );
    return { ...series, reserved: true };
  }

  /** Claims these rows of a reserved series, and frees the QSOs of the others. */
  settle(series: Outgoing, rows: readonly number[]): void {
    const time = isoTime(this.#parts.logbook.clock);
    this.#parts.logbook.apply(
      series.lines.map((_, row) => {
        const id = lineId(series, row);
        return rows.includes(row)
          ? { kind: 'qtc', id, deleted: false, fields: { time, unclaimed: null } }
          : { kind: 'qtc', id, deleted: true };
      }),
    );
  }

  /** Blank lines are left out. Returns the header as it is logged. */
  logReceived(series: Incoming, typedHeader: string, lines: readonly Report[]): string {
    const contact = this.#contact(wholeCall(series.typed.call));
    const header = wholeHeader(typedHeader);
    const changes = lines.flatMap((report, row) => {
      if (isBlankReport(report)) return [];
      const fault = reportFault(report);
      if (fault) throw new InputError(`Not logged: in line ${row + 1}, ${fault}.`);
      const call = wholeCall(report.call);
      return lineOf(series, row, { ...contact, series: header, report: { ...report, call } });
    });
    if (changes.length === 0) throw new InputError('There is no QTC to log.');
    this.#parts.logbook.apply(changes);
    return header;
  }

  /** The series as far as the log shows it to have got, which a crash may have kept us from noting. Null is finished. */
  caughtUp(series: Series): Series | null {
    const { qtcs } = this.#parts.logbook.log.contents;
    const logged = qtcs.filter(({ id }) => id.startsWith(series.id));
    const isReserved = series.direction === 'sent' && series.reserved;
    if (logged.length === 0) return isReserved ? null : series;
    if (series.direction === 'received' || !logged.some(({ unclaimed }) => unclaimed)) return null;
    if (isReserved) return series;
    const lines = logged.flatMap(
      (_, row) => logged.find(({ id }) => id === lineId(series, row))?.report ?? [],
    );
    return { ...series, header: logged[0]?.series ?? series.header, lines, reserved: true };
  }

  #contact(call: string): Contact {
    const { sendHz: hz, current } = this.#parts.radio;
    return {
      call,
      time: isoTime(this.#parts.logbook.clock),
      hz,
      band: bandOf(hz),
      mode: current.mode,
    };
  }

  #picked(series: Outgoing, number: number): { series: Outgoing; qsos: Qso[] } {
    const { logbook, settings, qtcNumbers } = this.#parts;
    const { log } = logbook;
    const { call, mostLines = Infinity } = series.typed;
    const { enabled, name } = settings.current.sharing;
    const inReach = [name, ...(qtcNumbers.others?.stationsInReach() ?? [])];
    const unreported = unreportedQsos(log).filter((qso) => qso.call !== call);
    const free = unreported.filter(
      ({ station = name }) => !enabled || series.takesHeldBack || inReach.includes(station),
    );
    const qsos = free.slice(0, Math.min(quotaWith(log, this.#contact(call)).left, mostLines));
    const proposal = {
      header: headerText({ number, count: qsos.length }),
      lines: qsos.map((qso) => reportOf(log, qso)),
      heldBack: unreported.length - free.length,
    };
    return { series: { ...series, ...proposal }, qsos };
  }
}

function lineOf(series: Series, row: number, fields: Omit<Qtc, 'id' | 'direction'>): LogChange {
  return {
    kind: 'qtc',
    id: lineId(series, row),
    fields: { ...fields, direction: series.direction },
  };
}
