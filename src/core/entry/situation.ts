import { isLoggableCall } from '../callsign/shape.ts';
import { bandOf } from '../log/band.ts';
import type { EntryPlace } from '../log/own-qso.ts';
import type { Exchange, Qso } from '../log/qso.ts';
import type { ScoredLog } from '../log/scored-log.ts';
import type { Turn } from '../radio/going.ts';
import type { Settings } from '../settings/settings.ts';
import { familyOf } from '../transmit/family.ts';
import { type Draft, hasDoubtfulProposal, isExchangeAccepted, readDraft } from './draft.ts';
import { enterStep, type EntrySituation, type Step } from './esm.ts';
import { bankInForce } from './message-layers.ts';
import type { Surroundings } from './message-parts.ts';
import type { Bank } from './messages.ts';

/** What has happened in the QSO being entered. The hub keeps it. */
export interface Progress {
  readonly exchangeSentTo?: string;
  /** Our exchange, fixed when it first went out: the log must hold what was sent. */
  readonly sent?: Exchange;
  /** Where that was, since the dial may move before it is logged. */
  readonly sentOn?: Whereabouts;
}

export type Whereabouts = Pick<Qso, 'hz' | 'rxHz' | 'running'>;

export interface EntryState extends EntryPlace {
  readonly running: boolean;
  readonly repeatingCq: boolean;
  readonly progress: Progress;
  readonly stack: readonly string[];
  readonly nextSerial: number;
  /** No other radio or station can take that number. */
  readonly isSerialReserved?: boolean;
  readonly timesVaried?: Bank['timesVaried'];
  /** The QSO that we left unfinished for another station. */
  readonly aside?: Draft;
  /** From a move that only the operator can make, until we next send. */
  readonly turn?: Turn;
}

/** Everything that decides what a key does. The page previews with it and the hub acts on it. */
export interface EntryNow {
  readonly log: ScoredLog;
  readonly settings: Settings;
  readonly entry: EntryState;
  readonly draft: Draft;
  readonly hz: number;
  readonly listenHz: number;
  /** Our signal's frequency when we last called CQ on this band. */
  readonly runHz?: number;
  readonly mode: string;
  readonly canSend: boolean;
  readonly nowMs: number;
  /** A script is making the QSOs, so an empty entry does not mean a repeat. */
  readonly isScripted?: boolean;
  readonly surroundings?: Surroundings | undefined;
}

export function sendsOnEnter({ settings, canSend }: EntryNow): boolean {
  return settings.entry.esm && canSend;
}

export function bankOf({ log, settings, entry, mode }: EntryNow): Bank {
  const stock = { settings, contest: log.rules.edition };
  const messages = bankInForce(stock, familyOf(mode), entry.running ? 'run' : 'search');
  return { mode, messages, radio: entry.radio, timesVaried: entry.timesVaried };
}

export function situationOf({
  log,
  settings,
  entry,
  draft,
  hz,
  mode,
  nowMs,
}: EntryNow): EntrySituation {
  const reading = readDraft(draft, { rules: log.rules, mode });
  const call = reading.call ?? draft.call;
  const received = reading.exchange;
  return {
    running: entry.running,
    call,
    callIsLoggable: isLoggableCall(call),
    dupe:
      log.sheet.worth({ call, band: bandOf(hz), mode, timeMs: nowMs, received }).status === 'dupe',
    workDupes: settings.entry.workDupes,
    exchangeComplete: reading.missing.length === 0,
    exchangeAccepted: isExchangeAccepted(draft),
    exchangeDoubtful: hasDoubtfulProposal(draft),
    exchangeSentTo: entry.progress.exchangeSentTo,
    callsStacked: entry.stack.length > 0,
  };
}

export function stepOnEnter(desk: EntryNow): Step {
  const now = situationOf(desk);
  if (sendsOnEnter(desk)) return enterStep(now);
  // From the call field the first Enter only shows the guess; it would otherwise be logged unseen.
  const logs =
    now.call !== '' && (now.exchangeAccepted || desk.log.rules.boxes.every((box) => box.isReport));
  return { keys: [], logs, advances: now.call !== '' };
}

/** The exchange for the QSO being entered. */
export function exchangeToSend({ log, entry, mode, nowMs }: EntryNow): Exchange {
  return (
    entry.progress.sent ?? log.rules.sentExchange({ serial: entry.nextSerial, mode, timeMs: nowMs })
  );
}
