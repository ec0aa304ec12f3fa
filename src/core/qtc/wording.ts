import type { Report } from './report.ts';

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

interface Facts {
  readonly call: string;
  readonly header: string;
  readonly row: number;
  readonly report: Report;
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
