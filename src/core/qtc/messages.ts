import { cutNumber } from '../entry/cut-numbers.ts';
import { modeOf } from '../log/mode.ts';
import { canSend } from '../radio/abilities.ts';
import type { RadioSettings, Settings } from '../settings/settings.ts';
import { familyOf } from '../transmit/family.ts';
import { BLANK_REPORT, type Report } from './report.ts';
import { OFFER, type Series } from './series.ts';
import { rowsToSend, type Saying } from './steps.ts';

/** Each message, with when it is sent. */
export const QTC_MESSAGES = {
  offer: 'Offer our series',
  header: 'Before all its lines',
  line: 'A line',
  end: 'After all its lines',
  repeat: 'A line again',
  sentThanks: 'He has confirmed',
  invite: 'Ask for QTCs',
  ready: 'Ready to copy',
  roger: 'A line is copied',
  askHeader: 'Ask for the header',
  askLine: 'Ask for a line',
  askAll: 'Ask for all lines',
  receivedThanks: 'Confirm his series',
} as const;
export type QtcMessageName = keyof typeof QTC_MESSAGES;
export type QtcMessages = Readonly<Record<QtcMessageName, string>>;

export const USUAL_QTC_MESSAGES: Readonly<Record<'rtty' | 'cw', QtcMessages>> = {
  rtty: {
    offer: '{ENTER}{CALL} QTC {SERIES} QRV? ',
    header: '{ENTER}QTC {SERIES} QTC {SERIES}',
    line: '{ENTER}{QTIME}-{QCALL}-{QNR}',
    end: '{ENTER}QSL? {MYCALL} ',
    repeat: '{ENTER}{QTIME}-{QCALL}-{QNR} {QTIME}-{QCALL}-{QNR} ',
    sentThanks: '{ENTER}{CALL} TU {MYCALL} ',
    invite: '{ENTER}{CALL} QTC? QTC? ',
    ready: '{ENTER}{CALL} QRV QRV ',
    roger: '{ENTER}QSL ',
    askHeader: '{ENTER}QTC NR? QTC NR? ',
    askLine: '{ENTER}AGN {LINE} AGN {LINE} ',
    askAll: '{ENTER}PSE ALL AGN ALL AGN ',
    receivedThanks: '{ENTER}{CALL} QSL {SERIES} TU {MYCALL} ',
  },
  cw: {
    offer: 'QTC {SERIES} QRV?',
    header: 'QTC {SERIES}',
    line: '{QTIME} {QCALL} {QNR}',
    end: 'QSL?',
    repeat: '{QTIME} {QCALL} {QNR}',
    sentThanks: 'TU {MYCALL}',
    invite: 'QTC?',
    ready: 'QRV',
    roger: 'R',
    askHeader: 'QTC NR?',
    askLine: 'AGN',
    askAll: 'ALL AGN',
    receivedThanks: 'QSL {SERIES} TU',
  },
};

const FIELD_MACROS = { hhmm: '{QTIME}', call: '{QCALL}', serial: '{QNR}' } as const;
const FIELD_QUESTIONS = { hhmm: 'TIME?', call: 'CALL?', serial: 'NR?' } as const;

export interface Wording {
  readonly settings: Settings;
  readonly mode: string;
}

interface Facts {
  readonly call: string;
  readonly header: string;
  readonly row: number;
  readonly report: Report;
}

/** In SSB, or with no keyer, Enter walks through a series in silence. */
export function keysQtcs(radio: RadioSettings): boolean {
  return canSend(radio) && familyOf(radio.mode) !== 'phone';
}

/** Fills in the macros that only a series has. The entry's macros stay for the entry to fill. */
export function withQtcFacts(message: string, { call, header, row, report }: Facts): string {
  const values: Readonly<Record<string, string>> = {
    CALL: call,
    SERIES: header,
    LINE: String(row + 1),
    QTIME: report.hhmm,
    QCALL: report.call,
    QNR: report.serial,
  };
  // What was typed or imported must never act as a macro.
  return message
    .replaceAll('!', '{CALL}')
    .replace(
      /\{(\w+)\}/g,
      (macro, name: string) => values[name.toUpperCase()]?.replace(/[^A-Z\d/]/gi, '') ?? macro,
    );
}

/** One piece of a message, and the row that has been sent once it is out. */
export interface Piece {
  readonly message: string;
  readonly row?: number;
}

/** `header` is the series' as the operator sees it. */
export function piecesOf(series: Series, header: string, say: Saying, wording: Wording): Piece[] {
  const inPrint = modeOf(wording.mode).isPrinted;
  const messages = wording.settings.qtcMessages[inPrint ? 'rtty' : 'cw'];
  const filled = (message: string, row = 0): string => {
    const report = (series.direction === 'sent' && series.lines[row]) || BLANK_REPORT;
    const serial = cutNumber(report.serial, inPrint ? 'none' : wording.settings.entry.cutNumbers);
    const facts = { call: series.typed.call, header, row, report: { ...report, serial } };
    return withQtcFacts(message, facts) + (inPrint ? '' : ' ');
  };
  const only = (message: string, row?: number): Piece[] => [{ message: filled(message, row) }];
  const field = say.what === 'line' && !inPrint ? say.field : undefined;

  if (series.direction === 'received') {
    if (say.what === 'line')
      return only(field ? FIELD_QUESTIONS[field] : messages.askLine, say.row);
    const names = { header: 'askHeader', all: 'askAll', thanks: 'receivedThanks' } as const;
    const { what } = say;
    return only(
      messages[what === 'header' || what === 'all' || what === 'thanks' ? names[what] : what],
    );
  }
  const line = (message: string, row: number): Piece => ({ message: filled(message, row), row });
  switch (say.what) {
    case 'header': {
      const hasBegun = series.sent.some((row) => row !== OFFER);
      return [line(hasBegun ? `${messages.header} ` : messages.offer, OFFER)];
    }
    case 'all':
      return [
        ...only(messages.header),
        ...rowsToSend(series).map((row) => line(messages.line, row)),
        ...only(messages.end),
      ];
    case 'line':
      if (field) return only(FIELD_MACROS[field], say.row);
      return [
        line(inPrint || series.sent.includes(say.row) ? messages.repeat : messages.line, say.row),
      ];
    case 'thanks':
      return only(messages.sentThanks);
    case 'invite':
    case 'ready':
    case 'roger':
      return only(messages[say.what]);
  }
}
