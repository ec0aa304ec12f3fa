import { MORSE, readableCw } from '../../../core/codes/morse.ts';
import { weightOf } from '../signs.ts';

/** What a whole code prints, and the log of its chance. */
interface Sign {
  readonly text: string;
  readonly chance: number;
}

export const LOG_CHANCE = {
  letter: Math.log(1 / 38),
  noSign: -11,
  letterGap: Math.log(0.78),
  wordGap: Math.log(0.2),
};
/** A code is a 1, and then a bit for each mark. */
export const NO_MARKS = 1;
/** All that are longer than any sign are this. */
const TOO_LONG = 128;
/** For each mark beyond that, lest one blot stand for a whole word. */
const TOO_LONG_COST = 2;
const SIGNS = new Map(
  Array.from(MORSE, ([character, code]) => [
    parseInt(`1${code.replaceAll('.', '0').replaceAll('-', '1')}`, 2),
    { text: readableCw(character), chance: LOG_CHANCE.letter + Math.log(weightOf(character)) },
  ]),
);
const NO_SIGN = { text: '*', chance: LOG_CHANCE.noSign };

export const codeWith = (code: number, mark: number): number => Math.min(TOO_LONG, 2 * code + mark);
export const signOf = (code: number): Sign => SIGNS.get(code) ?? NO_SIGN;

const shareFrom = (code: number): number =>
  Math.exp(signOf(code).chance) +
  (2 * code < TOO_LONG ? shareFrom(2 * code) + shareFrom(2 * code + 1) : 0);
/** By code, the log of the chance that a sign begins so. */
const BEGINS = Float64Array.from({ length: TOO_LONG + 1 }, (_, code) =>
  code > NO_MARKS ? Math.log(shareFrom(code)) : 0,
);

/** A sign's chance, paid mark by mark, so that unfinished ones can be compared. */
export const chanceOfMark = (code: number, mark: number): number =>
  code === TOO_LONG ? -TOO_LONG_COST : BEGINS[codeWith(code, mark)]! - BEGINS[code]!;
export const chanceOfEnd = (code: number): number => signOf(code).chance - BEGINS[code]!;
