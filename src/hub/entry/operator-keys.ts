import { EventEmitter } from 'node:events';
import type { EntryAction } from '../../api/page-messages.ts';
import type { ScriptedQso } from '../../api/routes.ts';
import { CW, WPM_RANGE } from '../../core/codes/morse.ts';
import { alphabetOf, sendable } from '../../core/entry/alphabet.ts';
import { afterSpace } from '../../core/entry/caret.ts';
import { CALL_FIELD, type Draft, isBlank, readDraft } from '../../core/entry/draft.ts';
import { asMessage, insertStep, signOff, type Step } from '../../core/entry/esm.ts';
import { type MessagePart, parseMessage } from '../../core/entry/macros.ts';
import { KEY } from '../../core/entry/messages.ts';
import { serialsNeeded } from '../../core/entry/preview.ts';
import { bankOf, sendsOnEnter, situationOf, stepOnEnter } from '../../core/entry/situation.ts';
import { messageOf } from '../../core/input-error.ts';
import { isWsjtxMode } from '../../core/log/mode.ts';
import type { Qso } from '../../core/log/qso.ts';
import { canSend } from '../../core/radio/abilities.ts';
import { readQsy } from '../../core/radio/dial.ts';
import type { Radio } from '../radio/radio.ts';
import { Refusal } from '../refusal.ts';
import type { ReportProblem } from '../settings/live-settings.ts';
import { familyOf } from '../../core/transmit/family.ts';
import type { Sender } from '../../core/transmit/keyer.ts';
import type { RadioTransmitter } from '../transmit/radio-transmitter.ts';
import type { Hold } from '../transmit/transmitter.ts';
import { CallFollower } from './call-follower.ts';
import type { EntryDesk } from './entry-desk.ts';
import { MessageRun } from './message-run.ts';

const TUNE_MS = 10_000;

interface Parts {
  readonly desk: EntryDesk;
  readonly radio: Radio;
  readonly transmitter: RadioTransmitter;
  readonly sender: () => Sender;
  /** In SSB: the part of a message that there are recordings for, as the keyer takes it. */
  readonly spoken: (text: string) => string;
  readonly report: ReportProblem;
}

/** What the operator's keys do at one radio: ESM, messages, keyboard sending and repeat CQ. */
export class OperatorKeys extends EventEmitter<{ draftChanged: [] }> {
  readonly #parts: Parts;
  #afterSending: readonly MessagePart[] = [];
  /** True from a CQ until anything else is sent, typed or stopped. */
  #callingCq = false;
  #stops = 0;
  #repeatTimer: NodeJS.Timeout | undefined;
  #tuneTimer: NodeJS.Timeout | undefined;
  #follower: { readonly draftId: string; readonly call: CallFollower } | undefined;

  constructor(parts: Parts) {
    super();
    this.#parts = parts;
  }

  get isCallingCq(): boolean {
    return this.#callingCq;
  }

  /** A CQ that no key asked for. */
  callCq(): void {
    this.#unasked(() => this.sendMessage(`{F${KEY.cq}}`));
  }

