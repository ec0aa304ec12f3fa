import { messageOf } from '../../core/input-error.ts';
import { type RigKeyers, Unsupported } from '../../core/radio/rig.ts';
import type { KeyerListener, Keying } from '../../core/transmit/keyer.ts';

const LOOK_EVERY_MS = 100;
/** Hamlib remembers PTT for half a second. A radio that has not keyed by now had nothing to play. */
const KEYS_WITHIN_MS = 1200;

interface VoiceRadio {
  readonly keyers: RigKeyers;
  settle(): Promise<void>;
  unkey(): Promise<void>;
}

/** Plays the radio's voice memories, one for each digit. Each has ended when the radio unkeys itself. */
export class VoiceMemoryKeying implements Keying {
  readonly #radio: VoiceRadio;
  readonly #listener: KeyerListener;
  readonly #unplayed: string[] = [];
  #isPlaying = false;
  #ended = false;

  constructor(radio: VoiceRadio, listener: KeyerListener) {
    this.#radio = radio;
    this.#listener = listener;
  }

  send(text: string): void {
    this.#unplayed.push(...Array.from(text));
    if (this.#isPlaying) return;
    this.#isPlaying = true;
    this.#playAll().catch((error: unknown) => this.#listener.failed(messageOf(error)));
  }

  /** A recording cannot idle. */
  hold(): void {}

  async abort(): Promise<void> {
    this.#ended = true;
    // A radio that Hamlib cannot stop may still stop when it is unkeyed.
    await Promise.all([this.#radio.keyers.stopMemory().catch(() => {}), this.#radio.unkey()]);
  }

  async #playAll(): Promise<void> {
    await this.#radio.settle();
    for (let next = this.#unplayed.shift(); next; next = this.#unplayed.shift()) {
      if (!this.#ended && /[1-9]/.test(next)) await this.#play(Number(next));
      if (this.#ended) return;
      this.#listener.progress(next);
    }
    if (!this.#ended) this.#listener.drained(0);
  }

  async #play(memory: number): Promise<void> {
    const { keyers } = this.#radio;
    await keyers.playMemory(memory);
    const startMs = performance.now();
    let hasKeyed = false;
    while (!this.#ended) {
      await new Promise((resolve) => setTimeout(resolve, LOOK_EVERY_MS));
      const isOnAir = await keyers.isOnAir().catch((error: unknown) => {
        if (error instanceof Unsupported) return false;
        throw error;
      });
      if (!isOnAir && (hasKeyed || performance.now() - startMs > KEYS_WITHIN_MS)) return;
      hasKeyed ||= isOnAir;
    }
  }
}
