import type { Clock, Timer } from '../../base/clock.ts';

/** Longer than this, the guard may have taken the radio off the air, and the rest of a message must not follow. */
const LONGEST_STALL_MS = 3000;
const AWAKE_EVERY_MS = 250;

/** Ends one transmission that outlasts its limit, or that the hub has slept through. */
export class AirWatch {
  readonly #clock: Clock;
  readonly #stop: (why: string) => void;
  readonly #timers: readonly Timer[];
  #awakeAtMs: number;

  constructor(clock: Clock, limitSeconds: number, stop: (why: string) => void) {
    this.#clock = clock;
    this.#stop = stop;
    this.#awakeAtMs = clock.steadyMs();
    const tooLong = `the limit of ${limitSeconds} s on the air was reached.`;
    this.#timers = [
      clock.setTimeout(() => stop(tooLong), limitSeconds * 1000),
      clock.setInterval(() => this.stopAfterStall(), AWAKE_EVERY_MS),
    ];
  }

  stopAfterStall(): void {
    const stalledMs = this.#clock.steadyMs() - this.#awakeAtMs;
    this.#awakeAtMs += stalledMs;
    if (stalledMs > LONGEST_STALL_MS)
      this.#stop(`Stuntbox stood still for ${Math.round(stalledMs / 1000)} s.`);
  }

  close(): void {
    for (const timer of this.#timers) timer.cancel();
  }
}
