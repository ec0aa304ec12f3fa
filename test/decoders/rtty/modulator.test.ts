import FFT from 'fft.js';
import { expect, test } from 'vitest';
import { joinSamples } from '../../../src/decoders/join-samples.ts';
import { RttyModulator } from '../../../src/decoders/rtty/modulator.ts';
import { copy, HAM, modulateRtty } from '../../support/rtty-air.ts';
import { decibels } from '../../support/spectrum.ts';

test('an hour of diddles takes exactly as long as the speed says', () => {
  const modulator = new RttyModulator(HAM);
  const diddles = 21_816;
  let samples = 0;
  for (let n = 0; n < diddles; n++) samples += modulator.idle().length;
  expect(Math.abs(samples - 3600 * 8000)).toBeLessThanOrEqual(1);
});

test('the audio starts and ends at nothing, peaks at 1 and never jumps', () => {
  const tones = { markHz: 200, spaceHz: 370, baud: 45.45 };
  const audio = modulateRtty('RYRY 599\n', tones);
  const steps = audio.map((sample, n) => Math.abs(sample - (audio[n - 1] ?? 0)));
  expect(Math.max(...audio)).toBeCloseTo(1, 4);
  expect(Math.max(...steps)).toBeLessThanOrEqual((2 * Math.PI * tones.spaceHz) / 8000);
  expect(audio.at(-1)).toBeCloseTo(0, 3);
});

test.each([
  [150, -30],
  [250, -50],
  [500, -80],
])('the power further than %d Hz from the centre is under %d dB', (distanceHz, limitDb) => {
  const size = 2 ** 16;
  const audio = new Float32Array(size);
  audio.set(modulateRtty('CQ TEST RYRYRY K1ABC 599 001 001', HAM));
  const spectrum = new Float64Array(2 * size);
  new FFT(size).realTransform(spectrum, audio);
  let [all, outside] = [0, 0];
  for (let bin = 0; bin < size / 2; bin++) {
    const power = spectrum[2 * bin]! ** 2 + spectrum[2 * bin + 1]! ** 2;
    all += power;
    if (Math.abs((bin * 8000) / size - 2210) > distanceHz) outside += power;
  }
  expect(decibels(outside / all)).toBeLessThan(limitDb);
});

test('typing slowly, with diddles between the keys, prints the same text', () => {
  const modulator = new RttyModulator(HAM);
  const start = modulator.start();
  const keys = Array.from('tu 599\nk').flatMap((key) => [
    modulator.character(key),
    modulator.idle(),
  ]);
  expect(copy(joinSamples([start, ...keys, modulator.end()]))).toBe('TU 599\nK');
});

test('a character that Baudot lacks takes no time', () => {
  expect(new RttyModulator(HAM).character('@')).toHaveLength(0);
});