  afterTransmission({ aborted }: { aborted: boolean }): void {
    clearTimeout(this.#tuneTimer);
    this.#tuneTimer = undefined;
    if (aborted) this.cancelPending();
    // Not from inside the transmitter's own step, which is still unwinding.
    else queueMicrotask(() => this.#unasked(() => this.#onSent()));
  }

  mirror(draft: Draft): void {
    const { desk } = this.#parts;
    const before = desk.draft.call;
    desk.setDraft(draft);
    if (!isBlank(draft)) this.#stopRepeating();
    this.#follower?.call.typed(draft.call);
    if (draft.call.slice(0, -1) === before && this.#callIsDue()) this.#startCall();
  }

  /**
   * Where stations share a series of serials, resolves when they have agreed to those that this key
   * needs, and rejects if sending is stopped meanwhile. Otherwise there is nothing to wait for.
   */
  serialsFor(action: EntryAction, grabCall?: string): Promise<void> | undefined {
    const { desk } = this.#parts;
    const stops = this.#stops;
    return desk
      .claimSerials(() => serialsNeeded(this.#messageOf(action), desk.now(), grabCall))
      ?.then(() => {
        if (stops !== this.#stops) throw new Refusal('Not sent: it was stopped.');
      });
  }

  act(action: EntryAction, grabCall: string | undefined): void {
    const { desk } = this.#parts;
    switch (action.kind) {
      case 'enter':
        return this.#enter(grabCall);
      case 'insert':
        if (desk.draft.call === '' && grabCall) desk.takeCall(grabCall);
        return this.#take(insertStep(situationOf(desk.now()), sendsOnEnter(desk.now())), undefined);
      case 'signOff':
        return this.#take(signOff(situationOf(desk.now())), grabCall);
      case 'message':
        this.sendMessage(action.text, grabCall);
        return;
      case 'stack':
        return desk.stack(action.call);
      case 'unstack':
        return desk.unstack(action.call);
      case 'startCall':
        return this.#startCall();
      case 'tune':
        return this.#tune();
      case 'speed':
        return this.#changeSpeed(action.byWpm);
      case 'toggleRepeat':
        desk.change({ repeatingCq: !desk.state.repeatingCq });
        return;
    }
  }

  /** Returns the text as it will go out. */
  sendMessage(message: string, grabCall?: string): string {
    return this.#run(parseMessage(message, bankOf(this.#parts.desk.now())), grabCall);
  }

  async sendForScript(message: string): Promise<string> {
    const { desk } = this.#parts;
    await desk.forScript(() => this.serialsFor({ kind: 'message', text: message }));
    return this.announcing(() => desk.forScript(() => this.sendMessage(message)));
  }

  async logForScript(given: ScriptedQso): Promise<Qso> {
    const { desk } = this.#parts;
    const { id } = desk.draft;
    const qso = await desk.logForScript(given);
    if (desk.draft.id !== id) this.emit('draftChanged');
    return qso;
  }

  /** For work that no page asked for: the pages are told if it changes the draft. */
  announcing<T>(work: () => T): T {
    const { desk } = this.#parts;
    const before = desk.draft;
    try {
      return work();
    } finally {
      if (desk.draft !== before) this.emit('draftChanged');
    }
  }

  keyboard(on: boolean): void {
    if (!on) return this.#parts.transmitter.release();
    if (familyOf(this.#parts.radio.current.mode) === 'phone')
      throw new Refusal('The keyboard sends RTTY, PSK and CW, not voice.');
    this.#transmit('', 'keyboard');
  }

  /** Typed text is sent as it is: `*`, `!` and `#` are macros in messages only. */
  typed(text: string): void {
    if (!this.#parts.transmitter.state.keyboard) return;
    this.#transmit(sendable(text, alphabetOf(this.#parts.radio.current.mode)));
  }

  /** After this nothing goes out unless the operator asks again. */
  cancelPending(): void {
    this.#stops++;
    this.#afterSending = [];
    this.#stopRepeating();
  }

  #messageOf(action: EntryAction): string {
    const now = this.#parts.desk.now();
    if (action.kind === 'message') return action.text;
    if (action.kind === 'enter') return asMessage(stepOnEnter(now));
    if (action.kind === 'signOff') return asMessage(signOff(situationOf(now)));
    if (action.kind !== 'insert') return '';
    return now.draft.call === ''
      ? `{GRAB}{F${KEY.exchange}}`
      : asMessage(insertStep(situationOf(now), sendsOnEnter(now)));
  }

  #enter(grabCall: string | undefined): void {
    const { desk, radio } = this.#parts;
    const qsy = readQsy(desk.draft.call, radio.current.hz);
    if (!qsy) return this.#take(stepOnEnter(desk.now()), grabCall);
    radio.qsy(qsy);
    desk.startQso('');
  }

  #take(step: Step, grabCall: string | undefined): void {
    const { desk } = this.#parts;
    const { draft, log, mode } = desk.now();
    if (step.advances && draft.caret === CALL_FIELD) {
      const [missing] = readDraft(draft, { rules: log.rules, mode }).missing;
      desk.moveCaret(missing ?? afterSpace(CALL_FIELD, log.rules.boxes));
    }
    this.sendMessage(asMessage(step), grabCall);
  }

  /** A message that is refused uses up no serial. */
  #run(parts: readonly MessagePart[], grabCall?: string): string {
    const { desk } = this.#parts;
    const [{ id }, { progress }] = [desk.draft, desk.state];
    try {
      return this.#carryOut(parts, grabCall);
    } catch (error) {
      if (error instanceof Refusal && desk.draft.id === id) desk.takeBack(progress);
      throw error;
    }
  }

  #carryOut(parts: readonly MessagePart[], grabCall?: string): string {
    const { desk, radio, spoken } = this.#parts;
    const { isCq, afterSending, ...message } = new MessageRun(desk, grabCall).run(parts);
    const inVoice = familyOf(radio.current.mode) === 'phone' && canSend(radio.current);
    const text = inVoice ? spoken(message.text) : message.text;
    if (text === '') return afterSending.length > 0 ? this.#run(afterSending) : '';
    this.#followOn(text);
    this.#afterSending = [...this.#afterSending, ...afterSending];
    this.#callingCq = isCq;
    if (isCq && desk.now().settings.pane.cqClearsGrabList) desk.emit('clear', 'grabList');
    return text;
  }

  /** Joins a message to whatever is on the air. */
  #followOn(text: string): void {
    const { radio, transmitter } = this.#parts;
    if (this.#tuneTimer) transmitter.abort();
    const { transmitting, waiting, keyboard } = transmitter.state;
    const gap = (transmitting || waiting) && radio.current.mode === 'CW' ? ' ' : '';
    this.#transmit(
      this.#follower?.call.handOver(text) ?? gap + text,
      keyboard ? 'keyboard' : 'nothing',
    );
  }

  #transmit(text: string, hold?: Hold): void {
    this.#stopRepeating();
    this.#parts.transmitter.send(this.#sender(), text, { hold });
  }

  #sender(): Sender {
    const { radio, sender } = this.#parts;
    const { mode } = radio.current;
    if (canSend(radio.current)) return sender();
    throw new Refusal(
      isWsjtxMode(mode)
        ? `Not sent: Stuntbox has no way to send ${mode}.`
        : `Not sent: no keyer is chosen for ${mode} (Shack, Keying).`,
    );
  }

  #callIsDue(): boolean {
    const now = this.#parts.desk.now();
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
    const { desk, radio, transmitter } = this.#parts;
    if (radio.current.mode !== 'CW' || transmitter.state.transmitting || transmitter.isTaken)
      return;
    const { id, call } = desk.draft;
    this.#follower = { draftId: id, call: new CallFollower(transmitter, this.#sender(), call) };
  }

