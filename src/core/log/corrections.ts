import type { Rules } from '../contest/rules.ts';
import { readDate, readTime } from '../formats/timestamp.ts';
import { reportOf } from '../qtc/ledger.ts';
import { reportKey } from '../qtc/report.ts';
import type { Fields, RecordChange } from './change.ts';
import { isWsjtxMode, modeClassOf } from './mode.ts';
import type { Exchange, Qso, Qtc } from './qso.ts';
import type { ScoredLog } from './scored-log.ts';

// What else changes when a QSO is corrected.

/** What a logger looks up or works out from the call. */
const FROM_THE_CALL =
  /^(?:PFX|DXCC|COUNTRY|CONT|CQZ|ITUZ|DISTANCE|APP_.*(?:POINTS|MULT|CONTINENT|PFX|PREFIX|DXCC|COUNTRY).*)$/;

/** Where a logger repeats a value of either exchange. */
const IN_AN_EXCHANGE =
  /^(?:S[RT]X|RST_|APP_.*(?:EXCH|MISC|HQ)|(?:MY_)?(?:STATE|VE_PROV|ARRL_SECT|CQ_?Z|ITU_?Z|GRIDSQUARE|NAME))/;

/** A report has two figures by voice and three otherwise: 579 becomes 57, and 59 becomes 599. */
export function withReportIn(mode: string, exchange: Exchange, { fields }: Rules): Exchange {
  const name = fields.find(({ kind }) => kind === 'rst')?.name ?? '';
  const [, signal, tone = '9'] = /^([1-5][1-9])([1-9])?$/.exec(exchange[name] ?? '') ?? [];
  if (!signal || isWsjtxMode(mode)) return exchange;
  return { ...exchange, [name]: modeClassOf(mode) === 'PHONE' ? signal : signal + tone };
}

/** The fields that an import kept, less those that the correction has made untrue. */
export function adifAfter(before: Qso, after: Qso): Fields<Qso>['adif'] {
  if (!before.adif) return undefined;
  const replaced = (['sent', 'received'] as const).flatMap((side) =>
    Object.entries(before[side]).flatMap(([name, was]) => (after[side][name] === was ? [] : was)),
  );
  const wasSimplex = Math.round(Number(before.adif.FREQ_RX) * 1e6) === before.hz;
  const hasMoved = after.band !== before.band || (after.hz !== before.hz && wasSimplex);
  const isStale = (name: string, value: string): boolean =>
    (after.call !== before.call && FROM_THE_CALL.test(name)) ||
    (hasMoved && /^(?:FREQ|BAND)_RX$/.test(name)) ||
    (IN_AN_EXCHANGE.test(name) && replaced.includes(value.toUpperCase()));
  const kept = Object.entries(before.adif).filter(([name, value]) => !isStale(name, value));
  return kept.length > 0 ? { ...Object.fromEntries(kept), ...endAfter(before, after) } : null;
}

function endAfter({ time, adif = {} }: Qso, after: Qso): Record<string, string> {
  const endDate = readDate(adif.QSO_DATE_OFF ?? '') ?? time.slice(0, 10);
  const end = readTime(endDate, adif.TIME_OFF ?? time.slice(11, 19));
  if (!end || after.time === time || !(adif.TIME_OFF ?? adif.QSO_DATE_OFF)) return {};
  const digits = shiftedAs(end, { time }, after).replace(/\D/g, '');
  const isNextDay = digits.slice(0, 8) !== after.time.replace(/\D/g, '').slice(0, 8);
  return {
    ...((adif.QSO_DATE_OFF || isNextDay) && { QSO_DATE_OFF: digits.slice(0, 8) }),
    ...(adif.TIME_OFF && { TIME_OFF: digits.slice(8, 14) }),
  };
}

function shiftedAs(time: string, before: Pick<Qso, 'time'>, after: Qso): string {
  return new Date(
    Date.parse(time) + Date.parse(after.time) - Date.parse(before.time),
  ).toISOString();
}

/** The QTCs that passed in these QSOs follow their call, time, band and mode. What they report stays as it was sent. */
export function qtcChanges(log: ScoredLog, corrected: ReadonlyMap<string, Qso>): RecordChange[] {
  return log.contents.qtcs.flatMap((qtc): RecordChange[] => {
    const before = qsoOfQtc(log, qtc);
    const after = before && corrected.get(before.id);
    if (!before || !after) return [];
    const fields = {
      call: after.call,
      time: shiftedAs(qtc.time, before, after),
      ...(after.band !== before.band && { hz: after.hz, band: after.band }),
      ...(after.mode !== before.mode && { mode: after.mode }),
    };
    return [{ kind: 'qtc', id: qtc.id, fields }];
  });
}

/** The nearest in time with that station, on its band if there is one. */
function qsoOfQtc(log: ScoredLog, { call, band, time }: Qtc): Qso | undefined {
  const apartMs = (qso: Qso): number => Math.abs(Date.parse(qso.time) - Date.parse(time));
  const onBand = log.allWith(call).filter((qso) => qso.band === band);
  const [nearest] = (onBand.length > 0 ? onBand : [...log.allWith(call)]).sort(
    (a, b) => apartMs(a) - apartMs(b),
  );
  return nearest;
}

/** For an operator who is deleting these QSOs. */
export function qtcCaution(log: ScoredLog, qsos: readonly Qso[]): string | undefined {
  const ids = new Set(qsos.map(({ id }) => id));
  const keys = new Set(qsos.map((qso) => reportKey(reportOf(log, qso))));
  const { qtcs } = log.contents;
  const reporting = qtcs.filter(
    ({ direction, qsoId, report }) =>
      direction === 'sent' && (qsoId ? ids.has(qsoId) : keys.has(reportKey(report))),
  );
  const passed = qtcs.filter((qtc) => ids.has(qsoOfQtc(log, qtc)?.id ?? ''));
  const [first] = [...reporting, ...passed];
  if (!first) return undefined;
  return reporting.length > 0
    ? `QTC ${first.series} to ${first.call} reports ${first.report.call}, and the sponsor will look for that QSO.`
    : `QTC ${first.series} passed with ${first.call} stays in the log.`;
}
