import { EventEmitter } from 'node:events';
import { MB } from '../../core/limits.ts';
import type { Clock, Timer } from '../base/clock.ts';
import type { Air } from '../logbook/long-work.ts';

const LOOK_EVERY_MS = 50;
const MOST_WAITING_BYTES = 256 * MB;

interface Arrival {
  readonly from: { readonly name: string; drop(): void };
  readonly bytes: number;
  /** Asked when its turn has come. */
  isLong(): boolean;
  take(): void;
}

/**
 * Takes in the other stations' changes in the order of their coming. A long one waits until there is
 * nothing for Esc to stop, and the later ones wait behind it, also those of a station that has gone since.
 * What is left at the close is sent again when the stations next meet.
 */
export class Arrivals extends EventEmitter<{ change: [] }> {
  readonly #air: Air;
  readonly #clock: Clock;
  #waiting: Arrival[] = [];
  #timer: Timer | undefined;
  #problem: string | undefined;

  constructor(air: Air, clock: Clock) {
    super();
    this.#air = air;
    this.#clock = clock;
  }

  get problem(): string | undefined {
    return this.#problem;
  }

  add(arrival: Arrival): void {
    const waitingBytes = this.#waiting.reduce((sum, { bytes }) => sum + bytes, 0);
    if (waitingBytes > MOST_WAITING_BYTES) return arrival.from.drop();
    if (this.#waiting.push(arrival) === 1) this.#takeNext();
  }

  close(): void {
    this.#timer?.cancel();
    this.#waiting = [];
  }

  /** One in each turn, so that a backlog is no long step either. */
  #takeNext(): void {
    const next = this.#waiting[0]!;
    const why = next.isLong() ? this.#air.whyBusy : undefined;
    if (!why) this.#waiting.shift();
    if (this.#waiting.length > 0)
      this.#timer = this.#clock.setTimeout(() => this.#takeNext(), why ? LOOK_EVERY_MS : 0);
    const before = this.#problem;
    this.#problem =
      why && `a large transfer with ${next.from.name} waits while ${why}. Nothing is lost.`;
    if (this.#problem !== before) this.emit('change');
    if (!why) next.take();
  }
}
