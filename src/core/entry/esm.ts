import { KEY } from './messages.ts';
import { couldBe } from './same-station.ts';

export interface EntrySituation {
  readonly running: boolean;
  readonly call: string;
  readonly callIsLoggable: boolean;
  readonly dupe: boolean;
  readonly workDupes: boolean;
  readonly exchangeComplete: boolean;
  /** False while the exchange is only our guess and the caret is still in the call. */
  readonly exchangeAccepted: boolean;
  /** Part of it is a proposal from poor copy. */
  readonly exchangeDoubtful: boolean;
  /** The call that was in the entry when our exchange went out. */
  readonly exchangeSentTo: string | undefined;
  readonly callsStacked: boolean;
}

export interface Step {
  readonly keys: readonly number[];
  readonly logs: boolean;
  /** Whether the caret goes on to the exchange. */
  readonly advances?: boolean;
}

const send = (...keys: number[]): Step => ({ keys, logs: false });
const sendAndLog = (...keys: number[]): Step => ({ keys, logs: true });
const CALL_AND_EXCHANGE: Step = { ...send(KEY.hisCall, KEY.exchange), advances: true };

function exchangeSent({ exchangeSentTo, call }: EntrySituation): boolean {
  return exchangeSentTo !== undefined && (exchangeSentTo === '' || couldBe(exchangeSentTo, call));
}

function refusesDupe({ dupe, workDupes, running }: EntrySituation): boolean {
  return dupe && !(running && workDupes);
}

/** TU and log. A call that was corrected since we sent it goes out again first. */
export function signOff(now: EntrySituation): Step {
  if (now.running && now.callsStacked) return sendAndLog(KEY.nextCall);
  const corrected = now.running && exchangeSent(now) && now.exchangeSentTo !== now.call;
  return corrected ? sendAndLog(KEY.hisCall, KEY.tu) : sendAndLog(KEY.tu);
}

/** What Enter does when it sends messages. */
export function enterStep(now: EntrySituation): Step {
  if (now.call === '') return send(now.running ? KEY.cq : KEY.myCall);
  const ready = now.callIsLoggable && now.exchangeComplete && !now.exchangeDoubtful;
  const sent = exchangeSent(now);
  if (!now.running) {
    if (ready && sent) return sendAndLog();
    if (ready && now.exchangeAccepted) return sendAndLog(KEY.exchange);
    if (refusesDupe(now)) return send();
    return send(now.exchangeDoubtful ? KEY.again : KEY.myCall);
  }
  if (ready && sent) return signOff(now);
  if (refusesDupe(now) && !sent) return send(KEY.dupe);
  if (now.call.includes('?')) return send(KEY.hisCall, KEY.again);
  return now.exchangeSentTo === now.call ? send(KEY.again) : CALL_AND_EXCHANGE;
}

/** What Insert does: it never logs, so it can be pressed again for a repeat. */
export function insertStep(now: EntrySituation, esm: boolean): Step {
  if (now.call === '') return send();
  if (refusesDupe(now)) return esm && now.running ? send(KEY.dupe) : send();
  const exchangeIn = now.exchangeComplete && now.exchangeAccepted && !now.exchangeDoubtful;
  return esm && !now.running && !exchangeIn ? send(KEY.myCall) : CALL_AND_EXCHANGE;
}

/** The step as a message, which is how everything the entry does is carried out. */
export function asMessage({ keys, logs }: Step): string {
  return keys.map((key) => `{F${key}}`).join('') + (logs ? '{LOG}' : '');
}
