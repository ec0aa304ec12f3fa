import { homeCall } from '../callsign/shape.ts';
import type { Rules } from '../contest/rules.ts';
import { type Cell, readSeries, type Reading, type Row } from './read-series.ts';
import {
  BLANK_REPORT,
  FITS,
  isBlankReport,
  readHeader,
  REPORT_FIELDS,
  type Report,
  type ReportField,
} from './report.ts';
import type { Incoming, Series, Typed } from './series.ts';
import { distanceBetween, SAME_LINE_DISTANCE } from './slots.ts';

/** A series being received, as the operator sees it: the copy, with his typing over it. */
export interface Sheet extends Reading {
  /** For each of `Typed.corrections`, the row where its line stands now. */
  readonly correctedRows: readonly number[];
}

const EMPTY: Cell = { text: '', state: 'read' };
const EMPTY_ROW: Row = { hhmm: EMPTY, call: EMPTY, serial: EMPTY };
const CUT_DIGITS: Readonly<Record<string, string>> = { T: '0', O: '0', A: '1', E: '5', N: '9' };

export function reportOfRow({ hhmm, call, serial }: Row): Report {
  return { hhmm: hhmm.text, call: call.text, serial: serial.text };
}

export const isBlankRow = (row: Row): boolean => isBlankReport(reportOfRow(row));

/** The fields that are missing, malformed or in doubt. */
export function openFields(row: Row): ReportField[] {
  return REPORT_FIELDS.filter(
    (field) => row[field].state === 'doubtful' || !FITS[field](row[field].text),
  );
}

export function sheetOf(
  { overs, typed }: Incoming,
  rules: Rules,
  isKnown: (call: string) => boolean = () => false,
): Sheet {
  const mostLines = rules.edition.qtc?.mostPerStation ?? 0;
  const context = {
    ends: [rules.station.call, typed.call].flatMap((call) => [call, homeCall(call)]),
    mostLines,
    hasCountry: (call: string) => rules.countries.lookup(call) !== undefined,
    isKnown,
  };
  const reading = readSeries(overs, context, typed.header);
  const read = reading.rows.map(reportOfRow);
  const rows = [...reading.rows];

  const correctedRows = typed.corrections.map(({ row, line, fields }) => {
    const distances = read.map((report) => distanceBetween(report, line));
    const nearest = Math.min(...distances);
    const isUnread = isBlankReport(read[row] ?? BLANK_REPORT);
    const hasMoved = !isUnread && nearest <= SAME_LINE_DISTANCE && distances[row] !== nearest;
    const now = hasMoved ? distances.indexOf(nearest) : row;
    for (const field of fields)
      rows[now] = { ...(rows[now] ?? EMPTY_ROW), [field]: { text: line[field], state: 'typed' } };
    return now;
  });

  const filled = Array.from(rows, (row: Row | undefined) => row ?? EMPTY_ROW);
  const length = Math.max(
    Math.min(readHeader(uncut(reading.header.text))?.count ?? mostLines, mostLines),
    filled.findLastIndex((row) => !isBlankRow(row)) + 1,
  );
  return {
    ...reading,
    rows: Array.from({ length }, (_, row) => filled[row] ?? EMPTY_ROW),
    correctedRows,
  };
}

/** Whether closing the series would lose anything. */
export function holdsWork(series: Series, rules: Rules): boolean {
  if (series.direction === 'sent') return series.reserved;
  return !sheetOf(series, rules).rows.every(isBlankRow);
}

export function withCells(typed: Typed, sheet: Sheet, row: number, cells: Partial<Report>): Typed {
  const isHere = (_: unknown, at: number): boolean => sheet.correctedRows[at] === row;
  const before = typed.corrections.filter(isHere).flatMap(({ fields }) => fields);
  const correction = {
    row,
    line: { ...reportOfRow(sheet.rows[row] ?? EMPTY_ROW), ...cells },
    fields: REPORT_FIELDS.filter((field) => field in cells || before.includes(field)),
  };
  const others = typed.corrections.filter((each, at) => !isHere(each, at));
  return { ...typed, corrections: [...others, correction] };
}

function uncut(text: string): string {
  return text.replace(/[A-Z]/g, (letter) => CUT_DIGITS[letter] ?? letter);
}

/** A time sent as minutes only is in the hour of the line before, or in the next if it would go back. */
function withHour(time: string, before = ''): string {
  if (!/^[0-5]\d$/.test(time) || !FITS.hhmm(before)) return time;
  const hour = (Number(before.slice(0, 2)) + Number(time < before.slice(2))) % 24;
  return String(hour).padStart(2, '0') + time;
}

/** With what was typed in short written out: cut numbers, and times without their hour. */
export function tidied(sheet: Sheet): Sheet {
  const changed = (cell: Cell, change: (text: string) => string): Cell =>
    cell.state === 'typed' ? { ...cell, text: change(cell.text) } : cell;
  const rows: Row[] = [];
  for (const { hhmm, call, serial } of sheet.rows) {
    const before = rows.at(-1)?.hhmm.text;
    const time = changed(hhmm, (text) => withHour(uncut(text), before));
    rows.push({ hhmm: time, call, serial: changed(serial, uncut) });
  }
  return { ...sheet, header: changed(sheet.header, uncut), rows };
}
