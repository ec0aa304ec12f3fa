import { modeClassOf } from '../log/mode.ts';
import type { Exchange, LogContents, Qso, Qtc } from '../log/qso.ts';
import { SOME_DIGITAL_MODE } from './cabrillo/mode.ts';
import { dateOf, readDate, readTime } from './timestamp.ts';

export interface ImportPlan {
  qsos: Qso[];
  qtcs: Qtc[];
  /** How many of the file's QSOs the log holds already. */
  alreadyThere: number;
}

type Test<T> = (held: T, incoming: T) => boolean;

const MINUTE_MS = 60_000;

/** The surest first, so that a near match never takes the place of an exact one. */
const SAME_QSO: readonly Test<Qso>[] = [
  (a, b) => a.time === b.time && !exchangesDiffer(a, b),
  (a, b) => timesAgree(a, b, Math.floor) && !exchangesDiffer(a, b),
  (a, b) => timesAgree(a, b, Math.round) && !exchangesDiffer(a, b),
  (a, b) => timesAgree(a, b, Math.floor) && isCorrectedCopy(a, b),
];

/**
 * What a file would add to the open log. Each QSO in the log answers for at most one in the file,
 * so a station that really was worked twice in a minute is there twice afterwards.
 */
export function planImport(open: LogContents, incoming: LogContents): ImportPlan {
  const tests = SAME_QSO.map(
    (test): Test<Qso> =>
      (a, b) =>
        modesAgree(a, b) && test(a, b),
  );
  const qsos = unmatched(open.qsos, incoming.qsos, qsoKey, tests);
  return {
    qsos: qsos.map((qso) => underCall(qso, qso.myCall ?? incoming.station.call, open.station.call)),
    qtcs: unmatched(open.qtcs, incoming.qtcs, qtcKey, [() => true]),
    alreadyThere: incoming.qsos.length - qsos.length,
  };
}

function unmatched<T>(
  held: readonly T[],
  incoming: readonly T[],
  keyOf: (item: T) => string,
  tests: readonly Test<T>[],
): T[] {
  const free = new Map<string, T[]>();
  for (const item of held) {
    const alike = free.get(keyOf(item));
    if (alike) alike.push(item);
    else free.set(keyOf(item), [item]);
  }
  let left = [...incoming];
  for (const test of tests) {
    left = left.filter((item) => {
      const alike = free.get(keyOf(item)) ?? [];
      const match = alike.findIndex((other) => test(other, item));
      if (match >= 0) alike.splice(match, 1);
      return match < 0;
    });
  }
  return left;
}

function qsoKey({ call, band, mode }: Qso): string {
  return `${call} ${band} ${modeClassOf(mode)}`;
}

function qtcKey({ time, call, direction, report }: Qtc): string {
  const reported = [report.hhmm, report.call, report.serial].map(plain);
  return [dateOf(time), call, direction, ...reported].join(' ');
}

/** Cabrillo does not tell FT4 from FT8, and some programs write `RY` for every digital mode. */
function modesAgree(a: Qso, b: Qso): boolean {
  const isExact = ({ mode }: Qso): boolean =>
    modeClassOf(mode) === 'DIGITAL' && !['RTTY', 'PSK', SOME_DIGITAL_MODE].includes(mode);
  return a.mode === b.mode || !isExact(a) || !isExact(b);
}

/** A file may drop the seconds, and may give a QSO's end where another gives its start. */
function timesAgree(a: Qso, b: Qso, toMinute: (minutes: number) => number): boolean {
  const agree = (x: number, y: number): boolean =>
    x === y || x === toMinute(y / MINUTE_MS) * MINUTE_MS;
  const others = startAndEndMs(b);
  return startAndEndMs(a).some((x) => others.some((y) => agree(x, y) || agree(y, x)));
}

function startAndEndMs({ time, adif }: Qso): number[] {
  const endDate = readDate(adif?.QSO_DATE_OFF ?? '') ?? dateOf(time);
  const end = readTime(endDate, adif?.TIME_OFF ?? '');
  return (end ? [time, end] : [time]).map((one) => Math.floor(Date.parse(one) / 1000) * 1000);
}

function exchangesDiffer(a: Qso, b: Qso): boolean {
  return conflicts(a.sent, b.sent).length + conflicts(a.received, b.received).length > 0;
}

/** The operator may have mended a copy since the last import, but never sends a serial twice. */
function isCorrectedCopy(a: Qso, b: Qso): boolean {
  return !conflicts(a.sent, b.sent).includes('serial');
}

function conflicts(a: Exchange, b: Exchange): string[] {
  return Object.keys(a).filter((name) => {
    const [one, other] = [a[name], b[name]];
    return one && other && plain(one) !== plain(other);
  });
}

function plain(value: string): string {
  return value.toUpperCase().replace(/^0+(?=\d)/, '');
}

function underCall(qso: Qso, callUsed: string, stationCall: string): Qso {
  const { myCall: _, ...rest } = qso;
  return callUsed && callUsed !== stationCall ? { ...rest, myCall: callUsed } : rest;
}
