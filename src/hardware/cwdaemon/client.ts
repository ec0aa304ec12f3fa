import type { Address } from '../../core/address.ts';
import type { Lamp } from '../../core/lamp.ts';
import type { Keyer, KeyerListener, Keying } from '../../core/transmit/keyer.ts';
import { describeAddress } from '../../links/connection-problem.ts';
import { UdpSender } from '../../links/udp-sender.ts';
import { BufferedKeying } from '../buffered/buffered-keying.ts';
import * as codec from './codec.ts';

/** It fixes a character's speed on taking it, so a change is heard this much later. */
const MOST_BYTES_AHEAD = 6;
const CHECK_MS = 1000;
/** It ends the element that it is sending first, and in tuning that lasts a second. */
const STOP_WITHIN_MS = 3000;

export interface CwDaemonSettings {
  readonly wpm: number;
  /** Undefined if its own PTT output is not used. */
  readonly pttLeadMs: number | undefined;
}

export class CwDaemon implements Keyer {
  readonly #place: string;
  readonly #onLamp: (lamp: Lamp) => void;
  readonly #sender: UdpSender;
  readonly #check: NodeJS.Timeout;
  readonly #stopped = new Set<() => void>();
  #settings: CwDaemonSettings;
  #lamp: Lamp;
  #unansweredChecks = 0;
  #tag = 0;
  #isBusy = false;
  #current: { readonly keying: BufferedKeying; wpm(): number } | undefined;

  constructor(address: Address, settings: CwDaemonSettings, onLamp: (lamp: Lamp) => void) {
    this.#place = describeAddress(address);
    this.#settings = settings;
    this.#onLamp = onLamp;
    onLamp((this.#lamp = { state: 'connecting', why: `looking for ${this.#place}.` }));
    this.#sender = new UdpSender(
      address,
      (reply) => this.#read(new TextDecoder().decode(reply).trim()),
      () => this.#sender.problem && this.#lose(),
    );
    this.#check = setInterval(() => this.#checkOnIt(), CHECK_MS);
    this.#checkOnIt();
  }

  get problem(): string | undefined {
    return this.#lamp.state === 'failed' ? this.#lamp.why : undefined;
  }

  configure(settings: CwDaemonSettings): void {
    const changesSpeed = settings.wpm !== this.#settings.wpm;
    this.#settings = settings;
    if (changesSpeed && this.#current) this.#tell([codec.setSpeed(this.#current.wpm())]);
  }

  begin(listener: KeyerListener): Keying {
    const pieces = codec.cwPieces(() => this.#settings.wpm);
    // Every time: it may have been restarted, and other programs may use it.
    const { wpm, pttLeadMs } = this.#settings;
    const opening = [codec.setSpeed(wpm), codec.setPttLead(pttLeadMs)];
    const keying: BufferedKeying = new BufferedKeying(
      {
        mostBytesAhead: MOST_BYTES_AHEAD,
        piece: (character) => pieces.piece(character),
        isReady: () => this.#lamp.state === 'up',
        write: (wires) => {
          const datagrams = codec.datagramsOf([...opening.splice(0), ...wires], () => {
            this.#isBusy = true;
            return ++this.#tag;
          });
          this.#tell(datagrams);
        },
        confirm: () => {
          if (!this.#isBusy) keying.finished();
        },
        abort: async () => {
          if (opening.length === 0) await this.#stop();
        },
        silent: () => this.#lose(),
        ended: () => (this.#current = undefined),
      },
      listener,
    );
    this.#isBusy = false;
    this.#current = { keying, wpm: () => pieces.wpm() };
    return keying;
  }

  async close(): Promise<void> {
    this.#current?.keying.fail('the link to cwdaemon was closed.');
    clearInterval(this.#check);
    if (this.#stopped.size > 0) await this.#stop().catch(() => {}); // the first asker has been told
    this.#sender.close();
  }

  /** Resolves when it says that it has stopped. */
  #stop(): Promise<void> {
    this.#tell(codec.STOP);
    return new Promise((resolve, reject) => {
      const deadline = setTimeout(() => {
        this.#stopped.delete(stopped);
        reject(new Error('cwdaemon did not say that it had stopped.'));
      }, STOP_WITHIN_MS);
      const stopped = (): void => {
        clearTimeout(deadline);
        this.#stopped.delete(stopped);
        resolve();
      };
      this.#stopped.add(stopped);
    });
  }

  #checkOnIt(): void {
    const isUp = this.#lamp.state === 'up';
    if (!isUp && ++this.#unansweredChecks > STOP_WITHIN_MS / CHECK_MS) this.#lose();
    // A datagram can be lost, so an abort is repeated until it is answered.
    const owesStop = !isUp || (this.#stopped.size > 0 && !this.#current);
    this.#tell(owesStop ? codec.STOP : [codec.NOTHING]);
  }

  #read(reply: string): void {
    const keying = this.#current?.keying;
    if (reply === codec.replyTo(this.#tag)) {
      this.#isBusy = false;
      if (keying?.isConfirming) keying.finished();
      else keying?.caughtUp();
    }
    if (reply !== codec.STOPPED) return;
    for (const stopped of this.#stopped) stopped();
    this.#unansweredChecks = 0;
    this.#onLamp((this.#lamp = { state: 'up', why: `on ${this.#place}.` }));
    keying?.resume();
  }

  #lose(): void {
    const why = `nothing answers on ${this.#place}. Is cwdaemon running?`;
    this.#onLamp((this.#lamp = { state: 'failed', why }));
    this.#current?.keying.fail(why);
  }

  #tell(datagrams: readonly string[]): void {
    for (const datagram of datagrams) void this.#sender.send(datagram);
  }
}
