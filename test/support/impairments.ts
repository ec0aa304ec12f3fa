import { between, type Random } from '../../src/core/random.ts';
import { gaussian } from '../../src/decoders/channel/noise.ts';
import { Resampler } from '../../src/decoders/resampler.ts';
import { SAMPLE_RATE_HZ } from '../../src/decoders/sample-rate.ts';

const radiansOf = (hz: number): number => (2 * Math.PI * hz) / SAMPLE_RATE_HZ;

const rmsOf = (audio: Float32Array): number =>
  Math.sqrt(audio.reduce((sum, sample) => sum + sample * sample, 0) / audio.length);

/** Lightning: about once a second, a burst 10 to 30 dB above the audio that dies away in 5 to 60 ms. */
export function withCrashes(audio: Float32Array, random: Random): Float32Array {
  const crashed = audio.slice();
  const rms = rmsOf(audio);
  for (let at = 0; at < audio.length; at += Math.ceil(-Math.log(1 - random()) * SAMPLE_RATE_HZ)) {
    const peak = rms * 10 ** (between(random, 10, 30) / 20);
    const decaySamples = between(random, 0.005, 0.06) * SAMPLE_RATE_HZ;
    for (let n = 0; n < 5 * decaySamples && at + n < audio.length; n++) {
      crashed[at + n]! += peak * Math.exp(-n / decaySamples) * gaussian(random);
    }
  }
  return crashed;
}

/** A receiver's filter of about 250 Hz, and its fast AGC. */
export function throughNarrowFilterAndAgc(audio: Float32Array, centreHz: number): Float32Array {
  const half = Math.tan(radiansOf(570) / 2);
  const decay = (1 - half) / (1 + half);
  const feedback = (1 + decay) * Math.cos(radiansOf(centreHz));
  let filtered = audio;
  for (let section = 0; section < 4; section++) {
    let [last, before] = [0, 0];
    filtered = filtered.map((sample) => {
      const inner = sample + feedback * last - decay * before;
      const output = ((1 - decay) / 2) * (inner - before);
      [last, before] = [inner, last];
      return output;
    });
  }
  const [attack, release] = [1 / (0.002 * SAMPLE_RATE_HZ), 1 / (0.2 * SAMPLE_RATE_HZ)];
  let level = rmsOf(filtered);
  return filtered.map((sample) => {
    level += (Math.abs(sample) > level ? attack : release) * (Math.abs(sample) - level);
    return sample / level;
  });
}

/** Moves a signal near `centreHz` steadily in frequency, by nothing at its middle. */
export function drifting(audio: Float32Array, centreHz: number, hzPerSecond: number): Float32Array {
  const step = radiansOf(centreHz);
  return audio.map((sample, n) => {
    const quadrature = ((audio[n - 1] ?? 0) - (audio[n + 1] ?? 0)) / (2 * Math.sin(step));
    const radians = Math.PI * hzPerSecond * ((n - audio.length / 2) / SAMPLE_RATE_HZ) ** 2;
    return sample * Math.cos(radians) - quadrature * Math.sin(radians);
  });
}

/** As a sound card hears it whose clock is slow by this share. */
export function withClockError(audio: Float32Array, share: number): Float32Array {
  const resampler = new Resampler(SAMPLE_RATE_HZ, Math.round(SAMPLE_RATE_HZ / (1 + share)));
  const output = new Float32Array(resampler.maxOutput(audio.length));
  return output.subarray(0, resampler.process(audio, output));
}

export function withCarrier(audio: Float32Array, hz: number, amplitude: number): Float32Array {
  return audio.map((sample, n) => sample + amplitude * Math.sin(radiansOf(hz) * n));
}

/** Overdriven, so that most samples are at the limit. */
export function clipped(audio: Float32Array): Float32Array {
  const limit = rmsOf(audio) / 3;
  return audio.map((sample) => Math.max(-limit, Math.min(limit, sample)));
}
