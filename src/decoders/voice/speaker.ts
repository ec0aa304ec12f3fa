import { recordingsFor } from '../../core/voice/script.ts';
import { joinSamples } from '../join-samples.ts';
import type { Modulator } from '../modem.ts';
import { SAMPLE_RATE_HZ } from '../sample-rate.ts';

const WORD_GAP = new Float32Array(0.06 * SAMPLE_RATE_HZ);
const NOTHING = new Float32Array(0);

/** Says a word at a time, from recordings. */
export function speaker(recording: (name: string) => Float32Array | undefined): Modulator {
  return {
    start: () => NOTHING,
    character: (word) =>
      joinSamples([...recordingsFor(word).map((name) => recording(name) ?? NOTHING), WORD_GAP]),
    idle: () => WORD_GAP,
    end: () => NOTHING,
  };
}
