import { isLoggableCall } from '../../callsign/shape.ts';
import type { Rules } from '../../contest/rules.ts';
import { bandNamed } from '../../log/band.ts';
import type { Qso } from '../../log/qso.ts';
import { type Tuning, tuningAt } from '../cabrillo/frequency.ts';
import type { Sides } from '../exchange-side.ts';
import type { Unfinished } from '../log-file.ts';
import { type Problems, quoted } from '../problems.ts';
import { readDate, readTime } from '../timestamp.ts';
import { exchangeFields, readExchange, saysAsMuch } from './exchange.ts';
import { readMode } from './mode.ts';
import { OWN, unpacked } from './own-fields.ts';
import type { AdifFields, AdifRecord } from './scan.ts';

export interface RecordContext {
  readonly rules: Rules;
  readonly sides: Sides;
  readonly problems: Problems;
  newId(): string;
  /** Whether a CONTEST_ID means the contest of `rules`. */
  namesContest(name: string): boolean;
}

/** Everything else that a record holds is kept as it is. */
const TAKEN = new Set([
  'CALL',
  'QSO_DATE',
  'TIME_ON',
  'FREQ',
  'BAND',
  'MODE',
  'SUBMODE',
  'COMMENT',
  'STATION_CALLSIGN',
  ...Object.values(OWN),
]);

export function myCallIn(fields: AdifFields): string | undefined {
  // Many put a first name in OPERATOR.
  const standIns = [fields.APP_LOTW_OWNCALL, fields.OPERATOR, fields.OWNER_CALLSIGN];
  return (
    fields.STATION_CALLSIGN ?? standIns.find((call) => call && isLoggableCall(call))
  )?.toUpperCase();
}

export function readRecord({ line, fields }: AdifRecord, context: RecordContext): Qso | undefined {
  const { rules, sides, problems } = context;
  const call = fields.CALL?.toUpperCase().replace(/\s+/g, '');
  const note = (fault: string): undefined => {
    problems.add(line, `${call ? `the QSO with ${quoted(call)}` : 'a record'} ${fault}.`);
  };
  if (!call) return note('has no CALL, so it was skipped');
  const time = timeIn(fields, note);
  if (!time) return undefined;
  const { mode, submode } = readMode(fields);
  if (!mode) note('has no MODE');

  const qso: Unfinished<Qso> = {
    id: context.newId(),
    time,
    call,
    ...tuningIn(fields, note),
    mode,
    sent: {},
    received: {},
  };
  const kept = Object.fromEntries(Object.entries(fields).filter(([name]) => !TAKEN.has(name)));
  if (submode) kept.SUBMODE = submode;
  if (kept.CONTEST_ID && context.namesContest(kept.CONTEST_ID)) delete kept.CONTEST_ID;
  takeDetails(qso, fields, kept, rules.station.call);
  for (const side of [sides.sent, sides.received]) {
    const exact = unpacked(fields[OWN[side.name]]);
    const isForThisContest =
      exact &&
      Object.keys(exact).every((name) => rules.fields.some((field) => field.name === name));
    qso[side.name] = side.completed(isForThisContest ? exact : readExchange(fields, side, qso));
    // What the exchange now holds must not linger here as well, to outlive an edit.
    for (const [name, ours] of Object.entries(exchangeFields(qso[side.name], side, qso))) {
      const theirs = kept[name];
      if (theirs === ours || (theirs && /^\d+$/.test(theirs) && saysAsMuch(theirs, ours)))
        delete kept[name];
    }
  }
  if (Object.keys(kept).length > 0) qso.adif = kept;
  return qso;
}

function takeDetails(
  qso: Unfinished<Qso>,
  fields: AdifFields,
  kept: AdifFields,
  stationCall: string,
): void {
  const myCall = fields.STATION_CALLSIGN?.toUpperCase();
  if (myCall && myCall !== stationCall) qso.myCall = myCall;
  if (kept.OPERATOR && isLoggableCall(kept.OPERATOR)) {
    qso.operator = kept.OPERATOR.toUpperCase();
    delete kept.OPERATOR;
  }
  if (fields[OWN.unclaimed] || kept.APP_N1MM_CLAIMEDQSO === '0') {
    qso.unclaimed = true;
    delete kept.APP_N1MM_CLAIMEDQSO;
  }
  const { [OWN.transmitter]: transmitter = '', [OWN.entity]: entity, COMMENT: comment } = fields;
  if (/^\d$/.test(transmitter)) qso.transmitter = Number(transmitter);
  if (entity) qso.entity = entity;
  if (comment) qso.note = comment;
}

function timeIn(fields: AdifFields, note: (fault: string) => undefined): string | undefined {
  const day = fields.QSO_DATE ?? fields.QSO_DATE_OFF;
  if (!day) return note('has no QSO_DATE, so it was skipped');
  const date = readDate(day);
  if (!date) return note(`has the date ${quoted(day)}, which is not yyyymmdd, so it was skipped`);
  const hhmm = fields.TIME_ON ?? fields.TIME_OFF;
  if (!hhmm) note('has no TIME_ON, so it was given 0000');
  return (
    readTime(date, hhmm ?? '0000') ??
    note(`has the time ${quoted(hhmm ?? '')}, which is not hhmm, so it was skipped`)
  );
}

function tuningIn({ FREQ, BAND }: AdifFields, note: (fault: string) => undefined): Tuning {
  const band = bandNamed(BAND ?? '') ?? bandNamed(`${BAND}m`);
  const number = /^\d{0,9}[.,]?\d*$/.test(FREQ ?? '') ? Number(FREQ?.replace(',', '.')) : NaN;
  // It should be MHz, but hand-made files have kHz.
  const readings = number > 0 ? [tuningAt(number * 1e6), tuningAt(number * 1e3)] : [];
  const fitting = readings.find((one) => (band ? one.band === band.name : one.band));
  if (fitting) return fitting;
  if (band) {
    if (FREQ && number !== 0)
      note(`has the frequency ${quoted(FREQ)}, which is not in ${band.name}; the band was kept`);
    return { hz: band.lowHz, band: band.name };
  }
  if (!readings[0]) note('has neither a known BAND nor a FREQ');
  return readings[0] ?? { hz: 0, band: '' };
}