  #tune(): void {
    const { radio, transmitter } = this.#parts;
    if (transmitter.state.transmitting) return transmitter.abort();
    if (radio.current.mode !== 'CW') throw new Refusal('Go to CW to tune.');
    this.#transmit(CW.carrier, 'tune');
    if (transmitter.state.transmitting)
      this.#tuneTimer = setTimeout(() => transmitter.abort(), TUNE_MS);
  }

  #changeSpeed(byWpm: number): void {
    const { radio } = this.#parts;
    const wpm = radio.current.cw.wpm + byWpm;
    radio.change({ cw: { wpm: Math.min(Math.max(wpm, WPM_RANGE.least), WPM_RANGE.most) } });
  }

  #onSent(): void {
    const waiting = this.#afterSending;
    this.#afterSending = [];
    this.#run(waiting);
    if (this.#callingCq) this.#repeatCqLater();
  }

  #repeatCqLater(): void {
    const { desk, transmitter } = this.#parts;
    clearTimeout(this.#repeatTimer);
    this.#repeatTimer = setTimeout(() => {
      const { repeatingCq, running } = desk.state;
      if (!repeatingCq || !running || !isBlank(desk.draft)) return;
      // Waiting its turn, it could land on a caller who has begun meanwhile.
      if (transmitter.isTaken) this.#repeatCqLater();
      else this.callCq();
    }, desk.now().settings.entry.cqRepeatSeconds * 1000);
  }

  #stopRepeating(): void {
    this.#callingCq = false;
    clearTimeout(this.#repeatTimer);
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
