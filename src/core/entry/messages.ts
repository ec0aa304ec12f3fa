import type { Family } from '../transmit/family.ts';

export interface Message {
  readonly label: string;
  readonly text: string;
}

/** The twelve messages in force, and the mode that they are read for. */
export interface Bank {
  readonly mode: string;
  readonly messages: readonly Message[];
  /** Whose keys they are. */
  readonly radio?: number | undefined;
  /** How often {VARYMSG1} and {VARYMSG2} have been sent. */
  readonly timesVaried?: Readonly<Record<number, number>> | undefined;
}

// prettier-ignore
export const KEY_NAMES = ['F1', 'F2', 'F3', 'F4', 'F5', 'F6', 'F7', 'F8', 'F9', 'F10', 'F11', 'F12'] as const;
export const MESSAGES_PER_BANK = KEY_NAMES.length;
export const LONGEST_LABEL = 16;
export const LONGEST_MESSAGE = 1000;

export const BANK_NAMES = ['run', 'search'] as const;
export type BankName = (typeof BANK_NAMES)[number];

/** What ESM expects on the function keys, numbered as they are on the keyboard. */
export const KEY = {
  cq: 1,
  exchange: 2,
  tu: 3,
  myCall: 4,
  hisCall: 5,
  dupe: 6,
  again: 8,
  nextCall: 11,
} as const;

function bank(...messages: (readonly [label: string, text: string])[]): Message[] {
  return messages.map(([label, text]) => ({ label, text }));
}

// Each starts on a fresh line or after a space, clear of noise, and ends in a space: a line break
// there would move the text that the other operator is about to click.
const RTTY_RUN = bank(
  ['CQ', '{TX}{ENTER}CQ TEST * * CQ {RX}'],
  ['Exch', '{TX} {SENTRST} {EXCH} {EXCH} ! {RX}'],
  ['TU', '{TX}{ENTER}TU * CQ {RX}'],
  ['Me', '{TX} * {RX}'],
  ['Him', '{TX}{ENTER}! {RX}'],
  ['Dupe', '{TX}{ENTER}! QSO B4 * CQ {RX}'],
  ['Nr?', '{TX}{ENTER}NR? NR? {RX}'],
  ['Agn?', '{TX}{ENTER}AGN AGN {RX}'],
  ['Ex×3', '{TX}{ENTER}{EXCH} {EXCH} {EXCH} {RX}'],
  ['QRZ?', '{TX}{ENTER}QRZ? * {RX}'],
  ['Next', '{TX}{ENTER}! TU{LOGTHENPOP} NOW {F5}{F2}{RX}'],
  ['Wipe', '{WIPE}'],
);

const RTTY_SEARCH = bank(
  ['CQ', '{TX}{ENTER}CQ TEST * * CQ {RX}'],
  ['Exch', '{TX}{ENTER}TU {SENTRST} {EXCH} {EXCH} * {RX}'],
  ['TU', '{TX}{ENTER}TU {RX}'],
  ['Me', '{TX}{ENTER}* * {RX}'],
  ['Him', '{TX}{ENTER}! {RX}'],
  ['Me×3', '{TX}{ENTER}* * * {RX}'],
  ['Nr?', '{TX}{ENTER}NR? NR? {RX}'],
  ['Agn?', '{TX}{ENTER}AGN AGN {RX}'],
  ['Ex×3', '{TX}{ENTER}{EXCH} {EXCH} {EXCH} {RX}'],
  ['QRL?', '{TX}{ENTER}QRL? * {RX}'],
  ['Call?', '{TX}{ENTER}UR CALL? {RX}'],
  ['Wipe', '{WIPE}'],
);

const CW_RUN = bank(
  ['CQ', 'CQ TEST * *'],
  ['Exch', '{SENTRSTCUT} {EXCH}'],
  ['TU', 'TU *'],
  ['Me', '*'],
  ['Him', '!'],
  ['Dupe', '! QSO B4 *'],
  ['Nr?', 'NR?'],
  ['Agn?', 'AGN?'],
  ['Ex×2', '{EXCH} {EXCH}'],
  ['?', '?'],
  ['Next', 'TU{LOGTHENPOP} NW {F5}{F2}'],
  ['Wipe', '{WIPE}'],
);

const CW_SEARCH = bank(
  ['CQ', 'CQ TEST * *'],
  ['Exch', 'TU {SENTRSTCUT} {EXCH}'],
  ['TU', 'TU'],
  ['Me', '*'],
  ['Him', '!'],
  ['Me×2', '* *'],
  ['Nr?', 'NR?'],
  ['Agn?', 'AGN?'],
  ['Ex×2', '{EXCH} {EXCH}'],
  ['QRL?', 'QRL?'],
  ['Call?', 'CL?'],
  ['Wipe', '{WIPE}'],
);

const PHONE_RUN = bank(
  ['CQ', 'cq.wav'],
  ['Exch', 'exchange.wav {NR}'],
  ['TU', 'thanks.wav'],
  ['Me', 'mycall.wav'],
  ['Him', '!'],
  ['Dupe', 'dupe.wav'],
  ['Nr?', 'number.wav'],
  ['Agn?', 'again.wav'],
  ['My nr', '{NR}'],
  ['QRZ?', 'qrz.wav'],
  ['Next', '{LOGTHENPOP}{F5}{F2}'],
  ['Wipe', '{WIPE}'],
);

const PHONE_SEARCH = bank(
  ['CQ', 'cq.wav'],
  ['Exch', 'exchange.wav {NR}'],
  ['TU', ''],
  ['Me', 'mycall.wav'],
  ['Him', '!'],
  ['Spare', ''],
  ['Nr?', 'number.wav'],
  ['Agn?', 'again.wav'],
  ['My nr', '{NR}'],
  ['Spare', ''],
  ['Spare', ''],
  ['Wipe', '{WIPE}'],
);

export interface Banks {
  readonly run: Message[];
  readonly search: Message[];
}

export const USUAL_MESSAGES: Readonly<Record<Family, Banks>> = {
  rtty: { run: RTTY_RUN, search: RTTY_SEARCH },
  cw: { run: CW_RUN, search: CW_SEARCH },
  phone: { run: PHONE_RUN, search: PHONE_SEARCH },
};
