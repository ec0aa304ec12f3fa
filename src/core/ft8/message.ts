import { isLoggableCall } from '../callsign/shape.ts';
import { GRID } from '../geo/grid.ts';

/** What one line of FT8, FT4 or their kin says. */
export interface Ft8Message {
  /** `signOff` ends a QSO, so its sender is free. `text` is anything that we cannot read. */
  readonly kind: 'cq' | 'qso' | 'signOff' | 'text';
  /** Absent in free text, and for a hashed call that the decoder does not know. */
  readonly from?: string | undefined;
  readonly to?: string | undefined;
  /** What the sender tells of itself, without its report: a grid, a state, a class and section. */
  readonly words: readonly string[];
}

/** A question mark for low confidence, and the kind of a-priori decoding. */
const DECODER_MARKS = /(?:\s+\?)?(?:\s+(?:a\d|q\d[\d*]?))?\s*$/;
const CQ = /^(?:CQ|CQDX|QRZ)$/;
const SIGN_OFF = /^(?:RRR|RR73|73)$/;
const REPORT = /^(?:R?[+-]\d\d?|R?5[2-9]9?)$/;
const REPORT_AND_SERIAL = /^(5[2-9])(\d{4})$/;
const FREE_TEXT: Ft8Message = { kind: 'text', words: [] };

export function withoutMarks(line: string): string {
  return line.replace(DECODER_MARKS, '').trim();
}

/** An exchange as WSJT-X writes it: `579 WI`, `2A EMA`, or `570123 IO91NP` for 57 and 0123. */
export function splitExchange(text: string): { report: string; words: string[] } {
  const words = text.toUpperCase().match(/\S+/g) ?? [];
  if (words[0] === 'R') words.shift();
  const joined = REPORT_AND_SERIAL.exec(words[0] ?? '');
  if (joined) words.splice(0, 1, ...joined.slice(1));
  const report = REPORT.test(words[0] ?? '') ? (words.shift() ?? '') : '';
  return { report: report.replace(/^R/, ''), words };
}

function callIn(word = ''): string | undefined {
  const call = word.replace(/^<(.*)>$/, '$1');
  // FN42AB has the shape of a call too.
  return isLoggableCall(call) && (call !== word || !GRID.test(call)) ? call : undefined;
}

export function readMessage(line: string): Ft8Message {
  // What stands before a semicolon ends the sender's last QSO: `TU;` or a fox's `K1ABC RR73;`.
  const said = withoutMarks(line).split(';').at(-1) ?? '';
  const [first = '', ...rest] = said.toUpperCase().match(/\S+/g) ?? [];
  if (CQ.test(first)) {
    const [from, ...after] = callIn(rest[0]) ? rest : rest.slice(1);
    if (!callIn(from)) return FREE_TEXT;
    return { kind: 'cq', from: callIn(from), words: after.filter((word) => GRID.test(word)) };
  }
  const [second, ...after] = rest;
  const [to, from] = [callIn(first), callIn(second)];
  if (!(to ?? first === '<...>') || !(from ?? second === '<...>')) return FREE_TEXT;
  if (SIGN_OFF.test(after[0] ?? '')) return { kind: 'signOff', from, to, words: [] };
  return { kind: 'qso', from, to, words: splitExchange(after.join(' ')).words };
}
