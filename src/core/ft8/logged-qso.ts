import { z } from 'zod';
import type { Rules } from '../contest/rules.ts';
import { ALSO_COPIED } from '../contest/scoring/flags.ts';
import { readExchange } from '../formats/adif/exchange.ts';
import { readMode } from '../formats/adif/mode.ts';
import { scanAdif } from '../formats/adif/scan.ts';
import { type ExchangeSide, type QsoHeading, sidesOf } from '../formats/exchange-side.ts';
import type { Problems } from '../formats/problems.ts';
import { readDate, readTime } from '../formats/timestamp.ts';
import { GRID } from '../geo/grid.ts';
import { bandNamed, bandOf } from '../log/band.ts';
import { normalMode } from '../log/mode.ts';
import type { Exchange, Qso } from '../log/qso.ts';
import { splitExchange } from './message.ts';

const text = z
  .string()
  .nullish()
  .transform((given) => (given ?? '').slice(0, 200).trim());
const capitals = text.transform((given) => given.toUpperCase());
const sideSchema = z.object({ report: capitals, exchange: capitals, grid: capitals });

/** A QSO as WSJT-X logged it, before any contest is applied. */
export const loggedQsoSchema = z.object({
  /** When it ended, to the second. WSJT-X's start time can be left over from another QSO. */
  time: z.iso.datetime().transform((time) => `${time.slice(0, 19)}.000Z`),
  call: capitals,
  hz: z.number(),
  mode: text.transform(normalMode),
  sent: sideSchema,
  received: sideSchema,
  myCall: capitals,
  operator: capitals,
  name: text,
  power: text,
  comment: text,
});
export type LoggedQso = z.output<typeof loggedQsoSchema>;
type LoggedSide = LoggedQso['sent'];

const ADIF_NAMES = {
  sent: { report: 'RST_SENT', words: 'STX_STRING', grid: 'MY_GRIDSQUARE' },
  received: { report: 'RST_RCVD', words: 'SRX_STRING', grid: 'GRIDSQUARE' },
} as const;

/** The same for every copy of a QSO, whichever way it comes and whichever hub hears it. */
export function idOf({ call, hz, mode, time }: LoggedQso): string {
  const parts = ['wsjtx', time.replace(/\D/g, '').slice(0, 14), call, bandOf(hz), mode];
  return parts.map((part) => part.replace(/[^A-Za-z\d]/g, '_')).join('-');
}

/** From wsjtx_log.adi, or the ADIF that comes by UDP. */
export function loggedQsosIn(adif: string, problems: Problems): LoggedQso[] {
  return scanAdif(adif, problems).records.flatMap(({ line, fields }) => {
    const date = readDate(fields.QSO_DATE_OFF ?? fields.QSO_DATE ?? '');
    const time = date && readTime(date, fields.TIME_OFF ?? fields.TIME_ON ?? '');
    if (!time || !fields.CALL) {
      problems.add(line, 'a record has no call, date or time, so it was skipped.');
      return [];
    }
    const hz = Math.round(Number(fields.FREQ) * 1e6);
    const side = (report = '', exchange = '', grid = ''): LoggedSide => {
      // Where a report has two digits the grid is part of the exchange, and ADIF has it apart.
      const whole = /^5\d$/.test(report) && exchange ? `${exchange} ${grid}` : exchange;
      return { report, exchange: whole, grid };
    };
    const { SRX_STRING, SRX, STATE, STX_STRING, STX } = fields;
    return loggedQsoSchema.parse({
      time,
      call: fields.CALL,
      hz: bandOf(hz) ? hz : (bandNamed(fields.BAND ?? '')?.lowHz ?? 0),
      mode: readMode(fields).mode,
      sent: side(fields.RST_SENT, STX_STRING ?? STX, fields.MY_GRIDSQUARE),
      received: side(fields.RST_RCVD, SRX_STRING ?? SRX ?? STATE, fields.GRIDSQUARE),
      myCall: fields.STATION_CALLSIGN,
      operator: fields.OPERATOR,
      name: fields.NAME,
      power: fields.TX_PWR,
      comment: fields.COMMENT,
    });
  });
}

/** Never refuses: the contact has happened. What has no place in the exchange goes in the note. */
export function qsoOf(logged: LoggedQso, rules: Rules): Qso {
  const { time, call, hz, mode, myCall, operator } = logged;
  const heading = { call, mode, ...(myCall && myCall !== rules.station.call && { myCall }) };
  const sides = sidesOf(rules);
  const sent = mapSide(logged.sent, sides.sent, heading);
  const received = mapSide(logged.received, sides.received, heading);
  const note = [
    logged.comment,
    received.unplaced && ALSO_COPIED + received.unplaced,
    sent.unplaced && `Also sent: ${sent.unplaced}`,
  ].filter(Boolean);
  const hasGridField = rules.fields.some(({ adif }) => adif === ADIF_NAMES.received.grid);
  const { grid } = logged.received;
  const adif = Object.entries({
    GRIDSQUARE: !hasGridField && GRID.test(grid) ? grid : '',
    NAME: logged.name,
    TX_PWR: /^\d+/.exec(logged.power)?.[0] ?? '',
  }).filter(([, value]) => value);
  return {
    id: idOf(logged),
    time,
    ...heading,
    hz,
    band: bandOf(hz),
    sent: sides.sent.completed(sent.exchange),
    received: received.exchange,
    ...(operator && { operator }),
    ...(note.length > 0 && { note: note.join('. ') }),
    ...(adif.length > 0 && { adif: Object.fromEntries(adif) }),
  };
}

function mapSide(
  logged: LoggedSide,
  side: ExchangeSide,
  qso: QsoHeading,
): { exchange: Exchange; unplaced: string } {
  const { words, ...inExchange } = splitExchange(logged.exchange);
  // With a class and section for an exchange, WSJT-X gives the class as the report.
  const asReport = splitExchange(logged.report);
  if (words.length === 0) words.push(...asReport.words);
  const grid = GRID.test(logged.grid) ? logged.grid : '';
  const isFreeText = side.boxes.some((box) => box.fields[0]?.kind === 'words');
  const names = ADIF_NAMES[side.name];
  const fields = {
    [names.report]: inExchange.report || asReport.report,
    [names.words]: words.join(' ') || (isFreeText ? grid : ''),
    [names.grid]: grid,
  };
  const read = readExchange(fields, side, qso);
  const exchange: Record<string, string> = {};
  for (const box of side.boxes) {
    const field = box.filledIn(read) ?? (box.isReport ? box.fields[0] : undefined);
    const value = field && (read[field.name] ?? field.default);
    if (value) exchange[field.name] = field.tidy(value, side.senderOf(qso)) ?? value;
  }
  const kept = Object.values(exchange).flatMap((value) => value.split(' '));
  const isKept = (word: string): boolean =>
    kept.includes(word) ||
    side.boxes.some((box) => kept.includes(box.place(word, side.senderOf(qso)).value));
  return { exchange, unplaced: words.filter((word) => !isKept(word)).join(' ') };
}

/** The original's received exchange with its gaps filled from a copy; undefined if it has none. */
export function mendedExchange(original: Qso, copy: Qso, rules: Rules): Exchange | undefined {
  const gaps = rules.scoring.setting.boxes.flatMap((box) => {
    const field = box.filledIn(original.received) ? undefined : box.filledIn(copy.received);
    return field ? [[field.name, copy.received[field.name] ?? ''] as const] : [];
  });
  return gaps.length > 0 ? { ...original.received, ...Object.fromEntries(gaps) } : undefined;
}
