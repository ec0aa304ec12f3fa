import { EventEmitter } from 'node:events';
import type { ScriptedQso } from '../../api/routes.ts';
import { CW, WPM_RANGE } from '../../core/codes/morse.ts';
import { type Draft, isBlank } from '../../core/entry/draft.ts';
import {
  type EntryAction,
  isMove,
  KeyRun,
  messageOfKey,
  type MessageOutcome,
  nowForKey,
} from '../../core/entry/key-run.ts';
import type { MessagePart } from '../../core/entry/macros.ts';
import { KEY } from '../../core/entry/messages.ts';
import { partsAfterQso } from '../../core/entry/move-rule.ts';
import { gapBetween } from '../../core/entry/over.ts';
import { serialsNeeded } from '../../core/entry/preview.ts';
import { sendsOnEnter } from '../../core/entry/situation.ts';
import { typedText } from '../../core/entry/typed-text.ts';
import { messageOf } from '../../core/input-error.ts';
import { isWsjtxMode } from '../../core/log/mode.ts';
import type { Qso } from '../../core/log/qso.ts';
import { canSend } from '../../core/radio/abilities.ts';
import { familyOf } from '../../core/transmit/family.ts';
import type { Sender } from '../../core/transmit/keyer.ts';
import type { Clock, Timer } from '../base/clock.ts';
import { Refusal, type ReportProblem } from '../base/refusal.ts';
import type { Radio } from '../radio/radio.ts';
import type { RadioTransmitter } from '../radio/transmit/radio-transmitter.ts';
import type { Hold } from '../radio/transmit/transmitter.ts';
import { CallFollower } from './call-follower.ts';
import type { Entry } from './entry.ts';
import { QsoOnAir } from './qso-on-air.ts';

const TUNE_MS = 10_000;

interface Parts {
  readonly entry: Entry;
  readonly radio: Radio;
  readonly logbook: { readonly isPractice: boolean };
  readonly transmitter: RadioTransmitter;
  readonly sender: () => Sender;
  /** In SSB: the part of a message that there are recordings for, as the keyer takes it. */
  readonly spoken: (text: string) => string;
  /** How far off our tones the decoder last found a signal. */
  readonly afcHz: () => number;
  /** Somebody is at the Esc key. */
  readonly hasOperator: () => boolean;
  readonly clock: Clock;
  readonly report: ReportProblem;
}

/** What the operator's keys do at one radio: ESM, messages, keyboard sending and repeat CQ. */
export class OperatorKeys extends EventEmitter<{ draftChanged: []; edited: [] }> {
  readonly qsoOnAir: QsoOnAir;
  readonly #parts: Parts;
  #afterSending: readonly MessagePart[] = [];
  /** True from a CQ until anything else is sent, typed or stopped. */
  #callingCq = false;
  #stops = 0;
  #lastSent = '';
  #repeatTimer: Timer | undefined;
  #tuneTimer: Timer | undefined;
  #follower: { readonly draftId: string; readonly call: CallFollower } | undefined;

  constructor(parts: Parts) {
    super();
    this.#parts = parts;
    this.qsoOnAir = new QsoOnAir(parts.entry);
  }

  get isCallingCq(): boolean {
    return this.#callingCq;
  }

  /** A CQ that no key asked for. */
  callCq(): void {
    this.#unasked(() => this.sendMessage(`{F${KEY.cq}}`));
  }

