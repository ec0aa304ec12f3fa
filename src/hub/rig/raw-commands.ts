import { setTimeout as delay } from 'node:timers/promises';
import { messageOf } from '../../core/input-error.ts';
import type { Rig } from '../../core/radio/rig.ts';
import type { Clock, Timer } from '../base/clock.ts';
import type { ReportProblem } from '../base/refusal.ts';

interface Parts {
  /** Throws unless it answers. Resolves once it has been tuned as was asked before. */
  rig(): Promise<Rig>;
  unkey(): void;
  /** By us, or by a program that we know of. */
  readonly isKeyed: () => boolean;
  readonly limitSeconds: () => number;
  readonly clock: Clock;
  readonly report: ReportProblem;
}

/** The CAT commands of messages, for one radio and in their order. One that fails stops no message. */
export class RawCommands {
  readonly #parts: Parts;
  #pending: Promise<void> | undefined;
  #stops = 0;
  /** Runs from the last command, which may have keyed the radio. */
  #limit: Timer | undefined;
  #lastProblem: string | undefined;

  constructor(parts: Parts) {
    this.#parts = parts;
  }

  /** What must be over before a message goes on the air. */
  get pending(): Promise<void> | undefined {
    return this.#pending;
  }

  send(commands: readonly (readonly number[])[]): void {
    const stops = this.#stops;
    const ready = this.#parts.rig();
    // It is awaited in its turn.
    ready.catch(() => {});
    this.#queue(async () => {
      const rig = await ready;
      for (const bytes of commands) {
        if (stops !== this.#stops) return;
        this.#startLimit();
        await rig.sendRaw(bytes);
      }
      this.#lastProblem = undefined;
    });
  }

  wait(ms: number): void {
    this.#queue(() => delay(ms));
  }

  /** We cannot tell what a command does, and some make the radio transmit. */
  stop(): void {
    this.#stops++;
    if (this.#limit) this.#unkey();
  }

  #startLimit(): void {
    const { clock, isKeyed, limitSeconds } = this.#parts;
    this.#limit?.cancel();
    this.#limit = clock.setTimeout(
      () => (isKeyed() ? this.#startLimit() : this.#unkey()),
      1000 * limitSeconds(),
    );
  }

  #unkey(): void {
    this.#limit?.cancel();
    this.#limit = undefined;
    this.#parts.unkey();
  }

  #queue(work: () => Promise<void>): void {
    const done: Promise<void> = Promise.resolve(this.#pending)
      .then(work)
      .catch((error: unknown) => {
        // Once, since the command may stand in a repeating CQ.
        const why = messageOf(error);
        if (why !== this.#lastProblem) this.#parts.report(`The CAT command was not sent. ${why}`);
        this.#lastProblem = why;
      })
      .finally(() => {
        if (this.#pending === done) this.#pending = undefined;
      });
    this.#pending = done;
  }
}
