import type { Worth } from '../contest/score-sheet.ts';
import type { Copy } from './heard-line.ts';
import type { Hearing } from './listener.ts';
import { type Role, roleIn } from './roles.ts';
import { SURE, type Station } from './stations.ts';

export interface Caller {
  readonly call: string;
  /** The probability that a station with this very call is there. */
  readonly confidence: number;
  /** Its copies in all panes together, miscopies included. */
  readonly times: number;
  /** It printed just once, even counting copies from before the list was cleared. */
  readonly heardOnce: boolean;
  readonly role: Role;
  /** Heard on our frequency since we last transmitted. */
  readonly thisTurn: boolean;
}

export interface RankingContext {
  readonly myCall?: string;
  readonly running: boolean;
  worth(call: string): Pick<Worth, 'status'>;
}

const LONGEST_LIST = 10;
const LEAST_LISTED = 0.1;
/** However well a station was copied before, it takes this much gain to say that it is back. */
const RETURN_GAIN = 6;
const WORTH_ORDER: readonly Worth['status'][] = ['mult', 'maybeMult', 'new', 'zero', 'dupe'];

/** The stations heard lately, the one to answer first. */
export function rankCallers({ lines, stations }: Hearing, context: RankingContext): Caller[] {
  const placeOf = new Map(lines.map((placed) => [placed.line, placed]));
  const wantedRole: Role = context.running ? 'calling' : 'cq';
  const ranked = (station: Station): { caller: Caller; rank: number[] }[] => {
    const { call } = station;
    const offered = station.copies.filter(({ line, end }) => placeOf.get(line)!.offers(call, end));
    const fresh = offered.filter(({ line }) => placeOf.get(line)!.inThisTurn);
    const thisTurn = chanceOfReturn(fresh) > 0.5;
    const copies = thisTurn ? fresh : offered;
    const confidence = station.confidence * chanceOfReturn(copies);
    if (call === context.myCall || confidence < LEAST_LISTED) return [];

    const inOrder = [...new Set(copies.map(({ line }) => placeOf.get(line)!))].sort(
      (a, b) => b.age - a.age,
    );
    const roles = inOrder.map(({ line }) => roleIn(copies.filter((copy) => copy.line === line)));
    // A running station is also spoken to, and signs its call without CQ.
    const role = !context.running && roles.includes('cq') ? 'cq' : roles.at(-1)!;
    const [first, last] = [inOrder[0]!, inOrder.at(-1)!];
    const start = Math.min(
      ...copies.filter(({ line }) => line === first.line).map((copy) => copy.start),
    );
    const worth = WORTH_ORDER.indexOf(context.worth(call).status);
    const rank = [
      Number(!thisTurn),
      role === wantedRole ? 0 : 1 + Number(role === 'called'),
      confidence >= SURE ? 0 : 1 - confidence,
      // In a pile-up the first to call stays on top while the others print, unless one is worth more.
      ...(context.running && thisTurn ? [worth, -first.age, start] : [last.age, worth, -start]),
    ];
    const [times, heardOnce] = [offered.length, station.copies.length === 1];
    return [{ caller: { call, confidence, times, heardOnce, role, thisTurn }, rank }];
  };
  return stations
    .flatMap(ranked)
    .sort((a, b) => a.rank.map((each, at) => each - b.rank[at]!).find(Boolean) ?? 0)
    .slice(0, LONGEST_LIST)
    .map(({ caller }) => caller);
}

/** Those who have called since our last CQ or QSO, and are worth points: multipliers first, and then the latest. */
export function stillWaiting(
  callers: readonly Caller[],
  { lines, turns, stations }: Hearing,
  context: RankingContext,
): Caller[] {
  const since = turns.slice(
    Math.max(
      0,
      turns.findLastIndex(({ partner }) => partner === ''),
    ),
  );
  const recent = new Set(
    lines
      .filter(({ turn, inThisQso }) => inThisQso && since.includes(turn))
      .map(({ line }) => line),
  );
  const hasCalled = ({ call }: Caller): boolean =>
    stations.some((one) => one.call === call && one.copies.some(({ line }) => recent.has(line)));
  const worthOf = ({ call }: Caller): number => WORTH_ORDER.indexOf(context.worth(call).status);
  return callers
    .filter((caller) => caller.role === 'calling' && hasCalled(caller))
    .filter((caller) => worthOf(caller) <= WORTH_ORDER.indexOf('new'))
    .sort((a, b) => worthOf(a) - worthOf(b));
}

function chanceOfReturn(copies: readonly Copy[]): number {
  if (copies.length === 0) return 0;
  return 1 / (1 + Math.exp(copies.reduce((left, { gain }) => left - gain, RETURN_GAIN)));
}
