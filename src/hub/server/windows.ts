import { EventEmitter } from 'node:events';
import type { Clock, Timer } from '../base/clock.ts';

/** For what the last window sent as it went, and for a browser that asks for the page again only afterwards. */
const SETTLE_MS = 1500;
const ARRIVES_WITHIN_MS = 30_000;

interface WindowEvents {
  /** Closed, reloading or crashed: nobody is at the Esc key. */
  lastGone: [];
  /** The operator has closed them all, and none is on its way. */
  allClosed: [];
}

/** The operators' windows, in whatever browser. A popped-out panel is part of its window, and a script is none. */
export class Windows extends EventEmitter<WindowEvents> {
  readonly #clock: Clock;
  readonly #open = new Map<object, { isLeaving: boolean }>();
  #expectedUntilMs = -Infinity;
  #ending: Timer | undefined;

  constructor(clock: Clock) {
    super();
    this.#clock = clock;
  }

  get isAnyOpen(): boolean {
    return this.#open.size > 0;
  }

  /** One is being opened or reloaded. */
  expect(): void {
    this.#expectedUntilMs = this.#clock.steadyMs() + ARRIVES_WITHIN_MS;
  }

  here(page: object): void {
    if (this.#open.has(page)) return;
    this.#open.set(page, { isLeaving: false });
    this.#expectedUntilMs = -Infinity;
    this.#ending?.cancel();
  }

  /** A page that crashes does not say this. */
  leaving(page: object): void {
    this.#open.set(page, { isLeaving: true });
  }

  gone(page: object): void {
    const window = this.#open.get(page);
    if (!this.#open.delete(page) || this.#open.size > 0) return;
    this.emit('lastGone');
    if (window?.isLeaving) this.closedByOperator();
  }

  /** Also for a browser to report, since a page that has hung cannot. */
  closedByOperator(): void {
    this.#ending?.cancel();
    this.#ending = this.#clock.setTimeout(() => {
      if (this.#open.size > 0) return;
      if (this.#clock.steadyMs() < this.#expectedUntilMs) this.closedByOperator();
      else this.emit('allClosed');
    }, SETTLE_MS);
  }

  close(): void {
    this.#ending?.cancel();
    this.removeAllListeners();
  }
}
