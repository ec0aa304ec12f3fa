// prettier-ignore
const SIGNS: Readonly<Record<string, string>> = {
  A: '.-', B: '-...', C: '-.-.', D: '-..', E: '.', F: '..-.', G: '--.', H: '....', I: '..',
  J: '.---', K: '-.-', L: '.-..', M: '--', N: '-.', O: '---', P: '.--.', Q: '--.-', R: '.-.',
  S: '...', T: '-', U: '..-', V: '...-', W: '.--', X: '-..-', Y: '-.--', Z: '--..',
  0: '-----', 1: '.----', 2: '..---', 3: '...--', 4: '....-',
  5: '.....', 6: '-....', 7: '--...', 8: '---..', 9: '----.',
  '.': '.-.-.-', ',': '--..--', '?': '..--..', '/': '-..-.', '-': '-....-', '=': '-...-', '+': '.-.-.',
};

/**
 * What CW text holds besides letters. Each is one private-use character that only the macro parser
 * makes, so nothing typed or decoded can pass for one.
 */
export const CW = {
  /** By `SPEED_STEP_WPM`, until the transmission ends. */
  faster: '\uE000',
  slower: '\uE001',
  /** Half a dit more before the next character. */
  halfSpace: '\uE002',
  /** Key down until aborted, for tuning. */
  carrier: '\uE003',
} as const;

export const PROSIGNS = { SK: '\uE010', AS: '\uE011', KN: '\uE012', BK: '\uE013' } as const;

export const SPEED_STEP_WPM = 2;
export const WPM_RANGE = { least: 5, most: 60 } as const;

const JOINED_LETTERS: ReadonlyMap<string, string> = new Map(
  Object.entries(PROSIGNS).map(([letters, character]) => [character, letters]),
);

/** Every character that makes a sound, with its dits and dahs. */
export const MORSE: ReadonlyMap<string, string> = new Map([
  ...Object.entries(SIGNS),
  ...Array.from(JOINED_LETTERS, ([character, letters]): [string, string] => [
    character,
    Array.from(letters, (letter) => SIGNS[letter]).join(''),
  ]),
]);

/** The two letters that a prosign joins; undefined for any other character. */
export function prosignLetters(character: string): string | undefined {
  return JOINED_LETTERS.get(character);
}

/** Whether an operator's character has a Morse sign. */
export function isMorse(character: string): boolean {
  return character === ' ' || Object.hasOwn(SIGNS, character);
}

/** CW text as the operator reads it: prosigns spelt out, and the other marks gone. */
export function readableCw(text: string): string {
  return text.replace(/[\uE000-\uE0FF]/g, (mark) => {
    const letters = prosignLetters(mark);
    return letters ? `<${letters}>` : '';
  });
}

export interface KeyElement {
  readonly down: boolean;
  /** Infinity for the carrier. */
  readonly ms: number;
}

/** Turns the characters of one transmission into key-down and key-up times. */
export class MorseTiming {
  readonly #baseWpm: () => number;
  #offsetWpm = 0;

  /** The speed is asked for at each character, so a change takes effect in mid-message. */
  constructor(baseWpm: () => number) {
    this.#baseWpm = baseWpm;
  }

  get wpm(): number {
    const wpm = this.#baseWpm() + this.#offsetWpm;
    return Math.min(Math.max(wpm, WPM_RANGE.least), WPM_RANGE.most);
  }

  /** A sign ends with the gap between letters. Empty for a speed change, and for what Morse lacks. */
  elements(character: string): KeyElement[] {
    if (character === CW.faster) this.#offsetWpm += SPEED_STEP_WPM;
    if (character === CW.slower) this.#offsetWpm -= SPEED_STEP_WPM;
    const ditMs = 1200 / this.wpm;
    if (character === CW.carrier) return [{ down: true, ms: Infinity }];
    if (character === CW.halfSpace) return [{ down: false, ms: ditMs / 2 }];
    if (character === ' ') return [{ down: false, ms: 4 * ditMs }];
    const sign = MORSE.get(character) ?? '';
    return Array.from(sign).flatMap((element, index) => [
      { down: true, ms: (element === '-' ? 3 : 1) * ditMs },
      { down: false, ms: (index === sign.length - 1 ? 3 : 1) * ditMs },
    ]);
  }

  durationMs(character: string): number {
    return this.elements(character).reduce((total, { ms }) => total + ms, 0);
  }
}
