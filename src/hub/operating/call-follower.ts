import type { Sender } from '../../core/transmit/keyer.ts';
import type { Clock, Timer } from '../base/clock.ts';
import type { RadioTransmitter } from '../radio/transmit/radio-transmitter.ts';

/** One on the air and one behind it leave no gap, and the rest can still be corrected. */
const MOST_UNSENT = 2;
const PATIENCE_MS = 1500;

/** Sends a call in CW while it is being typed. */
export class CallFollower {
  readonly #transmitter: RadioTransmitter;
  readonly #sender: Sender;
  readonly #clock: Clock;
  readonly #onSent = (): void => this.#feed();
  readonly #onUnkeyed = (): void => this.#end();
  #call = '';
  #fed = '';
  #ended = false;
  #patience: Timer | undefined;

  constructor(transmitter: RadioTransmitter, sender: Sender, call: string, clock: Clock) {
    this.#clock = clock;
    this.#transmitter = transmitter;
    this.#sender = sender;
    this.typed(call);
    if (this.#fed === '') this.#end();
    else transmitter.on('sent', this.#onSent).on('unkeyed', this.#onUnkeyed);
  }

  typed(call: string): void {
    if (this.#ended) return;
    this.#call = call;
    if (call.startsWith(this.#fed)) this.#feed();
    else this.#letGo();
  }

  /** The part of a message that has not gone out as the call already; undefined if it does not follow on. */
  handOver(message: string): string | undefined {
    const followsOn = !this.#ended && message.startsWith(this.#fed);
    this.#end();
    return followsOn ? message.slice(this.#fed.length) : undefined;
  }

  #feed(): void {
    const { unsent } = this.#transmitter.state;
    const room = Math.max(0, MOST_UNSENT - unsent.length);
    const next = /^[A-Z0-9/?]*/.exec(this.#call.slice(this.#fed.length))?.[0].slice(0, room);
    this.#patience?.cancel();
    if (next) {
      this.#fed += next;
      this.#transmitter.send(this.#sender, next, { hold: 'call' });
    } else if (unsent === '') {
      this.#patience = this.#clock.setTimeout(() => this.#letGo(), PATIENCE_MS);
    }
  }

  #letGo(): void {
    this.#end();
    this.#transmitter.release();
  }

  #end(): void {
    this.#ended = true;
    this.#patience?.cancel();
    this.#transmitter.off('sent', this.#onSent).off('unkeyed', this.#onUnkeyed);
  }
}
