import { z } from 'zod';
import { KEY } from './messages.ts';
import { couldBe } from './same-station.ts';

/** Besides the words for parts of our exchange. */
export const ASKED = { call: 'CALL', all: 'AGN' };

/** These go into a message, so nothing else from the air may. */
const word = z.string().regex(/^[A-Z]{2,8}$/);

/** What the copy says that Enter should do, as the page showed it. */
export const cuesSchema = z.object({
  /** What he has asked us for. */
  asked: z.array(word).min(1).max(10).optional(),
  /** The one part of his exchange that we have yet to be sure of. */
  lacking: word.optional(),
  /** The call that the station we have just logged now says is his. */
  corrected: z
    .string()
    .regex(/^[A-Z0-9/]{3,20}$/)
    .optional(),
  /** A caller who is waiting. */
  next: z.string().max(20).optional(),
});
export type Cues = z.infer<typeof cuesSchema>;

export interface EntrySituation extends Pick<Cues, 'asked' | 'lacking' | 'corrected'> {
  readonly running: boolean;
  /** RTTY or PSK, where a thing is said once more than in CW. */
  readonly isPrinted: boolean;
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
  /** With a caller on the stack, and a message that goes on to him: whether that begins with this QSO's call. */
  readonly nextMessage?: { readonly namesHim: boolean } | undefined;
}

export interface Step {
  readonly keys: readonly number[];
  /** After those keys, what is on none. */
  readonly text?: string;
  readonly logs: boolean;
  /** Whether the caret goes on to the exchange. */
  readonly advances?: boolean;
  /** What he asked for, if that is why. */
  readonly answers?: readonly string[];
  /** It first gives the last QSO this call. */
  readonly corrects?: string;
}

const send = (...keys: number[]): Step => ({ keys, logs: false });
const sendAndLog = (...keys: number[]): Step => ({ keys, logs: true });
const CALL_AND_EXCHANGE: Step = { ...send(KEY.hisCall, KEY.exchange), advances: true };

function say({ isPrinted }: EntrySituation, ...words: string[]): Step {
  return { ...send(), text: isPrinted ? `{ENTER}${words.join(' ')} ` : words.join(' ') };
}

function exchangeSent({ exchangeSentTo, call }: EntrySituation): boolean {
  return exchangeSentTo !== undefined && (exchangeSentTo === '' || couldBe(exchangeSentTo, call));
}

function refusesDupe({ dupe, workDupes, running }: EntrySituation): boolean {
  return dupe && !(running && workDupes);
}

/** With the entry empty it is for the station that we have just logged. */
function fill(now: EntrySituation, asked: readonly string[]): Step {
  const { call, running, isPrinted } = now;
  if (asked.includes(ASKED.all) && call !== '')
    return running ? CALL_AND_EXCHANGE : send(KEY.exchange);
  const macroFor = (one: string): string =>
    ({ [ASKED.call]: '*', [ASKED.all]: '{EXCH}' })[one] ?? `{FILL ${one}}`;
  return say(now, ...asked.flatMap((one) => Array<string>(isPrinted ? 3 : 2).fill(macroFor(one))));
}

function askAgain(now: EntrySituation): Step {
  if (!now.lacking) return send(KEY.again);
  return say(now, ...Array<string>(now.isPrinted ? 2 : 1).fill(`${now.lacking}?`));
}

/** TU and log. A call that was corrected since we sent it goes out again first. */
export function signOff(now: EntrySituation): Step {
  const next = now.running ? now.nextMessage : undefined;
  const corrected = now.running && exchangeSent(now) && now.exchangeSentTo !== now.call;
  const first = corrected && !next?.namesHim ? [KEY.hisCall] : [];
  return sendAndLog(...first, next ? KEY.nextCall : KEY.tu);
}

/** What Enter does when it sends messages. */
export function enterStep(now: EntrySituation): Step {
  const { asked, call, corrected, running } = now;
  const sent = exchangeSent(now);
  // A call that he has corrected meanwhile goes out with the whole exchange.
  const isOwed = call === '' || (sent && (!running || now.exchangeSentTo === call));
  if (asked && isOwed) return { ...fill(now, asked), answers: asked };
  if (call === '' && corrected) return { ...say(now, corrected, 'TU', '*'), corrects: corrected };
  if (call === '') return send(running ? KEY.cq : KEY.myCall);
  const ready = now.callIsLoggable && now.exchangeComplete && !now.exchangeDoubtful;
  if (!running) {
    if (ready && sent) return sendAndLog();
    if (asked?.includes(ASKED.call) && !refusesDupe(now))
      return { ...send(KEY.myCall), answers: [ASKED.call] };
    if (ready && now.exchangeAccepted) return sendAndLog(KEY.exchange);
    if (refusesDupe(now)) return send();
    return now.exchangeDoubtful || now.lacking ? askAgain(now) : send(KEY.myCall);
  }
  if (ready && sent && !asked) return signOff(now);
  if (refusesDupe(now) && !sent) return { ...send(KEY.dupe), text: '{WIPE}' };
  if (call.includes('?')) return send(KEY.hisCall, KEY.again);
  return now.exchangeSentTo === call ? askAgain(now) : CALL_AND_EXCHANGE;
}

/** What Insert does: it never logs, so it can be pressed again for a repeat. */
export function insertStep(now: EntrySituation, esm: boolean): Step {
  if (now.call === '') return send();
  if (refusesDupe(now)) return esm && now.running ? send(KEY.dupe) : send();
  const exchangeIn = now.exchangeComplete && now.exchangeAccepted && !now.exchangeDoubtful;
  return esm && !now.running && !exchangeIn ? send(KEY.myCall) : CALL_AND_EXCHANGE;
}

/** The step as a message, which is how everything the entry does is carried out. */
export function asMessage({ keys, text = '', logs }: Step): string {
  return keys.map((key) => `{F${key}}`).join('') + text + (logs ? '{LOG}' : '');
}
