import type { Rules } from '../../contest/rules.ts';
import { defaultReport } from '../../log/mode.ts';
import type { Exchange, Qso, Qtc } from '../../log/qso.ts';
import { asciiLine } from '../../text/ascii.ts';
import { ExchangeSide } from '../exchange-side.ts';
import { writeLineStart } from './line-start.ts';

/** Robots split a line at spaces, so a value that we lack still needs its column. */
const MISSING = '-';
const CALL_WIDTH = 13;

/** One `QSO:` line, without its line end. */
export function writeQsoLine(qso: Qso, rules: Rules): string {
  const columnsOf = (side: ExchangeSide): string[] =>
    exchangeColumns(qso, side, rules).map((value, index) =>
      column(value).padEnd(side.boxes[index]?.width ?? 0),
    );
  return [
    writeLineStart('QSO', qso, rules.contest),
    column(qso.myCall ?? rules.station.call).padEnd(CALL_WIDTH),
    ...columnsOf(new ExchangeSide(rules, 'sent')),
    column(qso.call).padEnd(CALL_WIDTH),
    ...columnsOf(new ExchangeSide(rules, 'received')),
    qso.transmitter ?? '',
  ]
    .join(' ')
    .trimEnd();
}

export function writeQtcLine(qtc: Qtc, { station: { call: myCall }, contest }: Rules): string {
  const [receiver, sender] = qtc.direction === 'sent' ? [qtc.call, myCall] : [myCall, qtc.call];
  return [
    writeLineStart('QTC', qtc, contest),
    column(receiver).padEnd(CALL_WIDTH),
    column(qtc.series).padEnd(7),
    column(sender).padEnd(CALL_WIDTH),
    column(qtc.report.hhmm),
    column(qtc.report.call).padEnd(CALL_WIDTH),
    column(qtc.report.serial),
  ].join(' ');
}

/** With '' for what is missing. A report is a formality, so the usual one stands in for none. */
export function exchangeColumns(qso: Qso, side: ExchangeSide, rules: Rules): string[] {
  const columns = side.toColumns(side.completed(qso[side.name]), qso);
  // The columns of a contest that we do not know go out as they came in.
  const hasNoReport = ({ rst, ...others }: Exchange): boolean =>
    !rst && Object.keys(others).length > 0;
  const isUnknown = rules.station.header.CONTEST || hasNoReport(qso.received);
  if (rules.contest.general && isUnknown) return columns.filter(Boolean);
  return columns.map((value, index) =>
    !value && side.boxes[index]?.isReport ? defaultReport(qso.mode) : value,
  );
}

export function column(value: string): string {
  return asciiLine(value).replaceAll(' ', '').toUpperCase() || MISSING;
}
