import { setTimeout as sleep } from 'node:timers/promises';
import { SAMPLE_RATE_HZ } from '../../decoders/sample-rate.ts';

export const BLOCK_SAMPLES = 0.04 * SAMPLE_RATE_HZ;
/** Further behind than this the computer has slept, and rushing to catch up helps nobody. */
const MOST_LATE_MS = 2000;

/** Hands over audio at the pace of a sound card, until it ends or is aborted. */
export async function playInRealTime(
  source: AsyncIterable<Float32Array> | Iterable<Float32Array>,
  play: (block: Float32Array) => void,
  signal: AbortSignal,
): Promise<void> {
  let dueMs = performance.now();
  for await (const samples of source) {
    for (let at = 0; at < samples.length; at += BLOCK_SAMPLES) {
      const block = samples.slice(at, at + BLOCK_SAMPLES);
      dueMs = Math.max(dueMs, performance.now() - MOST_LATE_MS);
      dueMs += (1000 * block.length) / SAMPLE_RATE_HZ;
      await sleep(Math.max(0, dueMs - performance.now()));
      if (signal.aborted) return;
      play(block);
    }
  }
}
