import type { BandSignal } from '../../../api/skimmer-messages.ts';
import { joinSamples } from '../../../decoders/join-samples.ts';
import type { StartThread } from '../../base/thread.ts';
import type { IqFormat } from '../../radio/iq-stream.ts';
import { BandThread } from './band-thread.ts';
import { namedOnce } from './named-once.ts';

/** Each thread transforms the whole band, so more of them than this would cost more than they share. */
const HZ_PER_THREAD = 48_000;
const MOST_THREADS = 4;
/** For the hub, the main decoder and the page. */
const CORES_LEFT_FREE = 2;
/** Sources give small blocks, and each message costs the hub time. */
const BATCH_SECONDS = 0.1;

export function threadsFor(rateHz: number, cores: number): number {
  return Math.max(
    1,
    Math.min(MOST_THREADS, Math.ceil(rateHz / HZ_PER_THREAD), cores - CORES_LEFT_FREE),
  );
}

interface Parts {
  readonly dataDir: string;
  readonly startThread: StartThread;
  readonly cores: number;
  readonly reported: () => void;
  readonly failed: (why: string) => void;
}

/** Shares a band of one width among threads, and joins what they find. */
export class BandThreads {
  readonly rateHz: number;
  readonly #threads: BandThread[];
  #batch: Float32Array[] = [];
  #batchValues = 0;
  #centreHz: number;

  constructor({ rateHz, centreHz }: IqFormat, { dataDir, startThread, cores, ...listener }: Parts) {
    this.rateHz = rateHz;
    this.#centreHz = centreHz;
    const count = threadsFor(rateHz, cores);
    this.#threads = Array.from(
      { length: count },
      (_, index) =>
        new BandThread(
          { dataDir, rateHz, centreHz, share: { index, count } },
          startThread,
          listener,
        ),
    );
  }

  get signals(): BandSignal[] {
    const { length } = this.#threads;
    return namedOnce(
      this.#threads.flatMap(({ signals }, index) =>
        signals.map((signal) => ({ ...signal, id: signal.id * length + index })),
      ),
    );
  }

  /** Whether the weakest channels are being dropped. */
  get isTooSlow(): boolean {
    return this.#threads.some(({ pace }) => pace.isLimiting);
  }

  /** Samples that are held stay here until `sendBatch`, or until some come that are not held. */
  hear(samples: Float32Array, centreHz: number, isHeld: boolean): void {
    if (centreHz !== this.#centreHz) this.cut();
    this.#centreHz = centreHz;
    this.#batch.push(samples);
    this.#batchValues += samples.length;
    if (!isHeld && this.#batchValues >= 2 * BATCH_SECONDS * this.rateHz) this.sendBatch();
  }

  /** What comes next does not follow on. */
  cut(): void {
    this.sendBatch();
    for (const thread of this.#threads) thread.cut();
  }

  async close(): Promise<void> {
    await Promise.all(this.#threads.map((thread) => thread.close()));
  }

  sendBatch(): void {
    if (this.#batchValues === 0) return;
    const batch = joinSamples(this.#batch);
    [this.#batch, this.#batchValues] = [[], 0];
    for (const thread of this.#threads) thread.hear(batch, this.#centreHz);
  }
}
