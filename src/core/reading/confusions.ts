import { distance } from 'fastest-levenshtein';
import { BaudotEncoder, otherShift } from '../codes/baudot.ts';
import { MORSE } from '../codes/morse.ts';
import { VARICODE } from '../codes/varicode.ts';

/** What calls and exchanges are spelt with. */
export const SPELLING = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789/';

const SENDABLE = Array.from(`${SPELLING} `);
/** Each further wrong bit, dit or dah is this much less likely. */
const ONE_MORE_ERROR = 0.2;
/** The share of miscopies that owe nothing to what was sent: a crash, a fade, another station. */
const WILD_SHARE = 0.25;
/** A digit prints for a letter only if a shift went wrong too. */
const ACROSS_SHIFTS = 0.1;
const CUT_DIGITS: Readonly<Record<string, string>> = { T: '0', O: '0', A: '1', E: '5', N: '9' };

export interface Code {
  /** How readily `sent` is taken for `heard`, on any scale. */
  likeness(heard: string, sent: string): number;
  /** What stands for the same signal: Q for 1 after a lost shift, N for 9 as a cut number. */
  twinOf(heard: string): string | undefined;
  /** The chance that a run of twins begins. */
  readonly twinChance: number;
  readonly twinsOnlyInNumbers: boolean;
  /** The least chance that a space is missing, or is one too many. */
  readonly spacingDoubt: number;
  /** How many characters away a doubt still tells of a fade. */
  readonly fadeReach: number;
  /** How often a character is wrong when its decoder has no doubt. */
  readonly sureErrors: number;
}

const afterErrors = (a: string | undefined, b: string | undefined): number =>
  a && b ? ONE_MORE_ERROR ** distance(a, b) : 0;

const BAUDOT: Code = {
  likeness(heard, sent) {
    const [a, b] = [new BaudotEncoder().encode(heard), new BaudotEncoder().encode(sent)];
    const wrongBits = ((a.at(-1) ?? 0) ^ (b.at(-1) ?? 0)).toString(2).replaceAll('0', '').length;
    const acrossShifts = a.length === 2 && b.length === 2 && a[0] !== b[0];
    return ONE_MORE_ERROR ** Math.max(1, wrongBits) * (acrossShifts ? ACROSS_SHIFTS : 1);
  },
  twinOf: (heard) => (otherShift(heard) === heard ? undefined : otherShift(heard)),
  twinChance: 0.01,
  twinsOnlyInNumbers: false,
  spacingDoubt: 0,
  fadeReach: 3,
  sureErrors: 0.002,
};

const PSK: Code = {
  likeness: (heard, sent) =>
    afterErrors(VARICODE.get(heard), VARICODE.get(sent)) +
    afterErrors(VARICODE.get(heard.toLowerCase()), VARICODE.get(sent.toLowerCase())),
  twinOf: () => undefined,
  twinChance: 0,
  twinsOnlyInNumbers: false,
  spacingDoubt: 0,
  fadeReach: 3,
  sureErrors: 0.002,
};

const CW: Code = {
  likeness: (heard, sent) => afterErrors(MORSE.get(heard), MORSE.get(sent)),
  twinOf: (heard) => CUT_DIGITS[heard],
  twinChance: 0.3,
  twinsOnlyInNumbers: true,
  spacingDoubt: 0.04,
  // A dit that fades leaves another letter, as clear as the rest.
  fadeReach: 8,
  sureErrors: 0.004,
};

/** The ways in which one mode's characters are mistaken for each other. */
export class Confusions {
  readonly code: Code;
  readonly #rows = new Map<string, Float32Array>();

  constructor(code: Code) {
    this.code = code;
  }

  /** By character code, the log-probability of what was sent, given that `heard` was not. */
  insteadOf(heard: string): Float32Array {
    let row = this.#rows.get(heard);
    if (row) return row;
    const others = SENDABLE.filter((sent) => sent !== heard);
    const likeness = others.map((sent) => this.code.likeness(heard, sent) + Number.EPSILON);
    const total = likeness.reduce((sum, each) => sum + each, 0);
    row = new Float32Array(128).fill(Math.log(WILD_SHARE / others.length));
    for (const [index, sent] of others.entries()) {
      const near = ((1 - WILD_SHARE) * likeness[index]!) / total;
      row[sent.charCodeAt(0)] = Math.log(near + WILD_SHARE / others.length);
    }
    this.#rows.set(heard, row);
    return row;
  }
}

const OF = { baudot: new Confusions(BAUDOT), psk: new Confusions(PSK), cw: new Confusions(CW) };

export function confusionsOf(mode: string): Confusions {
  if (mode === 'CW') return OF.cw;
  return mode.startsWith('PSK') ? OF.psk : OF.baudot;
}
