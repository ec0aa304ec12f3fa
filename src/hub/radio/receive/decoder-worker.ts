import { parentPort } from 'node:worker_threads';
import type { CopyEvent } from '../../../core/copy/copy-event.ts';
import type { DecoderStatus } from '../../../core/copy/decoder-status.ts';
import { decoderFor, type Decoder, type DecoderSettings } from '../../../decoders/modem.ts';

export type DecoderOrder =
  | { type: 'tune'; settings: DecoderSettings }
  | { type: 'samples'; samples: Float32Array }
  | { type: 'flush' };

export interface DecoderReport {
  readonly events: readonly CopyEvent[];
  readonly state: DecoderStatus;
}

const NO_MODEM: DecoderStatus = { signal: false, offsetHz: 0, snrDb: 0 };

let decoder: Decoder | undefined;

parentPort?.on('message', (order: DecoderOrder) => {
  const events =
    (order.type === 'samples' ? decoder?.process(order.samples) : decoder?.flush()) ?? [];
  if (order.type === 'tune') decoder = decoderFor(order.settings);
  const { signal, offsetHz, snrDb, wpm, phasesDegrees } = decoder?.status ?? NO_MODEM;
  const state = {
    signal,
    offsetHz: Math.round(offsetHz),
    snrDb: signal ? Math.round(snrDb) : 0,
    ...(wpm && { wpm: Math.round(wpm) }),
    ...(signal && phasesDegrees && { phasesDegrees: phasesDegrees.map(Math.round) }),
  };
  parentPort?.postMessage({ events, state } satisfies DecoderReport);
});
