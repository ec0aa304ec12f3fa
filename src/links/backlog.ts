/** Other programs get this long, and then the operator's keys are looked at. */
const TURN_MS = 2;
/** Between turns, so that a flood leaves most of the core free. */
const REST_MS = 4;

/** In the order in which they are served. */
const behind = new Set<(() => void)[]>();
let spentMs = 0;
let isServing = false;
let rest: NodeJS.Timeout | undefined;

/**
 * What has arrived on one connection. It is dealt with at once, unless the connections have had
 * their turn. However much arrives, Esc waits for one turn, and another connection for one piece.
 */
export class Backlog {
  readonly #work: (() => void)[] = [];

  get length(): number {
    return this.#work.length;
  }

  add(work: () => void): void {
    this.#work.push(work);
    behind.add(this.#work);
    serve();
  }
}

function serve(): void {
  if (isServing) return;
  isServing = true;
  try {
    for (const queue of behind) {
      if (spentMs >= TURN_MS) break;
      const [work, startMs] = [queue.shift(), performance.now()];
      behind.delete(queue);
      if (queue.length > 0) behind.add(queue);
      work?.();
      spentMs += performance.now() - startMs;
    }
  } finally {
    isServing = false;
    if (spentMs > 0 || behind.size > 0) rest ??= setTimeout(nextTurn, REST_MS);
  }
}

function nextTurn(): void {
  [spentMs, rest] = [0, undefined];
  serve();
}