  afterTransmission({ aborted }: { aborted: boolean }): void {
    this.#tuneTimer?.cancel();
    this.#tuneTimer = undefined;
    if (aborted) this.qsoOnAir.cutShort();
    if (aborted) this.cancelPending();
    // Not from inside the transmitter's own step, which is still unwinding.
    else queueMicrotask(() => this.#unasked(() => this.#onSent()));
    this.qsoOnAir.ended();
  }

  mirror(draft: Draft): void {
    const { entry } = this.#parts;
    const before = entry.draft.call;
    entry.setDraft(draft);
    this.emit('edited');
    if (!isBlank(draft)) this.stopRepeating();
    this.#follower?.call.typed(draft.call);
    if (draft.call.slice(0, -1) === before && this.#callIsDue()) this.#startCall();
  }

  /**
   * Where stations share a series of serials, resolves when they have agreed to those that this key
   * needs, and rejects if sending is stopped meanwhile. A move waits for the last QSO's last message.
   * Otherwise there is nothing to wait for.
   */
  readyFor(action: EntryAction, grabCall?: string): Promise<void> | undefined {
    const { entry } = this.#parts;
    if (isMove(action)) return this.qsoOnAir.whenOver();
    const stops = this.#stops;
    const needed = (now = nowForKey(action, entry.now())): number =>
      serialsNeeded(messageOfKey(action, now), now, grabCall);
    return entry.claimSerials(needed)?.then(() => {
      if (stops !== this.#stops) throw new Refusal('Not sent: it was stopped.');
    });
  }

  /** Returns the text as it will go out. */
  act(action: EntryAction, grabCall?: string): string {
    const { entry } = this.#parts;
    if (action.kind === 'startCall') this.#startCall();
    if (action.kind === 'tune') this.#tune();
    if (action.kind === 'speed') this.#changeSpeed(action.byWpm);
    if (action.kind === 'toggleRepeat') entry.change({ repeatingCq: !entry.state.repeatingCq });
    if (!this.#isSending && this.#keyerWorks()) this.qsoOnAir.cutShort();
    if (!isMove(action) && !this.#isSending) entry.moves.alignForCalling(this.#parts.afcHz());
    const run = new KeyRun(entry, grabCall);
    return this.#run(run, run.begin(action));
  }

  sendMessage(text: string): string {
    return this.act({ kind: 'message', text });
  }

  async sendForScript(message: string): Promise<string> {
    const { entry } = this.#parts;
    await entry.forScript(() => this.readyFor({ kind: 'message', text: message }));
    return this.announcing(() => entry.forScript(() => this.sendMessage(message)));
  }

  async moveForScript(action: EntryAction): Promise<void> {
    await this.readyFor(action);
    this.announcing(() => this.act(action));
  }

  /** {CTRLFn}. It is not passed on again, or the radios could call for ever with no key pressed. */
  async sendForOtherRadio(key: number): Promise<void> {
    const action = { kind: 'message', text: `{F${key}}` } as const;
    await this.readyFor(action);
    const run = new KeyRun(this.#parts.entry);
    const isOwn = (part: MessagePart): boolean => part.kind !== 'order' || !part.isForOtherRadio;
    this.announcing(() => this.#run(run, run.begin(action).filter(isOwn)));
  }

  async logForScript(given: ScriptedQso): Promise<Qso> {
    const { entry } = this.#parts;
    const { id } = entry.draft;
    const qso = await entry.logForScript(given);
    if (entry.draft.id !== id) this.emit('draftChanged');
    if (qso.running !== undefined && entry.now().log.rules.edition.mustMove)
      this.#run(new KeyRun(entry), partsAfterQso(qso.running));
    return qso;
  }

  /** For work that no page asked for: the pages are told if it changes the draft. */
  announcing<T>(work: () => T): T {
    const { entry } = this.#parts;
    const before = entry.draft;
    try {
      return work();
    } finally {
      if (entry.draft !== before) this.emit('draftChanged');
    }
  }

  keyboard(on: boolean): void {
    if (!on) return this.#parts.transmitter.release();
    if (familyOf(this.#parts.radio.current.mode) === 'phone')
      throw new Refusal('The keyboard sends RTTY, PSK and CW, not voice.');
    this.#transmit('', 'keyboard');
  }

  typed(typed: string): void {
    if (!this.#parts.transmitter.state.keyboard) return;
    const { log, mode } = this.#parts.entry.now();
    const { text, problem } = typedText(typed, { mode, myCall: log.rules.ownCall });
    this.#transmit(text);
    if (problem) this.#parts.report(problem);
  }

  /** After this nothing goes out unless the operator asks again. */
  cancelPending(): void {
    this.#stops++;
    this.#afterSending = [];
    this.stopRepeating();
  }

  /** A message that is refused uses up no serial. */
  #run(run: KeyRun, parts: readonly MessagePart[]): string {
    const { entry } = this.#parts;
    const [{ id }, { progress }] = [entry.draft, entry.state];
    try {
      const outcome = run.run(parts);
      const text = this.#carryOut(outcome);
      if (text !== '' && this.#isSending) this.qsoOnAir.began(outcome, { id, progress });
      return text;
    } catch (error) {
      if (error instanceof Refusal && entry.draft.id === id) entry.takeBack(progress);
      if (error instanceof Refusal) this.qsoOnAir.noteExchange({ id, progress });
      throw error;
    }
  }

  #carryOut({ isCq, afterSending, ...message }: MessageOutcome): string {
    const { entry, radio, spoken } = this.#parts;
    const inVoice = familyOf(radio.current.mode) === 'phone' && this.#canSend;
    const text = inVoice ? spoken(message.text) : message.text;
    if (text === '')
      return afterSending.length > 0 ? this.#run(new KeyRun(entry), afterSending) : '';
    this.#followOn(text);
    this.#afterSending = [...this.#afterSending, ...afterSending];
    this.#callingCq = isCq;
    if (isCq && entry.now().settings.pane.cqClearsGrabList) entry.obey('DELALL');
    return text;
  }

  get #canSend(): boolean {
    return canSend(this.#parts.radio.current, this.#parts.logbook.isPractice);
  }

  get #isSending(): boolean {
    const { transmitting, waiting, keyboard } = this.#parts.transmitter.state;
    return (transmitting || waiting !== undefined) && !keyboard;
  }

  /** Joins a message to whatever is on the air. */
  #followOn(text: string): void {
    const { radio, transmitter } = this.#parts;
    if (this.#tuneTimer) transmitter.abort();
    const { transmitting, waiting, keyboard } = transmitter.state;
    const between = radio.current.mode === 'CW' ? ' ' : gapBetween(this.#lastSent, text);
    const gap = transmitting || waiting ? between : '';
    this.#transmit(
      this.#follower?.call.handOver(text) ?? gap + text,
      keyboard ? 'keyboard' : 'nothing',
    );
  }

  #transmit(text: string, hold?: Hold): void {
    const { entry, transmitter } = this.#parts;
    this.stopRepeating();
    transmitter.send(this.#sender(), text, { hold });
    if (entry.state.turn) entry.change({ turn: undefined });
    entry.moves.called(entry.draft.call);
    this.#lastSent = text;
  }

  #sender(): Sender {
    const { radio, sender } = this.#parts;
    const { mode } = radio.current;
    if (this.#canSend) return sender();
    throw new Refusal(
      isWsjtxMode(mode)
        ? `Not sent: Stuntbox has no way to send ${mode}.`
        : `Not sent: no keyer is chosen for ${mode} (Shack, Keying).`,
    );
  }

  #keyerWorks(): boolean {
    try {
      const { keyer, ptt } = this.#sender();
      return !keyer.problem && !ptt?.line.problem;
    } catch {
      return false;
    }
  }

  #callIsDue(): boolean {
    const now = this.#parts.entry.now();
    const letters = now.settings.entry.startCallAtLetter;
    const suffix = /[A-Z]\d+([A-Z]+)$/.exec(now.draft.call)?.[1];
    return (
      suffix?.length === letters &&
      now.mode === 'CW' &&
      now.entry.running &&
      sendsOnEnter(now) &&
      now.entry.progress.exchangeSentTo === undefined &&
      this.#follower?.draftId !== now.draft.id
    );
  }

  #startCall(): void {
    const { entry, radio, transmitter } = this.#parts;
    if (radio.current.mode !== 'CW' || transmitter.state.transmitting || transmitter.isTaken)
      return;
    const { id, call } = entry.draft;
    this.#follower = {
      draftId: id,
      call: new CallFollower(transmitter, this.#sender(), call, this.#parts.clock),
    };
  }

  #tune(): void {
    const { radio, transmitter } = this.#parts;
    if (transmitter.state.transmitting) return transmitter.abort();
    if (radio.current.mode !== 'CW') throw new Refusal('Go to CW to tune.');
    this.#transmit(CW.carrier, 'tune');
    if (transmitter.state.transmitting)
      this.#tuneTimer = this.#parts.clock.setTimeout(() => transmitter.abort(), TUNE_MS);
  }

  #changeSpeed(byWpm: number): void {
    const { radio } = this.#parts;
    const wpm = radio.current.cw.wpm + byWpm;
    radio.change({ cw: { wpm: Math.min(Math.max(wpm, WPM_RANGE.least), WPM_RANGE.most) } });
  }

  #onSent(): void {
    const waiting = this.#afterSending;
    this.#afterSending = [];
    if (waiting.length > 0) this.#run(new KeyRun(this.#parts.entry), waiting);
    if (this.#callingCq) this.#repeatCqLater();
  }

  #repeatCqLater(): void {
    const { entry, transmitter } = this.#parts;
    this.#repeatTimer?.cancel();
    this.#repeatTimer = this.#parts.clock.setTimeout(() => {
      const { repeatingCq, running } = entry.state;
      if (!repeatingCq || !running || !isBlank(entry.draft) || !this.#parts.hasOperator()) return;
      // Waiting its turn, it could land on a caller who has begun meanwhile.
      if (transmitter.isTaken) this.#repeatCqLater();
      else this.callCq();
    }, entry.now().settings.entry.cqRepeatSeconds * 1000);
  }

  stopRepeating(): void {
    this.#callingCq = false;
    this.#repeatTimer?.cancel();
  }

  /** Work that nobody is waiting on, so its failure has to be reported. */
  #unasked(work: () => void): void {
    try {
      this.announcing(work);
    } catch (error) {
      this.#parts.report(messageOf(error));
    }
  }
}
