import type { CopyEvent } from '../../core/copy/copy-event.ts';
import type { EngineListener, Tuning } from '../../core/copy/text-engine.ts';
import type { Lamp } from '../../core/lamp.ts';

export function nowSeconds(): number {
  return performance.now() / 1000;
}

/** Tells an engine's listener only what is news. */
export class Reporter {
  readonly #listener: EngineListener;
  #lamp: Lamp | undefined;

  constructor(listener: EngineListener) {
    this.#listener = listener;
  }

  copy(events: readonly CopyEvent[]): void {
    if (events.length > 0) this.#listener.copy(events);
  }

  lamp(state: Lamp['state'], why: string): void {
    if (state === this.#lamp?.state && why === this.#lamp.why) return;
    this.#lamp = { state, why };
    this.#listener.lamp(this.#lamp);
  }

  retuned(change: Partial<Tuning>): void {
    if (Object.keys(change).length > 0) this.#listener.retuned(change);
  }
}
