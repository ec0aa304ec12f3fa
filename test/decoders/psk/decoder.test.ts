import { describe, expect, test } from 'vitest';
import { finalText } from '../../../src/core/copy/copy-event.ts';
import { joinSamples } from '../../../src/decoders/join-samples.ts';
import { PskModulator } from '../../../src/decoders/psk/modulator.ts';
import { withCarrier, withClockError, withCrashes } from '../../support/impairments.ts';
import { listen, shareRight } from '../../support/listening.ts';
import { copy, decoderOf, onTheAir, psk, TONE_HZ } from '../../support/psk-cw-air.ts';
import { errorRate, modulateRtty, silence, withNoise } from '../../support/rtty-air.ts';

const PROSE = 'Thanks, Jo! My QTH is 12 km from Aberdeen; rig: IC-7300 @ 25 W.\nHow copy? 73 & GL';
const ASCII = String.fromCharCode(...Array.from({ length: 95 }, (_, n) => 32 + n));
const CQ = 'CQ TEST K1ABC K1ABC CQ';

const heard = (snrDb: number, ...overs: Float32Array[]) =>
  withNoise(joinSamples([silence(0.7), ...overs, silence(1)]), snrDb);

describe.each(['PSK31', 'PSK63', 'PSK125'])('%s', (mode) => {
  test.each([Infinity, 30, 0])('prose and every sign are copied exactly at %d dB', (snrDb) => {
    expect(copy(heard(snrDb, psk(PROSE + ASCII, mode)), mode)).toBe(`${PROSE}${ASCII} `);
  });

  test('noise prints next to nothing, unless the squelch is off', () => {
    const noise = withNoise(silence(60), 0);
    expect(copy(noise, mode).length).toBeLessThan(5);
    expect(copy(noise, mode, { squelch: false }).length).toBeGreaterThan(20);
  });

  test('a character prints within 350 ms of its end', () => {
    const { delaysSeconds } = listen(decoderOf(mode), heard(0, psk(CQ, mode)));
    expect(delaysSeconds).toHaveLength(CQ.length + 1);
    expect(Math.max(...delaysSeconds)).toBeLessThan(0.35);
  });
});

const SLOW_FADING = { spreadHz: 0.5, delayMs: 1 };

test.each([
  { name: 'white noise', mode: 'PSK31', snrDb: -14 },
  { name: 'white noise', mode: 'PSK63', snrDb: -11 },
  { name: 'white noise', mode: 'PSK125', snrDb: -8 },
  { name: 'fading', mode: 'PSK31', snrDb: 2, fading: SLOW_FADING },
  { name: 'fading', mode: 'PSK63', snrDb: 5, fading: SLOW_FADING },
  { name: 'callers 50 Hz off', mode: 'PSK31', snrDb: -13, mistunedHz: 50 },
  { name: 'static crashes', mode: 'PSK31', snrDb: -3, impair: withCrashes },
  {
    name: 'a clock 0.5% out',
    mode: 'PSK31',
    snrDb: -10,
    impair: (audio: Float32Array) => withClockError(audio, 0.005),
  },
  {
    name: 'a stronger carrier 20 Hz off',
    mode: 'PSK31',
    snrDb: -10,
    impair: (audio: Float32Array) => withCarrier(audio, TONE_HZ + 20, 3),
  },
])('$mode makes under 2% errors at $snrDb dB with $name', (air) => {
  const { overs, audio } = onTheAir({ ...air, characters: 300, seed: 1 });
  expect(errorRate(overs, copy(audio, air.mode))).toBeLessThan(0.02);
});

test('doubtful characters look doubtful, and all are final within 3 s', () => {
  const { overs, audio } = onTheAir({ mode: 'PSK63', snrDb: -14, characters: 600, seed: 2 });
  const { standing, oldestTakeBackSeconds } = listen(decoderOf('PSK63'), audio);
  expect(shareRight(standing, overs, 0, 0.6)).toBeLessThan(0.6);
  expect(shareRight(standing, overs, 0.98, 1)).toBeGreaterThan(0.75);
  expect(oldestTakeBackSeconds).toBeGreaterThan(0);
  expect(oldestTakeBackSeconds).toBeLessThan(3);
});

