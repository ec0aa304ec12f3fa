import type { Piece } from './piece.ts';

const ECHO_GRACE_MS = 1500;
/** An echo may stand for the next piece that has one or, if that was lost, for the one after. */
const ECHO_REACH = 2;

/** What a device has been given and has not yet sent. It goes by the echo, and failing that by the clock. */
export class InFlight {
  readonly #onOut: (text: string) => void;
  readonly #pieces: Piece[] = [];
  #timer: NodeJS.Timeout | undefined;
  #echoIsMissing = false;

  constructor(onOut: (text: string) => void) {
    this.#onOut = onOut;
  }

  get bytes(): number {
    return this.#pieces.reduce((total, { wire }) => total + wire.length, 0);
  }

  get isEmpty(): boolean {
    return this.#pieces.length === 0;
  }

  /** How many pieces the device should still echo. */
  get unechoed(): number {
    return this.#pieces.filter(({ echo }) => echo).length;
  }

  get isEndless(): boolean {
    return this.#pieces.at(-1)?.ms === Infinity;
  }

  add(piece: Piece): void {
    if (this.#pieces.push(piece) === 1) this.#timeHead(performance.now());
  }

  /** Whether it was an echo of ours. */
  echoed(character: string): boolean {
    const due = this.#pieces.filter(({ echo }) => echo).slice(0, ECHO_REACH);
    const piece = due.find(({ echo }) => echo === character);
    if (!piece) return false;
    this.#echoIsMissing = false;
    this.#release(this.#pieces.indexOf(piece) + 1, performance.now());
    return true;
  }

  releaseAll(): void {
    this.#release(this.#pieces.length, performance.now());
  }

  stop(): void {
    clearTimeout(this.#timer);
    this.#pieces.length = 0;
  }

  #release(count: number, atMs: number): void {
    const out = this.#pieces.splice(0, count);
    this.#timeHead(atMs);
    this.#onOut(out.map(({ given }) => given).join(''));
  }

  #timeHead(beganMs: number): void {
    clearTimeout(this.#timer);
    const [head] = this.#pieces;
    if (!head || head.ms === Infinity) return;
    const graceMs = head.echo && !this.#echoIsMissing ? head.ms + ECHO_GRACE_MS : 0;
    const dueMs = beganMs + head.ms + graceMs;
    const overdue = (): void => {
      this.#echoIsMissing ||= graceMs > 0;
      this.#release(1, dueMs);
    };
    this.#timer = setTimeout(overdue, Math.max(0, dueMs - performance.now()));
  }
}
