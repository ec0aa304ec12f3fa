import { expect, test } from 'vitest';
import { CW, PROSIGNS } from '../../../src/core/codes/morse.ts';
import { TranscriptWriter } from '../../../src/core/copy/transcript-writer.ts';
import { joinSamples } from '../../../src/decoders/join-samples.ts';
import { withCarrier, withCrashes } from '../../support/impairments.ts';
import { listen, shareRight } from '../../support/listening.ts';
import {
  contester,
  copy,
  cw,
  decoderOf,
  onTheAir,
  sloppyFist,
  TONE_HZ,
} from '../../support/psk-cw-air.ts';
import { errorRate, silence, withNoise } from '../../support/rtty-air.ts';

const EVERY_SIGN = 'THE QUICK BROWN FOX JUMPS OVER THE LAZY DOG 1234567890 K1ABC/4 = OK? 5NN, TU.';
const CQ = 'CQ TEST K1ABC K1ABC';

const heard = (snrDb: number, ...overs: Float32Array[]) =>
  withNoise(joinSamples([silence(0.7), ...overs, silence(1)]), snrDb);

test.each([15, 22, 33, 45].flatMap((wpm) => [Infinity, 30, 5].map((snrDb) => ({ wpm, snrDb }))))(
  '$wpm WPM is copied from the first letter at $snrDb dB',
  ({ wpm, snrDb }) => {
    expect(copy(heard(snrDb, cw(EVERY_SIGN, wpm)), 'CW')).toBe(`${EVERY_SIGN} `);
  },
);

test.each([15, 22, 33])('at %i WPM a zero does not break the line, and a pause does', (wpm) => {
  const writer = new TranscriptWriter();
  const audio = heard(20, cw('5NN 130 007', wpm), silence(1.5), cw('N6RO', wpm));
  writer.copied(listen(decoderOf('CW'), audio).standing);
  expect(writer.transcript.slice(0).text.split(/ *\n */)).toEqual(['5NN 130 007', 'N6RO ']);
});

test('prosigns are spelt out', () => {
  expect(copy(heard(10, cw(`73 ${PROSIGNS.SK} K1ABC`, 25)), 'CW')).toBe('73 <SK> K1ABC ');
});

test('a report rattled off in mid-message is copied, and so is what follows it', () => {
  const text = `K1ABC ${CW.faster.repeat(7)}5NN${CW.slower.repeat(7)} 1TT4 MA`;
  expect(copy(heard(5, cw(text, 26)), 'CW')).toBe('K1ABC 5NN 1TT4 MA ');
});

test('a slow, weak caller off the pitch is copied straight after a fast, strong station', () => {
  const strong = cw(CQ, 42).map((sample) => 30 * sample);
  const audio = heard(0, strong, silence(0.6), cw('W9XYZ', 16, TONE_HZ + 45));
  expect(copy(audio, 'CW')).toBe(`${CQ} W9XYZ `);
});

test('a second caller 50 Hz away does not break into the first', () => {
  const second = cw('DL1XY DL1XY', 33, TONE_HZ + 50);
  const both = heard(5, cw(CQ, 28)).map((sample, n) => sample + (second[n - 12_000] ?? 0) / 2);
  expect(copy(both, 'CW')).toBe(`${CQ} `);
});

test.each([
  { name: '15 WPM', wpm: 15, snrDb: -9 },
  { name: '28 WPM', wpm: 28, snrDb: -6 },
  { name: '45 WPM', wpm: 45, snrDb: -2 },
  { name: 'contest sending', sender: contester, snrDb: -4 },
  { name: 'sloppy fists', sender: sloppyFist, snrDb: -5 },
  { name: 'fading', fading: { spreadHz: 0.5, delayMs: 1 }, snrDb: 20 },
  { name: 'static crashes', impair: withCrashes, snrDb: 15 },
  {
    name: 'a stronger carrier 40 Hz off',
    impair: (audio: Float32Array) => withCarrier(audio, TONE_HZ + 40, 3),
    snrDb: 0,
  },
])('under 2% errors at $snrDb dB with $name', (air) => {
  const { overs, audio } = onTheAir({ ...air, mode: 'CW', characters: 300, seed: 1 });
  expect(errorRate(overs, copy(audio, 'CW'))).toBeLessThan(0.02);
});

test('noise prints next to nothing, unless the squelch is off', () => {
  const noise = withNoise(silence(60), 0);
  expect(copy(noise, 'CW').length).toBeLessThan(5);
  expect(copy(noise, 'CW', { squelch: false }).length).toBeGreaterThan(10);
});

test('the speed, pitch and strength of the sender are told', () => {
  const decoder = decoderOf('CW');
  decoder.process(withNoise(cw(CQ, 34, TONE_HZ - 30), 0));
  const { signal, wpm, offsetHz, snrDb } = decoder.status;
  expect(signal).toBe(true);
  expect(Math.abs(wpm! - 34)).toBeLessThan(1.5);
  expect(Math.abs(offsetHz + 30)).toBeLessThan(5);
  expect(Math.abs(snrDb)).toBeLessThan(2.5);
});

test('a letter prints within half a second of its last mark, whatever the size of the blocks', () => {
  const audio = heard(5, cw(CQ, 28));
  const { standing, delaysSeconds } = listen(decoderOf('CW'), audio, 101);
  expect(Math.max(...delaysSeconds)).toBeLessThan(0.5);
  const inOneBlock = listen(decoderOf('CW'), audio, audio.length).standing;
  expect(standing.map((c) => [c.text, c.confidence])).toEqual(
    inOneBlock.map((c) => [c.text, c.confidence]),
  );
});

test('doubtful letters look doubtful, and all are final within 3 s', () => {
  const { overs, audio } = onTheAir({ mode: 'CW', snrDb: -9, characters: 400, seed: 2 });
  const { standing, oldestTakeBackSeconds } = listen(decoderOf('CW'), audio);
  expect(shareRight(standing, overs, 0, 0.6)).toBeLessThan(0.6);
  expect(shareRight(standing, overs, 0.98, 1)).toBeGreaterThan(0.75);
  expect(oldestTakeBackSeconds).toBeGreaterThan(0);
  expect(oldestTakeBackSeconds).toBeLessThan(3);
});
