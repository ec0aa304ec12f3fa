import {
  CARRIAGE_RETURN,
  characterOf,
  LINE_FEED,
  shiftAfter,
  type Alphabet,
  type Shift,
} from '../../core/codes/baudot.ts';
import type { CopyEvent } from '../../core/copy/copy-event.ts';
import { Reviser, type Heard } from '../reviser.ts';

export interface HeardCode extends Omit<Heard, 'text'> {
  readonly code: number;
  readonly opensOver: boolean;
}

export interface PrinterSettings {
  readonly unshiftOnSpace: boolean;
  readonly alphabet?: Alphabet;
}

/** A shorter loss of signal is a fade. After a longer one, someone else may be sending. */
const NEW_OVER_SECONDS = 0.5;
/** So is someone else sending if the signal comes back this far from where it was. */
const NEW_SENDER_HZ = 10;

/** Where the printer stands after a code. */
interface Carriage {
  readonly shift: Shift;
  readonly afterReturn: boolean;
  readonly inWord: boolean;
  /** The word was another over's, and the next must not be joined to it. */
  readonly wordIsStale: boolean;
  readonly hz: number;
  readonly endSeconds: number;
}

const middleOf = (code: HeardCode): number => (code.startSeconds + code.endSeconds) / 2;

/** Turns codes, of which the latest may change, into characters and take-backs. */
export class Printer {
  readonly #settings: PrinterSettings;
  #settled: Carriage = {
    shift: 'letters',
    afterReturn: false,
    inWord: false,
    wordIsStale: false,
    hz: 0,
    endSeconds: -Infinity,
  };
  readonly #reviser = new Reviser();

  constructor(settings: PrinterSettings) {
    this.#settings = settings;
  }

  /**
   * `codes` is all that we now think was sent lately; those already final are ignored.
   * Those that end by `finalSeconds` become final.
   */
  revise(codes: readonly HeardCode[], finalSeconds: number): CopyEvent[] {
    const wanted: Heard[] = [];
    let carriage = this.#settled;
    for (const code of codes) {
      if (middleOf(code) < carriage.endSeconds) continue;
      carriage = this.#type(carriage, code, wanted);
      if (code.endSeconds <= finalSeconds) this.#settled = carriage;
    }
    return this.#reviser.revise(wanted, finalSeconds);
  }

  #type(before: Carriage, heard: HeardCode, paper: Heard[]): Carriage {
    const { code, hz, startSeconds, endSeconds, confidence } = heard;
    const isLate = startSeconds - before.endSeconds > NEW_OVER_SECONDS;
    if (heard.opensOver && (isLate || Math.abs(hz - before.hz) > NEW_SENDER_HZ)) {
      before = {
        ...before,
        shift: 'letters',
        afterReturn: false,
        wordIsStale: before.inWord,
      };
    }
    const { unshiftOnSpace, alphabet } = this.#settings;
    const sameBreak = before.afterReturn && (code === CARRIAGE_RETURN || code === LINE_FEED);
    const text = sameBreak ? '' : characterOf(code, before.shift, alphabet);
    const inWord = text ? text.trim() !== '' : before.inWord;
    if (text) {
      const character = { text, startSeconds, endSeconds, hz, confidence };
      if (inWord && before.wordIsStale) paper.push({ ...character, text: ' ', confidence: 1 });
      paper.push(character);
    }
    return {
      shift: shiftAfter(code, before.shift, unshiftOnSpace),
      afterReturn: code === CARRIAGE_RETURN || (before.afterReturn && !text && code !== LINE_FEED),
      inWord,
      wordIsStale: before.wordIsStale && !text,
      hz,
      endSeconds,
    };
  }
}
