import { expect, test } from 'vitest';
import { seededRandom } from '../../../src/core/random.ts';
import { Fading } from '../../../src/decoders/channel/fading.ts';
import { Noise } from '../../../src/decoders/channel/noise.ts';
import { meanPower, sine } from '../../support/spectrum.ts';

const fading = (spreadHz: number, delayMs: number) =>
  new Fading({ spreadHz, delayMs, random: seededRandom(1) });

/** The power of a faded tone in each 4 ms, where 1 is unfaded. */
function fadedPowers(hz: number, delayMs: number) {
  const audio = sine(hz, 100);
  fading(10, delayMs).process(audio);
  return Float32Array.from(
    { length: audio.length / 32 },
    (_, n) => 2 * meanPower(audio.subarray(32 * n, 32 * n + 32)),
  );
}

const mean = (values: Float32Array) => values.reduce((sum, x) => sum + x) / values.length;
const likeness = (a: Float32Array, b: Float32Array) => mean(b.map((x, n) => (x - 1) * (a[n]! - 1)));

test('noise has the power asked for in 3 of its 4 kHz', () => {
  const audio = new Float32Array(200_000);
  new Noise(seededRandom(1)).addTo(audio, 0.5);
  expect((meanPower(audio) * 3) / 4).toBeCloseTo(0.25, 2);
});

test("fading keeps the mean power and follows Rayleigh's law", () => {
  const powers = fadedPowers(2000, 1);
  expect(mean(powers)).toBeCloseTo(1, 1);
  expect(mean(powers.map((power) => Number(power < 0.1)))).toBeCloseTo(1 - Math.exp(-0.1), 1.6);
});

test('fading is as fast as its spread says', () => {
  const powers = fadedPowers(2000, 1);
  const after24Ms = Math.exp(-((Math.PI * 10 * 0.024) ** 2));
  expect(likeness(powers, powers.subarray(6)) / likeness(powers, powers)).toBeCloseTo(after24Ms, 1);
});

test('with 2 ms between the paths, tones 250 Hz apart fade separately and 500 Hz apart together', () => {
  const powers = fadedPowers(2000, 2);
  expect(Math.abs(likeness(powers, fadedPowers(2250, 2)))).toBeLessThan(0.1);
  expect(likeness(powers, fadedPowers(2500, 2))).toBeGreaterThan(0.85);
});

test('the size of the blocks changes nothing', () => {
  const run = (blockSize: number) => {
    const audio = sine(1000, 0.5);
    const [path, noise] = [fading(5, 1), new Noise(seededRandom(2))];
    for (let at = 0; at < audio.length; at += blockSize) {
      path.process(audio.subarray(at, at + blockSize));
      noise.addTo(audio.subarray(at, at + blockSize), 0.1);
    }
    return audio;
  };
  expect(run(37)).toEqual(run(4000));
});
