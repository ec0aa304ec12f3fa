import { CW, isMorse, MorseTiming, PROSIGNS } from '../../core/codes/morse.ts';
import type { Piece } from '../buffered/piece.ts';

const ESC = '\x1b';
const LONGEST_TUNE_SECONDS = 10;
const LONGEST_LEAD_MS = 50;
const TUNE = `${ESC}c${LONGEST_TUNE_SECONDS}`;

/** The second abort is answered, because a reply has been asked for. It answers nothing else. */
export const STOP = [`${ESC}4`, `${ESC}h`, `${ESC}4`];
export const STOPPED = 'break';
/** It ignores this; a system on which it no longer runs refuses it. */
export const NOTHING = '';

export function setSpeed(wpm: number): string {
  return `${ESC}2${wpm}`;
}

/** Undefined switches its PTT output off, as a lead of 0 would. */
export function setPttLead(ms: number | undefined): string {
  return `${ESC}d${ms === undefined ? 0 : Math.min(Math.max(ms, 1), LONGEST_LEAD_MS)}`;
}

export function replyTo(tag: number): string {
  return `h${tag}`;
}

/** Each command in a datagram of its own, and the text between them after a request for its reply. */
export function datagramsOf(wires: readonly string[], nextTag: () => number): string[] {
  const joined: string[] = [];
  for (const wire of wires) {
    const joins = !wire.startsWith(ESC) && joined.at(-1)?.startsWith(ESC) === false;
    joined.push((joins ? joined.pop() : '') + wire);
  }
  return joined.flatMap((one) =>
    one.startsWith(ESC) && one !== TUNE ? [one] : [ESC + replyTo(nextTag()), one],
  );
}

/** `+` and `-` would change its speed, and it has no other way to send a hyphen. */
const SPELT: Partial<Record<string, string>> = {
  '+': '*',
  '-': '',
  [PROSIGNS.SK]: '<',
  [PROSIGNS.KN]: '(',
  [PROSIGNS.AS]: '&',
  [PROSIGNS.BK]: '>',
};

export function cwPieces(baseWpm: () => number): { piece(given: string): Piece; wpm(): number } {
  const timing = new MorseTiming(baseWpm);
  const piece = (given: string): Piece => {
    if (given === CW.carrier) return { given, wire: TUNE, ms: LONGEST_TUNE_SECONDS * 1000 };
    const character = given.toUpperCase();
    const ms = timing.durationMs(character);
    if (given === CW.faster || given === CW.slower)
      return { given, wire: setSpeed(timing.wpm), ms };
    const wire = SPELT[character] ?? (isMorse(character) ? character : '');
    return { given, wire, ms: wire ? ms : 0 };
  };
  return { piece, wpm: () => timing.wpm };
}
