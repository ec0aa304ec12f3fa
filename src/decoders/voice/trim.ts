import { SAMPLE_RATE_HZ } from '../sample-rate.ts';

const FRAME_SAMPLES = 0.01 * SAMPLE_RATE_HZ;
/** Kept at each end, and faded: consonants are much weaker than the vowels that we find. */
const MARGIN_SAMPLES = 0.05 * SAMPLE_RATE_HZ;
const FADE_SAMPLES = 0.005 * SAMPLE_RATE_HZ;
const SPEECH_BELOW_LOUDEST_DB = 28;
const QUIETEST_PEAK = 0.003;

/** The speech alone, at peak amplitude 1, so that recordings join closely and drive the radio alike. Empty if there is none. */
export function trimmedSpeech(samples: Float32Array): Float32Array {
  const peak = samples.reduce((most, sample) => Math.max(most, Math.abs(sample)), 0);
  if (!(peak >= QUIETEST_PEAK)) return new Float32Array(0);
  const powers = Array.from({ length: Math.ceil(samples.length / FRAME_SAMPLES) }, (_, frame) =>
    samples
      .subarray(frame * FRAME_SAMPLES, (frame + 1) * FRAME_SAMPLES)
      .reduce((sum, sample) => sum + sample ** 2, 0),
  );
  const least = Math.max(...powers) * 10 ** (-SPEECH_BELOW_LOUDEST_DB / 10);
  const isSpeech = (power: number): boolean => power >= least;
  const from = Math.max(0, powers.findIndex(isSpeech) * FRAME_SAMPLES - MARGIN_SAMPLES);
  const to = (powers.findLastIndex(isSpeech) + 1) * FRAME_SAMPLES + MARGIN_SAMPLES;
  return samples
    .slice(from, to)
    .map(
      (sample, at, { length }) =>
        (sample / peak) * Math.min(1, at / FADE_SAMPLES, (length - 1 - at) / FADE_SAMPLES),
    );
}
