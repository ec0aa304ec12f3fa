export type Shift = 'letters' | 'figures';

/** The two differ only in punctuation. Amateurs use US-TTY. */
export type Alphabet = 'US-TTY' | 'ITA2';

export const LINE_FEED = 2;
export const SPACE = 4;
export const CARRIAGE_RETURN = 8;
export const FIGS = 27;
export const LTRS = 31;

// By code, whose lowest bit is sent first. `_` prints nothing: blank, bell, who-are-you, the shifts.
const row = (text: string): string[] => text.split('').map((cell) => (cell === '_' ? '' : cell));
const LETTERS = row('_E\nA SIU\nDRJNFCKTZLWHYPQOBG_MXV_');
const FIGURES: Record<Alphabet, readonly string[]> = {
  'US-TTY': row(`_3\n- _87\n$4',!:(5")2#6019?&_./;_`),
  ITA2: row(`_3\n- '87\n_4_,!:(5+)2£6019?&_./=_`),
};

/** What a code prints: `\n` for both CR and LF, and the empty string for nothing. */
export function characterOf(code: number, shift: Shift, alphabet: Alphabet = 'US-TTY'): string {
  return (shift === 'letters' ? LETTERS : FIGURES[alphabet])[code] ?? '';
}

export function shiftAfter(code: number, shift: Shift, unshiftOnSpace: boolean): Shift {
  if (code === FIGS) return 'figures';
  return code === LTRS || (code === SPACE && unshiftOnSpace) ? 'letters' : shift;
}

interface Key {
  readonly codes: readonly number[];
  /** Absent for white space, which prints in either. */
  readonly shift?: Shift;
}

const KEYS = new Map<string, Key>();
for (const [shift, table] of [
  ['figures', FIGURES.ITA2],
  ['figures', FIGURES['US-TTY']],
  ['letters', LETTERS],
] as const) {
  table.forEach((character, code) => {
    if (character) KEYS.set(character, { codes: [code], shift });
  });
}
KEYS.set(' ', { codes: [SPACE] });
KEYS.set('\r', { codes: [CARRIAGE_RETURN] });
KEYS.set('\n', { codes: [CARRIAGE_RETURN, LINE_FEED] });

const keyFor = (character: string): Key | undefined => KEYS.get(character.toUpperCase());

/** Sends so that receivers with and without unshift on space both print the text. */
export class BaudotEncoder {
  /** Undefined while receivers may disagree. */
  #shift: Shift | undefined;

  /** The codes for one character, its shift first if needed; none if Baudot lacks it. */
  encode(character: string): number[] {
    const key = keyFor(character);
    if (!key) return [];
    if (!key.shift) {
      if (this.#shift === 'figures') this.#shift = undefined;
      return [...key.codes];
    }
    const shiftCodes = key.shift === this.#shift ? [] : [key.shift === 'figures' ? FIGS : LTRS];
    this.#shift = key.shift;
    return [...shiftCodes, ...key.codes];
  }

  /** The code that fills a pause. */
  diddle(): number {
    this.#shift = 'letters';
    return LTRS;
  }
}

/** A word as it would have printed in the other shift: `TOO` for `599`, and the reverse. */
export function otherShift(word: string): string {
  return Array.from(word, (character) => {
    const key = keyFor(character);
    if (!key?.shift) return character;
    return characterOf(key.codes[0]!, key.shift === 'letters' ? 'figures' : 'letters') || character;
  }).join('');
}

/** The characters of a text that Baudot lacks, each once. */
export function unsendable(text: string): string[] {
  return [...new Set(text)].filter((character) => !keyFor(character));
}
