import { Worker } from 'node:worker_threads';
import type { SkimmerView } from '../../api/skimmer-messages.ts';
import { messageOf } from '../../core/input-error.ts';
import { SAMPLE_RATE_HZ } from '../../decoders/sample-rate.ts';
import type { StartThread } from '../base/thread.ts';
import type { SkimmerOrder, SkimmerReport } from './skimming.ts';

/** Audio beyond this backlog is dropped. */
const MOST_WAITING_SAMPLES = 30 * SAMPLE_RATE_HZ;
const RESTART_AFTER_MS = 5000;

export type Skimmed = Pick<SkimmerView, 'channels' | 'problem'>;

/** The skimmer in a thread of its own, which starts with the first audio. */
export class SkimmerThread {
  readonly #dataDir: string;
  readonly #startThread: StartThread;
  readonly #show: (skimmed: Skimmed) => void;
  #worker: Worker | undefined;
  /** The length of each order that the worker has yet to report on. */
  #waiting: number[] = [];
  #done = 0;
  /** Reports on fewer orders than this are of channels that have been cleared. */
  #freshFrom = 0;
  #flushed = true;
  #failedMs = -Infinity;

  constructor(dataDir: string, startThread: StartThread, show: (skimmed: Skimmed) => void) {
    this.#dataDir = dataDir;
    this.#startThread = startThread;
    this.#show = show;
  }

  hear(samples: Float32Array): void {
    if (performance.now() < this.#failedMs + RESTART_AFTER_MS) return;
    if (this.#waiting.reduce((sum, length) => sum + length, 0) > MOST_WAITING_SAMPLES) {
      return this.flush();
    }
    this.#worker ??= this.#start();
    this.#order({ type: 'samples', samples });
  }

  /** The audio does not continue from here. */
  flush(): void {
    if (!this.#flushed) this.#order({ type: 'flush' });
  }

  clear(): void {
    this.#order({ type: 'clear' });
    this.#freshFrom = this.#done + this.#waiting.length;
    this.#show({ channels: [], problem: null });
  }

  async close(): Promise<void> {
    await this.#worker?.terminate();
  }

  #order(order: SkimmerOrder): void {
    this.#flushed = order.type !== 'samples';
    if (!this.#worker) return;
    this.#worker.postMessage(order);
    this.#waiting.push(order.type === 'samples' ? order.samples.length : 0);
  }

  #start(): Worker {
    return this.#startThread(new URL('./skimmer-worker.js', import.meta.url), this.#dataDir)
      .on('message', ({ channels, done }: SkimmerReport) => {
        this.#waiting.splice(0, done - this.#done);
        this.#done = done;
        if (done >= this.#freshFrom) this.#show({ channels, problem: null });
      })
      .on('error', (error) => {
        this.#worker = undefined;
        [this.#waiting, this.#done, this.#freshFrom] = [[], 0, 0];
        this.#failedMs = performance.now();
        this.#show({ channels: [], problem: `Restarting after a fault: ${messageOf(error)}` });
      });
  }
}
