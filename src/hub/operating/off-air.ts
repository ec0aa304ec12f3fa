import { once } from 'node:events';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { Refusal } from '../base/refusal.ts';
import type { Logbook } from '../logbook/logbook.ts';
import { type Air, refuseWhile } from '../logbook/long-work.ts';
import type { Transmitter } from '../radio/transmit/transmitter.ts';
import { untilIdle } from '../radio/transmit/until-idle.ts';
import { lengthOf, type LongKind } from '../server/long-routes.ts';
import type { Routes } from '../server/routes.ts';
import type { Position } from './position.ts';
import type { RadioFocus } from './radio-focus.ts';

type Answerer = (request: never) => unknown;

interface Parts {
  readonly logbook: Logbook;
  readonly transmitter: Transmitter;
  readonly positions: readonly Position[];
  readonly focus: RadioFocus;
  /** Another program that will transmit without asking us. */
  readonly armedProgram: () => string | undefined;
}

/** A large change to the log is one step, during which Esc is not heard. So it is taken only while there is nothing to stop. */
export class OffAir implements Air {
  readonly #parts: Parts;
  readonly #closing = new AbortController();

  constructor(parts: Parts) {
    this.#parts = parts;
    parts.logbook.air = this;
  }

  get whyBusy(): string | undefined {
    return this.#whyRestless() ?? (this.#isOnAir ? 'you are transmitting' : undefined);
  }

  /** Waits for the message that is going out. Refuses if more would follow by itself. */
  async change<T>(work: () => T | Promise<T>): Promise<T> {
    const { logbook } = this.#parts;
    const { name } = logbook;
    refuseWhile(this.#whyRestless());
    if (!this.#isOnAir) return work();
    await this.afterOver();
    if (this.#closing.signal.aborted) throw new Refusal('Not done: Stuntbox is closing.');
    if (logbook.name !== name) throw new Refusal('Not done: another log was opened meanwhile.');
    return this.change(work);
  }

  /** For work that cannot be refused. */
  async afterOver(): Promise<void> {
    const { signal } = this.#closing;
    while (this.#isOnAir && !signal.aborted) {
      await once(this.#parts.transmitter, 'change', { signal }).catch(() => {});
      // The rest of a message may follow an over at once.
      await nextTurn();
    }
  }

  /** The same routes, with those that their parts have marked as `long` kept off the air. */
  guard(routes: Routes): Routes {
    const guarded = Object.entries<Answerer>(routes).map(([route, answer]) => {
      const length = lengthOf(answer);
      if (!length) return [route, answer];
      const { kind, isLong } = length;
      return [
        route,
        (asked: never) => (isLong(asked) ? this.#run(kind, () => answer(asked)) : answer(asked)),
      ];
    });
    return Object.fromEntries(guarded) as Routes;
  }

  close(): void {
    this.#closing.abort();
  }

  #run(kind: LongKind, work: () => unknown): unknown {
    if (kind === 'changes') return this.change(work);
    if (kind === 'reads') return this.afterOver().then(work);
    if (kind === 'stops') return this.#stopped(work);
    refuseWhile(this.whyBusy);
    return work();
  }

  #stopped<T>(work: () => T | Promise<T>): T | Promise<T> {
    const { transmitter, positions } = this.#parts;
    if (transmitter.isIdle) return work();
    for (const position of positions) position.stop();
    return untilIdle(transmitter).then(work);
  }

  get #isOnAir(): boolean {
    const { isIdle, state } = this.#parts.transmitter;
    return !isIdle || state.transmitting;
  }

  #whyRestless(): string | undefined {
    const { transmitter, positions, focus, armedProgram } = this.#parts;
    const { stuck, keyboard } = transmitter.state;
    const program = armedProgram();
    if (stuck) return 'the radio may still be transmitting';
    if (keyboard) return 'you are sending from the keyboard';
    if (program) return `${program} has Enable Tx on`;
    const repeats = positions.some(
      ({ keys, entry }) => keys.isCallingCq && entry.state.repeatingCq,
    );
    return repeats || focus.focus.alternating ? 'CQ is repeating' : undefined;
  }
}
