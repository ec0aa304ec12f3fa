import { isLoggableCall } from '../callsign/shape.ts';
import { bandOf } from '../log/band.ts';
import { type EntryPlace, lastQsoOfEntry } from '../log/own-qso.ts';
import type { Exchange } from '../log/qso.ts';
import type { ScoredLog } from '../log/scored-log.ts';
import type { Settings } from '../settings/settings.ts';
import { familyOf } from '../transmit/family.ts';
import { cutNumber } from './cut-numbers.ts';
import { type Draft, hasDoubtfulProposal, isExchangeAccepted, readDraft } from './draft.ts';
import { enterStep, type EntrySituation, type Step } from './esm.ts';
import type { MessageFacts } from './macros.ts';
import type { Bank } from './messages.ts';

/** What has happened in the QSO being entered. The hub keeps it. */
export interface Progress {
  readonly exchangeSentTo?: string;
  /** Our exchange, fixed when it first went out: the log must hold what was sent. */
  readonly sent?: Exchange;
}

export interface EntryState extends EntryPlace {
  readonly running: boolean;
  readonly repeatingCq: boolean;
  readonly progress: Progress;
  readonly stack: readonly string[];
  readonly nextSerial: number;
  /** No other radio or station can take that number. */
  readonly isSerialReserved?: boolean;
}

/** Everything that decides what a key does. The page previews with it and the hub acts on it. */
export interface EntryNow {
  readonly log: ScoredLog;
  readonly settings: Settings;
  readonly entry: EntryState;
  readonly draft: Draft;
  readonly hz: number;
  readonly mode: string;
  readonly canSend: boolean;
  readonly nowMs: number;
  /** A script is making the QSOs, so an empty entry does not mean a repeat. */
  readonly isScripted?: boolean;
}

export function sendsOnEnter({ settings, canSend }: EntryNow): boolean {
  return settings.entry.esm && canSend;
}

export function bankOf({ settings, entry, mode }: EntryNow): Bank {
  return { mode, messages: settings.messages[familyOf(mode)][entry.running ? 'run' : 'search'] };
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

/** With the entry empty a message speaks of the last QSO, for the station that asks for a repeat. */
export function messageFacts(desk: EntryNow, reserve?: (sent: Exchange) => void): MessageFacts {
  const { log, draft, mode } = desk;
  const { rules } = log;
  const last = lastQsoOfEntry(log, desk.settings, desk.entry);
  const repeated = draft.call === '' ? last : undefined;
  const reading = readDraft(draft, { rules, mode });
  const nameField = rules.fields.find((field) => field.kind === 'name')?.name ?? '';
  const { leadingZeros, cutNumbers } = desk.settings.entry;
  const onAir = (digits: string): string =>
    cutNumber(
      leadingZeros ? digits : digits.replace(/^0+(?=\d)/, ''),
      mode === 'CW' ? cutNumbers : 'none',
    );
  const padded = (serial: number): string => onAir(String(serial).padStart(3, '0'));
  const serialFields = rules.fields.filter(({ kind }) => kind === 'serial').map(({ name }) => name);
  return {
    myCall: rules.station.call,
    operator:
      desk.settings.sharing.operator ||
      rules.station.header.OPERATORS?.split(/[\s,]+/)[0] ||
      rules.station.call,
    grid: rules.station.header['GRID-LOCATOR'] ?? '',
    hisCall: repeated?.call ?? reading.call ?? draft.call,
    hisName: (repeated?.received ?? reading.exchange)[nameField] ?? '',
    last: {
      call: last?.call ?? '',
      serial: last ? padded(rules.serialOf(last.sent) ?? log.qsos.length) : '',
      received: last ? rules.sentWords(last.received).rest : '',
    },
    nowMs: desk.nowMs,
    hz: desk.hz,
    sendsSerial: rules.sendsSerial,
    sent: () => {
      const again = desk.isScripted ? undefined : repeated;
      const sent = again?.sent ?? exchangeToSend(desk);
      if (!again) reserve?.(sent);
      const count = log.qsos.length + (again ? 0 : 1);
      const cut = Object.entries(sent).map(
        ([name, value]) => [name, serialFields.includes(name) ? onAir(value) : value] as const,
      );
      return {
        ...rules.sentWords(Object.fromEntries(cut)),
        serial: padded(rules.serialOf(sent) ?? count),
      };
    },
  };
}