test('the size of the blocks changes nothing', () => {
  const audio = heard(-12, psk(CQ, 'PSK31'));
  const read = (blockSamples: number) =>
    listen(decoderOf('PSK31'), audio, blockSamples).standing.map((c) => [c.text, c.confidence]);
  expect(read(37)).toEqual(read(audio.length));
});

test('AFC tells where the caller is, with his strength and phases; without it he is not copied', () => {
  const audio = heard(0, psk(CQ, 'PSK31', TONE_HZ - 37));
  const decoder = decoderOf('PSK31');
  decoder.process(audio.subarray(0, audio.length / 2));
  const { signal, offsetHz, snrDb, phasesDegrees } = decoder.status;
  expect(signal).toBe(true);
  expect(offsetHz).toBeCloseTo(-37, 0);
  expect(Math.abs(snrDb)).toBeLessThan(2.5);
  const leans = phasesDegrees!.map((degrees) => Math.abs(Math.sin((degrees * Math.PI) / 180)));
  expect(Math.max(...leans)).toBeLessThan(0.4);
  expect(copy(audio, 'PSK31', { afc: false })).not.toContain('K1ABC');
});

test('a stronger station 50 Hz away takes nothing from the one that is tuned in', () => {
  const other = psk('CQ DX DE G4XYZ '.repeat(4), 'PSK31', TONE_HZ + 50);
  const audio = heard(-5, psk(CQ, 'PSK31'), silence(2), psk('TU', 'PSK31'));
  const both = audio.map((sample, n) => sample + 2 * (other[n - 8000] ?? 0));
  expect(copy(both, 'PSK31')).toMatch(new RegExp(`^${CQ} TU `));
});

test('a typist may idle for long between words', () => {
  const modulator = new PskModulator({ carrierHz: TONE_HZ, baud: 31.25 });
  const type = (text: string) => Array.from(text, (character) => modulator.character(character));
  const idle = () => Array.from({ length: 60 }, () => modulator.idle());
  const over = [modulator.start(), ...idle(), ...type('name '), ...idle(), ...type('Jo')];
  expect(copy(heard(-5, ...over, modulator.end()), 'PSK31')).toBe('name Jo ');
});

test('tuning in to the middle of an over copies from the next character', () => {
  expect(copy(withNoise(psk(CQ, 'PSK31').slice(20_000), -5), 'PSK31')).toContain(
    'T K1ABC K1ABC CQ',
  );
});

test('an over that stops dead keeps its last letter, and the clock runs on after a flush', () => {
  const cut = psk('K1ABC', 'PSK31').slice(0, -33 * 256);
  const decoder = decoderOf('PSK31');
  const first = [...decoder.process(cut), ...decoder.flush()];
  const second = [...decoder.process(cut), ...decoder.flush()];
  expect([finalText(first).trim(), finalText(second).trim()]).toEqual(['K1ABC', 'K1ABC']);
  expect(second[0]).toMatchObject({ atSeconds: expect.toSatisfy((at) => at > cut.length / 8000) });
});

test('RTTY, a carrier and samples that are no number print next to nothing and do no harm', () => {
  const rtty = modulateRtty(CQ.repeat(3), { markHz: TONE_HZ, spaceHz: TONE_HZ + 170, baud: 45.45 });
  const rubbish = silence(1).fill(NaN).fill(Infinity, 4000);
  const before = [rtty, withCarrier(silence(5), TONE_HZ, 1), rubbish, silence(1)];
  const text = copy(heard(5, ...before, psk(CQ, 'PSK31')), 'PSK31');
  expect(text).toContain(CQ);
  expect(text.length).toBeLessThan(CQ.length + 8);
});
