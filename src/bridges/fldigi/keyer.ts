import type { Keyer, KeyerListener, Keying } from '../../core/transmit/keyer.ts';
import type { XmlRpcLink } from '../../links/xml-rpc-link.ts';
import { AwaitedStop } from '../text/awaited-stop.ts';
import { OutgoingText } from '../text/outgoing-text.ts';
import { ABORT, sendable, THEN_RECEIVE, WITHDRAW_RECEIVE } from './codec.ts';

/** With fewer characters to go, fldigi might reach the `^r` before we have withdrawn it. */
const SAFE_BACKLOG = 3;
const KEY_WITHIN_MS = 5000;

interface Transmission {
  readonly listener: KeyerListener;
  readonly text: OutgoingText;
  holding: boolean;
  /** From `main.tx` until fldigi is receiving again. */
  over?: { readonly askedAtMs: number; onAir: boolean; endsItself: boolean } | undefined;
}

interface Engine {
  problem(): string | undefined;
  modem(): string;
  /** There is work for `act`. */
  wake(): void;
  /** It is about to be keyed. */
  keying(): void;
}

/**
 * Sends through fldigi's transmit pane. A message carries its `^r` from the start, so fldigi returns
 * to receive even if we die. The engine's one loop calls `unkey`, `observe` and `act` in turn.
 */
export class FldigiKeyer implements Keyer {
  readonly #link: XmlRpcLink;
  readonly #engine: Engine;
  readonly #awaitedStop = new AwaitedStop();
  #current: Transmission | undefined;
  /** How far an abort has come. It outlives the connection. */
  #stop: 'owed' | 'asked' | 'obeyed' | undefined;
  /** Why the abort that is owed cannot be given. */
  #outOfReach: string | undefined;
  /** `RX`, `TX` or, while it changes modem or obeys an abort, `OTHER`. */
  #state = 'RX';

  constructor(link: XmlRpcLink, engine: Engine) {
    this.#link = link;
    this.#engine = engine;
  }

  get problem(): string | undefined {
    const busy = this.#state === 'TX' && !this.isKeyed;
    return this.#engine.problem() ?? (busy ? 'fldigi is already transmitting.' : undefined);
  }

  /** It is, or may be, on the air at our request. */
  get isKeyed(): boolean {
    return this.#current?.over !== undefined || this.#stop !== undefined;
  }

  /** For an over that an earlier run may have left behind. */
  stopLeftOver(): void {
    this.#stop = 'owed';
  }

  begin(listener: KeyerListener): Keying {
    this.#drop();
    const transmission: Transmission = { listener, text: new OutgoingText(), holding: false };
    this.#current = transmission;
    return {
      send: (text) => {
        transmission.text.add(text, (ascii) => sendable(ascii, this.#engine.modem()));
        this.#engine.wake();
      },
      hold: (on) => {
        transmission.holding = on;
        this.#engine.wake();
      },
      abort: async () => {
        if (this.#current === transmission) this.#drop();
        this.#engine.wake();
        if (this.#outOfReach) throw new Error(this.#outOfReach);
        if (this.#stop) await this.#awaitedStop.wait();
      },
    };
  }

  fail(why: string): void {
    const listener = this.#current?.listener;
    this.#drop();
    listener?.failed(why);
  }

  lost(why: string): void {
    if (this.isKeyed) this.#outOfReach = why;
    this.#awaitedStop.end(why);
    this.fail(why);
  }

  async unkey(): Promise<void> {
    if (!this.#stop) return;
    if (this.#stop === 'obeyed') {
      await this.#releaseButton();
      this.#stop = this.#outOfReach = undefined;
      return this.#awaitedStop.end();
    }
    for (const method of ABORT) await this.#link.call(method);
    this.#outOfReach = undefined;
    this.#stop = 'asked';
  }

  /** `echo` must have been read after `state`, so that it is complete when an over ends. */
  observe(state: string, echo: string): void {
    this.#state = state;
    if (this.#stop === 'asked' && state === 'RX') this.#stop = 'obeyed';
    const current = this.#current;
    const over = current?.over;
    if (!over) return;
    over.onAir ||= state === 'TX' || echo !== '';
    this.#report(current, current.text.echoed(echo));
    if (state !== 'RX' || this.#current !== current) return;
    if (!over.onAir) {
      const late = performance.now() - over.askedAtMs > KEY_WITHIN_MS;
      if (late) this.fail('fldigi did not go to transmit. Is it set to receive only?');
    } else if (current.text.isCutShort || !over.endsItself) {
      this.fail('fldigi went back to receive before the end.');
    } else {
      current.over = undefined;
      this.#report(current, current.text.finish());
    }
  }

  async act(): Promise<void> {
    const current = this.#current;
    if (!current || this.#stop) return;
    const { text, holding, over } = current;
    if (!over) return text.hasWaiting || holding ? this.#key(current) : this.#end(current);
    if (!text.hasWaiting && over.endsItself !== holding) return;
    // Too late to add to this over: what waits will go out in the next.
    if (over.endsItself && text.backlog < SAFE_BACKLOG) return;
    const opening = over.endsItself ? WITHDRAW_RECEIVE : '';
    over.endsItself = !holding;
    await this.#link.call('text.add_tx', opening + text.handOver() + (holding ? '' : THEN_RECEIVE));
  }

  async #key(current: Transmission): Promise<void> {
    if (this.#state === 'TX') return this.fail('fldigi is already transmitting.');
    if (this.#state !== 'RX') return;
    const endsItself = !current.holding;
    const text = current.text.handOver() + (endsItself ? THEN_RECEIVE : '');
    current.over = { askedAtMs: performance.now(), onAir: false, endsItself };
    this.#engine.keying();
    await this.#releaseButton();
    await this.#link.call('text.clear_tx');
    if (text) await this.#link.call('text.add_tx', text);
    if (this.#current === current) await this.#link.call('main.tx');
  }

  /** An early abort leaves fldigi's T/R button down, and `main.tx` does nothing while it is. */
  async #releaseButton(): Promise<void> {
    await this.#link.call('main.rx');
  }

  #end(current: Transmission): void {
    this.#current = undefined;
    this.#report(current, current.text.finish());
    current.listener.drained(0);
  }

  #report({ listener }: Transmission, text: string): void {
    if (text) listener.progress(text);
  }

  #drop(): void {
    if (this.#current?.over) this.#stop = 'owed';
    this.#current = undefined;
  }
}
