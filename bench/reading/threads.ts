import { EventEmitter } from 'node:events';
import type { Worker } from 'node:worker_threads';
import { type Decoder, decoderFor } from '../../src/decoders/modem.ts';
import type { StartThread } from '../../src/hub/base/thread.ts';
import type { DecoderOrder, DecoderReport } from '../../src/hub/radio/receive/decoder-worker.ts';
import { startSkimming } from '../../src/hub/skimmer/skimming.ts';

function startDecoding(): (order: DecoderOrder) => DecoderReport {
  let decoder: Decoder | undefined;
  return (order) => {
    const events =
      (order.type === 'samples' ? decoder?.process(order.samples) : decoder?.flush()) ?? [];
    if (order.type === 'tune') decoder = decoderFor(order.settings);
    const { signal = false, offsetHz = 0 } = decoder?.status ?? {};
    return { events, state: { signal, offsetHz: Math.round(offsetHz), snrDb: 0 } };
  };
}

/** Does each thread's work at once, so that the decoders keep up with any clock and every run is the same. */
export const startNoThread: StartThread = (script, workerData) => {
  const isSkimmer = script.pathname.includes('skimmer-worker');
  const carryOut = isSkimmer ? startSkimming(workerData as string) : startDecoding();
  const thread = Object.assign(new EventEmitter(), {
    postMessage(order: never): void {
      const report = carryOut(order);
      if (report) queueMicrotask(() => thread.emit('message', report));
    },
    terminate: () => Promise.resolve(0),
  });
  return thread as unknown as Worker;
};
