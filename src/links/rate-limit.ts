const MOST_SENDERS = 1000;

/** Counts what each sender uses, and starts afresh with every period. */
export class RateLimit {
  readonly #most: number;
  readonly #periodMs: number;
  readonly #used = new Map<string, number>();
  #endsMs = 0;

  constructor(most: number, periodMs: number) {
    this.#most = most;
    this.#periodMs = periodMs;
  }

  /** How long until this sender may go on; 0 if it may now. */
  waitMs(sender = ''): number {
    const leftMs = this.#leftMs();
    return (this.#used.get(this.#account(sender)) ?? 0) >= this.#most ? leftMs : 0;
  }

  use(amount = 1, sender = ''): void {
    this.#leftMs();
    const account = this.#account(sender);
    this.#used.set(account, (this.#used.get(account) ?? 0) + amount);
  }

  /** A crowd shares one allowance, so that made-up addresses cost no memory. */
  #account(sender: string): string {
    return this.#used.has(sender) || this.#used.size < MOST_SENDERS ? sender : '';
  }

  #leftMs(): number {
    const nowMs = performance.now();
    if (nowMs >= this.#endsMs) {
      this.#used.clear();
      this.#endsMs = nowMs + this.#periodMs;
    }
    return this.#endsMs - nowMs;
  }
}

interface Pausable {
  pause(): unknown;
  resume(): unknown;
}

/** Give the result each amount that is read. A flood then waits at its sender, and nothing is lost. */
export function paced(stream: Pausable, mostPerSecond: number): (amount: number) => void {
  // Short periods, so that the operator's keys get their turn in between.
  const limit = new RateLimit(mostPerSecond / 10, 100);
  let resuming: NodeJS.Timeout | undefined;
  return (amount) => {
    limit.use(amount);
    const waitMs = limit.waitMs();
    if (waitMs === 0 || resuming) return;
    stream.pause();
    resuming = setTimeout(() => {
      resuming = undefined;
      stream.resume();
    }, waitMs).unref();
  };
}
