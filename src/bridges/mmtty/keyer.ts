import type { Keyer, KeyerListener, Keying } from '../../core/transmit/keyer.ts';
import { AwaitedStop } from '../text/awaited-stop.ts';
import { OutgoingText } from '../text/outgoing-text.ts';
import {
  ABORT,
  characterMessages,
  CLEAR_UNSENT,
  type Message,
  RECEIVE_WHEN_SENT,
  sendable,
  TRANSMIT,
} from './codec.ts';

/** "Receive when sent" cannot be withdrawn, so it waits until only this much is left to send. */
const LAST_CHARACTERS = 2;
/** An engine that echoes nothing for so long is told to finish all the same. */
const ECHO_WITHIN_MS = 2000;
const KEY_WITHIN_MS = 5000;
/** An abort that overtakes the request to transmit may never be answered. */
const STOP_WITHIN_MS = 1000;
/** Its echo is what its own decoder makes of its sound, or with an outside loop of the receiver's. */
const ECHO = { mostLostEchoes: 2 };
const LINK_LOST = 'the link to MMTTY was lost.';

interface Transmission {
  readonly listener: KeyerListener;
  readonly text: OutgoingText;
  holding: boolean;
  stage: 'waiting' | 'keying' | 'sending' | 'finishing';
  /** The soonest that all that it has been given can be out. */
  soonestEndMs: number;
}

/** Sends through MMTTY or 2Tone, which take characters only while they transmit. */
export class MmttyKeyer implements Keyer {
  readonly #post: (messages: readonly Message[]) => void;
  readonly #beforeKeying: () => void;
  readonly #baud: () => number;
  readonly #awaitedStop = new AwaitedStop();
  #current: Transmission | undefined;
  #isUp = false;
  #isCutOff = false;
  #transmitting = false;
  /** From our abort until the engine says that it receives. It outlives the connection. */
  #stopping = false;
  #timer: NodeJS.Timeout | undefined;

  constructor(
    post: (messages: readonly Message[]) => void,
    beforeKeying: () => void,
    baud: () => number,
  ) {
    this.#baud = baud;
    this.#post = post;
    this.#beforeKeying = beforeKeying;
  }

  get problem(): string | undefined {
    if (!this.#isUp) return 'MMTTY is not connected.';
    return this.#transmitting && !this.isKeyed ? 'MMTTY is already transmitting.' : undefined;
  }

  /** It is, or may be, on the air at our request. */
  get isKeyed(): boolean {
    return this.#stopping || (this.#current?.stage ?? 'waiting') !== 'waiting';
  }

  /** At anyone's request. */
  get isOnAir(): boolean {
    return this.#transmitting || this.isKeyed;
  }

  begin(listener: KeyerListener): Keying {
    this.#drop();
    const text = new OutgoingText(ECHO);
    const mine: Transmission = {
      listener,
      text,
      holding: false,
      stage: 'waiting',
      soonestEndMs: 0,
    };
    this.#current = mine;
    // The listener is never called from inside its own call to us.
    const actSoon = (): void => queueMicrotask(() => this.#act());
    return {
      send: (more) => {
        text.add(more, sendable);
        actSoon();
      },
      hold: (on) => {
        mine.holding = on;
        actSoon();
      },
      abort: async () => {
        if (this.#current === mine) this.#drop();
        if (!this.#stopping) return;
        if (this.#isCutOff) throw new Error(LINK_LOST);
        await this.#awaitedStop.wait();
      },
    };
  }

  connected(): void {
    this.#isCutOff = false;
    if (this.#stopping) this.#stop();
  }

  ready(): void {
    this.#isUp = true;
  }

  lost(): void {
    this.#isCutOff = true;
    this.#awaitedStop.end(LINK_LOST);
    this.#leave(LINK_LOST);
  }

  /** The relay unkeys the engine when we hang up. */
  closing(): void {
    this.#leave('the link to MMTTY was closed.');
    this.#stopping &&= this.#isCutOff;
    this.#awaitedStop.end();
  }

  pttChanged(transmitting: boolean): void {
    this.#transmitting = transmitting;
    const current = this.#current;
    if (this.#stopping) {
      if (transmitting) return this.#stop();
      this.#stopping = false;
      clearTimeout(this.#timer);
      this.#awaitedStop.end();
    } else if (transmitting && current?.stage === 'keying') {
      current.stage = 'sending';
      clearTimeout(this.#timer);
    } else if (!transmitting && (current?.stage === 'sending' || current?.stage === 'finishing')) {
      clearTimeout(this.#timer);
      const isEarly = current.text.isCutShort && performance.now() < current.soonestEndMs;
      if (current.stage === 'sending' || isEarly) {
        return this.#fail('MMTTY went back to receive before the end.');
      }
      current.stage = 'waiting';
      report(current, current.text.finish());
    }
    this.#act();
  }

  /** False if the character is not the echo of a transmission, and so was received. */
  echoed(character: string): boolean {
    const current = this.#current;
    if (!this.#transmitting) return false;
    if (current?.stage !== 'sending' && current?.stage !== 'finishing') return true;
    const out = current.text.echoed(character);
    if (out) {
      report(current, out);
      this.#act();
    }
    return true;
  }

  #act(): void {
    const current = this.#current;
    if (!current || this.#stopping) return;
    const { text, holding, stage } = current;
    if (stage === 'waiting')
      return text.hasWaiting || holding ? this.#key(current) : this.#end(current);
    if (stage !== 'sending') return;
    const characters = text.handOver();
    this.#post(characterMessages(characters));
    // A bit short for each character, and with no shifts, so that no whole message is taken for less.
    const leastMs = (characters.length * 6500) / this.#baud();
    current.soonestEndMs = Math.max(current.soonestEndMs, performance.now()) + leastMs;
    const finish = (): void => {
      current.stage = 'finishing';
      this.#post([RECEIVE_WHEN_SENT]);
    };
    clearTimeout(this.#timer);
    if (holding) return;
    if (text.backlog <= LAST_CHARACTERS) finish();
    else this.#after(ECHO_WITHIN_MS, finish);
  }

  #key(current: Transmission): void {
    const { problem } = this;
    if (problem) return this.#fail(problem);
    this.#beforeKeying();
    current.stage = 'keying';
    this.#post([CLEAR_UNSENT, TRANSMIT]);
    this.#after(KEY_WITHIN_MS, () => this.#fail('MMTTY did not go to transmit.'));
  }

  #end(current: Transmission): void {
    this.#current = undefined;
    report(current, current.text.finish());
    current.listener.drained(0);
  }

  #leave(why: string): void {
    this.#isUp = this.#transmitting = false;
    this.#fail(why);
    clearTimeout(this.#timer);
  }

  #fail(why: string): void {
    const listener = this.#current?.listener;
    this.#drop();
    listener?.failed(why);
  }

  #drop(): void {
    if (this.#current && this.#current.stage !== 'waiting') this.#stop();
    this.#current = undefined;
  }

  #stop(): void {
    this.#stopping = true;
    this.#post(ABORT);
    this.#after(STOP_WITHIN_MS, () => this.pttChanged(this.#transmitting));
  }

  #after(ms: number, deed: () => void): void {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(deed, ms);
  }
}

function report({ listener }: Transmission, text: string): void {
  if (text) listener.progress(text);
}
