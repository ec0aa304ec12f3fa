import { distance } from 'fastest-levenshtein';
import { isLoggableCall } from '../callsign/shape.ts';
import { copiedBoxes, type Draft, type DraftContext, withGuess } from '../entry/draft.ts';
import { couldBe } from '../entry/same-station.ts';
import type { Exchange } from '../log/qso.ts';
import type { ReadingSettings } from '../settings/reading.ts';
import type { Caller, RankingContext } from './callers.ts';
import { type BoxCopy, readExchangeCopy } from './exchange.ts';
import { linesSentToUs } from './his-lines.ts';
import type { Hearing } from './listener.ts';
import { SURE } from './stations.ts';

export interface ProposalContext extends DraftContext, RankingContext {
  readonly settings: Pick<ReadingSettings, 'proposeCalls' | 'proposeExchange'>;
  /** Enter sends messages, and so can ask again. */
  readonly esm: boolean;
  /** Calls that are not to be proposed: the last one logged, and those on the stack. */
  readonly inHand: readonly string[];
  /** The exchange to expect: from this log, else the call history, else the call itself. */
  guess(call: string): Exchange;
  readonly isKnown?: (call: string) => boolean;
  inHistory(call: string): Exchange | undefined;
}

export interface Proposals {
  /** With our best guess in every box that the operator has not touched. */
  readonly draft: Draft;
  /** What Enter will put in the call field. A doubtful one ends in `?`, so that Enter asks again. */
  readonly call?: string;
  /** The copy says that the call which the operator entered is really this. */
  readonly copiedAs?: string;
  /** Where the copy disagrees with itself, the history or the operator. */
  readonly remarks: readonly string[];
}

/** Below this a caller is only listed, and a value is left out. */
const LEAST_PROPOSED = { call: 0.6, correction: 0.3, value: 0.3 };
/** Nobody corrects a wrong exchange, as a station corrects its call. */
const SURE_VALUE = 0.97;

export function propose(
  draft: Draft,
  hearing: Hearing,
  callers: readonly Caller[],
  context: ProposalContext,
): Proposals {
  const { rules, mode, running, settings } = context;
  const present = callers.filter(
    ({ thisTurn, call }) => thisTurn && !context.inHand.includes(call),
  );
  const copyFrom = (call: string): (BoxCopy | undefined)[] => {
    if (!settings.proposeExchange || !isLoggableCall(call)) return [];
    const { lines, calls } = linesSentToUs(hearing, { call, myCall: rules.station.call, running });
    if (lines.length === 0) return [];
    return readExchangeCopy(lines, calls, { rules, mode, call, expected: context.guess(call) });
  };

  const isOurs = settings.proposeCalls && (draft.call === '' || draft.call === draft.takenCall);
  const isOpen = draft.call === '' || draft.call.endsWith('?');
  const correction = correctionOf(draft.call, present, hearing);
  const offered = isOurs
    ? asOffered(isOpen ? callerToTake(present, context) : correction, context)
    : undefined;
  const proposed = offered === draft.call ? undefined : offered;
  const call = proposed ?? draft.call;

  const copy = copyFrom(call).map((box, index) => {
    // A report is 599 unless it is surely not.
    const isReport = rules.boxes[index]?.isReport;
    if (isReport) return box?.insteadOf && box.confidence >= SURE_VALUE ? box : undefined;
    return box && box.confidence >= LEAST_PROPOSED.value ? box : undefined;
  });
  const typed = copiedBoxes({ ...draft, call }, context);
  const guessed = withGuess(draft, call ? context.guess(call) : {}, context);
  const boxes = guessed.boxes.map((box, index): Draft['boxes'][number] => {
    const read = copy[index];
    if (!read || !box.guessed || typed[index]) return box;
    const standing = read.confidence >= SURE_VALUE ? 'sure' : 'doubtful';
    return { text: read.text, guessed: true, proposed: standing };
  });
  return {
    draft: { ...guessed, boxes },
    call: proposed,
    copiedAs: !isOurs && correction && correction.confidence >= SURE ? correction.call : undefined,
    remarks: copy.flatMap((read, index) =>
      read && !rules.boxes[index]?.isReport
        ? remarksOn(read, typed[index] ?? '', index, call, context)
        : [],
    ),
  };
}

/** The draft that Enter acts on. */
export function withProposedCall({ draft, call }: Pick<Proposals, 'draft' | 'call'>): Draft {
  return call ? { ...draft, call, takenCall: call } : draft;
}

function callerToTake(present: readonly Caller[], context: ProposalContext): Caller | undefined {
  const { running } = context;
  const first = present.find(({ role }) => role === (running ? 'calling' : 'cq'));
  if (!first || first.confidence < LEAST_PROPOSED.call) return undefined;
  return running || !['dupe', 'zero'].includes(context.worth(first.call).status)
    ? first
    : undefined;
}

/** A station whose call we have wrong sends it again, and the wrong one is not heard. */
function correctionOf(
  call: string,
  present: readonly Caller[],
  { stations }: Hearing,
): Caller | undefined {
  // Beside a call that was well copied, one that differs by more than a slip is another station.
  const stands = stations.some(
    (one) => one.call === call && one.confidence >= SURE && one.copies.length > 1,
  );
  const isSlip = (other: string): boolean => distance(call, other) <= 1 || other.includes(call);
  const likely = present
    .filter(({ role, confidence }) => role !== 'called' && confidence >= LEAST_PROPOSED.correction)
    .filter((caller) => (stands ? isSlip(caller.call) : couldBe(call, caller.call)));
  const isConfirmed = likely.some((caller) => caller.call === call && caller.confidence >= SURE);
  return isConfirmed ? undefined : likely[0];
}

/** A doubtful call is offered only where Enter can ask for it again. */
function asOffered(caller: Caller | undefined, context: ProposalContext): string | undefined {
  if (!caller) return undefined;
  const { call, confidence, heardOnce } = caller;
  // In print a call comes twice, so a lone copy that no list vouches for is a sign of trouble.
  const isLone = heardOnce && context.mode !== 'CW' && !context.isKnown?.(call);
  if (confidence >= SURE && !isLone) return call;
  return context.running && context.esm ? `${call}?` : undefined;
}

function remarksOn(
  { text, confidence, rival, insteadOf }: BoxCopy,
  typed: string,
  index: number,
  call: string,
  context: ProposalContext,
): string[] {
  const { rules, mode } = context;
  if (typed) {
    const differs = typed.replace(/^0+/, '') !== text.replace(/^0+/, '');
    return differs && confidence >= SURE_VALUE ? [`${typed} was copied as ${text}`] : [];
  }
  const holds = (exchange: Exchange = {}): boolean => rules.toBoxes(exchange)[index] === insteadOf;
  const source = holds(context.inHistory(call))
    ? 'the call history has'
    : holds(rules.guessExchange({ call, mode }))
      ? 'the call suggests'
      : 'the log has';
  const remarks = [
    rival && `Copies disagree: ${text} or ${rival}`,
    insteadOf && `Copied ${text}, but ${source} ${insteadOf}`,
    !rival && confidence < SURE_VALUE && `${text} is doubtful`,
  ];
  return remarks.filter((remark): remark is string => Boolean(remark));
}
