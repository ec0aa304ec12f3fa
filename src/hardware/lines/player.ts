import type { Shaper, Step } from './signals.ts';

/** The next character is chosen this long before it is due, so that late text can still follow on. */
const CHOOSE_AHEAD_MS = 4;
/** A character that would begin later than this begins afresh, and keeps its own timing whole. */
const RESTART_AFTER_MS = 1;

export interface Clock {
  nowMs(): number;
  until(ms: number): Promise<void>;
}

export interface Stage {
  readonly clock: Clock;
  /** When the last step on this port ends. The gap after a letter outlives its transmission. */
  freeAtMs: number;
  /** Resolves, when the port has done it, to whether a line moved. */
  perform(step: Step): Promise<boolean>;
  rest(): Promise<unknown>;
  progress(character: string): void;
  /** Everything given so far is out. `worstLateMs` is that of any edge in this transmission. */
  idle(worstLateMs: number): void;
  failed(error: unknown): void;
}

/** Plays one transmission against absolute deadlines, so that no lateness adds up. */
export class Player {
  readonly #shaper: Shaper;
  readonly #stage: Stage;
  #waiting: string[] = [];
  #holding = false;
  #state: 'idle' | 'playing' | 'stopped' = 'idle';
  #worstLateMs = 0;

  constructor(shaper: Shaper, stage: Stage) {
    this.#shaper = shaper;
    this.#stage = stage;
  }

  give(text: string, holding: boolean): void {
    this.#waiting = this.#waiting.concat(Array.from(text));
    this.#holding = holding;
    if (this.#state === 'idle')
      this.#play().catch((error: unknown) => this.#isStopped() || this.#stage.failed(error));
  }

  /** The caller lowers the line. */
  stop(): void {
    if (this.#state === 'playing') this.#stage.freeAtMs = 0;
    this.#state = 'stopped';
  }

  #isStopped(): boolean {
    return this.#state === 'stopped';
  }

  async #play(): Promise<void> {
    const stage = this.#stage;
    this.#state = 'playing';
    await this.#perform(this.#shaper.opening);
    while (!this.#isStopped()) {
      const isAtEnd = this.#waiting.length === 0 && this.#shaper.endsInGap;
      if (!isAtEnd) await stage.clock.until(stage.freeAtMs - CHOOSE_AHEAD_MS);
      if (this.#isStopped()) return;
      const character = this.#waiting.shift();
      const idling = character === undefined && this.#holding ? this.#shaper.idle() : [];
      if (character === undefined && idling.length === 0) break;
      await this.#perform(character === undefined ? idling : this.#shaper.character(character));
      // An endless carrier stays down until it is stopped.
      if (stage.freeAtMs === Infinity) return;
      if (character !== undefined && !this.#isStopped()) stage.progress(character);
    }
    if (this.#isStopped()) return;
    this.#state = 'idle';
    stage.idle(this.#worstLateMs);
    await stage.rest();
  }

  /** Returns as the last step begins. */
  async #perform(steps: readonly Step[]): Promise<void> {
    const stage = this.#stage;
    for (const [index, step] of steps.entries()) {
      await stage.clock.until(stage.freeAtMs);
      if (this.#isStopped()) return;
      const beganMs = stage.clock.nowMs();
      const restarts = index === 0 && beganMs - stage.freeAtMs > RESTART_AFTER_MS;
      const dueMs = restarts ? beganMs : stage.freeAtMs;
      stage.freeAtMs = dueMs + step.ms;
      if (await stage.perform(step))
        this.#worstLateMs = Math.max(this.#worstLateMs, stage.clock.nowMs() - dueMs);
    }
  }
}
