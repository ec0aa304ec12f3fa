import { distance } from 'fastest-levenshtein';
import { homeCall } from '../callsign/shape.ts';
import type { CallContext } from '../copy/calls.ts';
import { couldBe } from '../entry/same-station.ts';
import { isPsk } from '../log/mode.ts';
import { callPrior } from '../reading/call-prior.ts';
import { type Copy, type HeardLine, overlap } from '../reading/heard-line.ts';
import type { Station } from '../reading/stations.ts';
import type { Difference } from './finding.ts';
import { hasSound } from './morse-line.ts';

/** The best other reading of a call or a value. */
export interface Rival extends Difference {
  readonly lines: readonly HeardLine[];
  /** How much likelier it is than what was logged, as a logarithm. */
  readonly lead: number;
  /** The probability that it is right in every character. */
  readonly confidence: number;
  /** Undefined if it was weighed only against text, and not against the signal. */
  readonly bySound: Suspicion | undefined;
}

/** How the entry looks beside its rival: as what a fade left of it, as one of its copies misprinted, or neither. */
export type Suspicion = 'cutShort' | 'misprinted' | 'none';

/** What a copy that is a call's is worth, beyond its characters. */
const CALL_ODDS = Math.log(20);
/** A copy that fits another call better by this much says nothing for the logged one. */
const CLEARLY_BETTER = 6;
/** Another caller, a fade or the squelch takes the end off a copy about this often, and may leave the rest clear. */
const CUT_SHORT = Math.log(0.05);

/** As in /VP2E. Anything longer is two copies of a call, run together. */
const LONGEST_DESIGNATOR = 5;

const worthOf = (copies: readonly Copy[]): number =>
  copies.reduce((sum, { gain }) => sum + gain + CALL_ODDS, 0);

interface Heard {
  readonly mode: string;
  readonly lines: readonly HeardLine[];
  /** Those of the lines that came during the QSO. */
  readonly inQso: readonly HeardLine[];
  readonly stations: readonly Station[];
  /** Those of the stations that the logged call may be a mistake for. */
  readonly others: readonly Station[];
}

/** The call in the copy that the logged one is likeliest to be a mistake for. */
export function rivalCall(logged: string, heard: Heard, context: CallContext): Rival | undefined {
  const own = heard.lines.flatMap((line) => line.copiesOf(logged));
  const isAnothers = (copy: Copy): boolean =>
    heard.stations.some(({ copies }) =>
      copies.some((one) => overlap(one, copy) && one.gain > copy.gain + CLEARLY_BETTER),
    );
  const isPrinted = heard.lines.some(({ words }) => words.some(({ text }) => text === logged));
  const isAllBySound = heard.lines.every(hasSound);
  // A lone copy may be two callers run together, unless they were read apart.
  const isLone = (copies: readonly Copy[]): boolean =>
    copies.length === 1 && !hasSound(copies[0]!.line);
  // One who first calls after the QSO is the next station.
  const isWellHeard = (copies: readonly Copy[]): boolean =>
    (!isLone(copies) || isPsk(heard.mode)) &&
    (isAllBySound || copies.some(({ line }) => heard.inQso.includes(line)));
  const isRival = ({ call, copies }: Station): boolean =>
    call !== logged &&
    call !== context.myCall &&
    (isOneSlip(logged, call) || (couldBe(logged, call) && isWellHeard(copies))) &&
    // He may sign K1ABC/4 once and K1ABC after that, and either is then right.
    !(
      isPrinted &&
      homeCall(call) === homeCall(logged) &&
      logged.length - call.length <= LONGEST_DESIGNATOR
    ) &&
    // Another caller can cover the end of a call and leave the rest as clear as any.
    !(isLone(copies) && logged.includes(call));
  const prior = callPrior(logged, context);
  const isCutFrom = ({ call }: Station): boolean =>
    !isPsk(heard.mode) && homeCall(call).startsWith(logged) && homeCall(call) !== logged;
  return heard.others
    .map((station) =>
      isCutFrom(station) ? { ...station, copies: withStumps(station.copies, own) } : station,
    )
    .filter(isRival)
    .map(({ call, copies, confidence }): Rival => {
      const his = callPrior(call, context);
      const stumps = logged.startsWith(call) ? copies.filter(({ line }) => hasSound(line)) : [];
      const ours = stumps.length > 0 ? withStumps(own, stumps) : own;
      const shared = ours.filter((copy) => copies.some((one) => overlap(copy, one)));
      const apart = ours.filter(
        (copy) => !shared.includes(copy) && (isAllBySound || !isAnothers(copy)),
      );
      const whicheverFits = copies.map(
        (copy) => shared.find((one) => overlap(one, copy) && one.gain > copy.gain) ?? copy,
      );
      // Two copies of his call that ran together are one copy of the logged word.
      const fitting = whicheverFits.filter(
        (copy, at) => !hasSound(copy.line) || whicheverFits.indexOf(copy) === at,
      );
      const asLogged = prior + worthOf(shared);
      const asTwoStations = his + prior + worthOf([...fitting, ...apart]);
      const lead = his + worthOf(copies) - Math.max(asLogged, asTwoStations);
      const lines = copies.map(({ line }) => line);
      const bySound = lines.some(hasSound) ? suspicionOf(logged, call, isPrinted) : undefined;
      return { box: null, logged, heard: call, lead, confidence, lines, bySound };
    })
    .sort((a, b) => b.lead - a.lead)[0];
}

/** Whether it is the whole, less some of its characters. */
export function isLeftOf(part: string, whole: string): boolean {
  return part.length < whole.length && distance(part, whole) === whole.length - part.length;
}

function suspicionOf(logged: string, call: string, isPrinted: boolean): Suspicion {
  if (isLeftOf(logged, call)) return 'cutShort';
  return isPrinted && call.length === logged.length && isOneSlip(logged, call)
    ? 'misprinted'
    : 'none';
}

/** Each copy of the beginning of his call may be a copy of the whole that was cut short. */
function withStumps(whole: readonly Copy[], beginnings: readonly Copy[]): Copy[] {
  const stumps = beginnings
    .filter(({ places }) => !places.includes(-1))
    .map((copy) => ({ ...copy, gain: copy.gain + CUT_SHORT }));
  const copies: Copy[] = [];
  for (const copy of [...whole, ...stumps].sort((a, b) => b.gain - a.gain))
    if (!copies.some((better) => overlap(better, copy))) copies.push(copy);
  return copies;
}

/** A character wrong, lost or extra, or two swapped. One copy that differs by more may be two stations run together. */
function isOneSlip(logged: string, call: string): boolean {
  const letters = (word: string): string => Array.from(word).sort().join('');
  return distance(logged, call) <= (letters(logged) === letters(call) ? 2 : 1);
}
