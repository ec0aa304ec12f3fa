import { describe, expect, test } from 'vitest';
import { describeQsy, type Qsy, readQsy } from '../../../src/core/radio/dial.ts';
import { afterQsy, afterReading } from '../../../src/core/radio/moves.ts';
import { rigModeOf } from '../../../src/core/radio/rig-mode.ts';
import { frequenciesOf, signalHzOfTone } from '../../../src/core/radio/signal.ts';
import type { RigMode } from '../../../src/core/settings/rig.ts';
import { radioWith } from '../../support/radios.ts';

const radio = (rig: object = {}, more: object = {}) =>
  radioWith({ rig: { kind: 'rigctld', ...rig }, ...more });
const go = (from: ReturnType<typeof radio>, ...steps: Qsy[]) => steps.reduce(afterQsy, from);
const turn = (from: ReturnType<typeof radio>, mode: RigMode, hz = from.hz, modes: string[] = []) =>
  afterReading(from, { hz, mode, splitHz: null, ritHz: 0 }, modes);

const signalHz = (of: Parameters<typeof frequenciesOf>[0]) => frequenciesOf(of).sendHz;

describe('the frequency that is logged', () => {
  test.each([
    ['RTTY', { rttyMode: 'LSB' }, 14_082_875],
    ['RTTY', {}, 14_082_875],
    ['RTTY', { rttyMode: 'PKTUSB' }, 14_087_295],
    ['RTTY', { rttyMode: 'RTTY' }, 14_085_000],
    ['RTTY', { afskDialShowsMark: true }, 14_085_000],
    ['RTTY', { kind: 'none' }, 14_085_000],
    ['RTTY', { kind: 'none', rttyMode: 'LSB' }, 14_082_875],
    ['CW', { rttyMode: 'LSB' }, 14_085_000],
    ['SSB', { rttyMode: 'LSB' }, 14_085_000],
  ])('in %s with %j, a dial of 14085 is %i, and a spot there comes back to it', (mode, rig, hz) => {
    expect(signalHz(go(radio(rig), { hz: 14_085_000, mode }))).toBe(hz);
    expect(go(radio(rig), { mode: 'FM' }, { signalHz: hz, mode }).hz).toBe(14_085_000);
  });

  test('a PSK signal lies above an upper sideband, by its tone', () => {
    const there = go(radio(), { signalHz: 14_071_000, mode: 'PSK31' });
    expect([rigModeOf(there), signalHz(there)]).toEqual(['PKTUSB', 14_071_000]);
    expect(signalHzOfTone(there, 14_071_000 - there.hz)).toBe(14_071_000);
  });

  test('it goes by the mode that the radio is really in', () => {
    const afsk = go(radio(), { hz: 14_085_000 });
    expect(signalHz(turn(afsk, 'RTTY'))).toBe(14_085_000);
  });

  test('in split it is where we send, and a plain QSY ends the split', () => {
    const split = go(radio(), { signalHz: 14_085_000, splitHz: 14_087_000 });
    expect(frequenciesOf(split)).toEqual({ listenHz: 14_085_000, sendHz: 14_087_000 });
    expect(split.rig.splitHz).toBe(14_089_125);
    for (const to of [{ hz: split.hz }, { band: '40m' }, { mode: 'CW' }, { split: false }])
      expect(go(split, to).rig.splitHz).toBeNull();
  });

  test.each([
    ['RTTY', { rttyMode: 'LSB' }, 1000, 14_084_000],
    ['RTTY', { rttyMode: 'RTTY' }, 2025, 14_085_100],
    ['RTTY', { kind: 'none' }, 2025, 14_085_100],
    ['CW', {}, 700, 14_085_100],
    ['CW', { cwMode: 'CWR' }, 700, 14_084_900],
  ])('in %s with %j, a tone of %i Hz is a signal on %i', (mode, rig, toneHz, hz) => {
    expect(signalHzOfTone(go(radio(rig), { hz: 14_085_000, mode }), toneHz)).toBe(hz);
  });
});

describe('going somewhere', () => {
  test.each([
    [{ mode: 'CW' }, 14_030_000, 'CW'],
    [{ mode: 'SSB' }, 14_250_000, 'USB'],
    [{ mode: 'SSB', band: '40m' }, 7_180_000, 'LSB'],
    [{ mode: 'SSB', band: '60m' }, 5_357_000, 'USB'],
    [{ mode: 'LSB' }, 14_250_000, 'LSB'],
    [{ mode: 'FT8' }, 14_074_000, 'PKTUSB'],
    [{ mode: 'FT4', band: '40m' }, 7_047_500, 'PKTUSB'],
    [{ band: '40m' }, 7_042_125, 'PKTLSB'],
    [{ mode: 'CW', hz: 14_300_000 }, 14_300_000, 'CW'],
  ])('%j is %i in %s', (to, hz, rigMode) => {
    const there = go(radio(), to);
    expect([there.hz, rigModeOf(there)]).toEqual([hz, rigMode]);
  });

  test('an FSK keyer puts the radio in FSK', () => {
    expect(rigModeOf(radio({}, { rttySender: 'tinyfsk' }))).toBe('RTTY');
  });

  test('each band and mode remembers its frequency, also one found with the knob', () => {
    const cw = turn(go(radio(), { hz: 14_091_000 }, { mode: 'CW' }), 'CW', 14_011_000);
    const away = go(cw, { hz: 7_012_000 }, { mode: 'SSB' }, { band: '20m' });
    expect(go(away, { mode: 'CW' }).hz).toBe(14_011_000);
    expect(go(away, { mode: 'RTTY' }).hz).toBe(14_091_000);
    expect(go(away, { mode: 'CW', band: '40m' }).hz).toBe(7_012_000);
  });

  test.each([
    ['SSB', 7_020_000, 'CW'],
    ['CW', 14_210_000, 'SSB'],
    ['RTTY', 21_012_000, 'CW'],
    ['CW', 21_091_000, 'RTTY'],
    ['SSB', 14_071_000, 'PSK31'],
  ])('in %s, typing %i and then %s stays on that frequency', (from, hz, mode) => {
    expect(go(radio(), { mode: from }, { hz }, { mode }).hz).toBe(hz);
  });

  test('a frequency typed ahead of its mode beats the memory, and does not cost the old mode its place', () => {
    const phone = go(radio(), { hz: 14_011_000, mode: 'CW' }, { hz: 14_222_000, mode: 'SSB' });
    const cw = go(phone, { hz: 14_044_000 }, { mode: 'CW' });
    expect([cw.hz, go(cw, { mode: 'SSB' }).hz]).toEqual([14_044_000, 14_222_000]);
  });

  test('where a contest spills over the band plan, each mode still goes back to its place', () => {
    const rtty = go(radio(), { hz: 14_011_000, mode: 'CW' }, { hz: 14_060_000, mode: 'RTTY' });
    const cw = go(rtty, { mode: 'CW' });
    expect([cw.hz, go(cw, { mode: 'RTTY' }).hz]).toEqual([14_011_000, 14_060_000]);
  });

  test('WSJT-X taking a shared radio, dial first, does not cost CW its place', () => {
    const cw = go(radio(), { hz: 14_011_000, mode: 'CW' });
    const ft8 = turn(turn(cw, 'CW', 14_074_000), 'PKTUSB');
    expect([ft8.mode, go(ft8, { mode: 'CW' }).hz]).toEqual(['FT8', 14_011_000]);
  });

  test('mark stays the higher frequency when the sideband changes', () => {
    const upper = turn(go(radio(), { mode: 'RTTY' }), 'PKTUSB', 14_085_000);
    expect(upper.modem).toMatchObject({ reverse: true, markHz: 2295 });
    expect(turn(upper, 'RTTY').modem).toMatchObject({ reverse: false, markHz: 2125 });
  });

  test('outside the bands the radio is followed, but we do not go there', () => {
    const away = turn(radio(), 'AM', 9_500_000);
    expect([away.hz, go(away, { mode: 'CW' }).hz]).toEqual([9_500_000, 9_500_000]);
    expect(() => go(away, { splitHz: 9_501_000 })).toThrow('9501.00 kHz is in no amateur band');
  });
});

test.each([
  ['RTTY', {}, 'CWR', 14_085_000, [], 'CW'],
  ['CW', {}, 'RTTYR', 14_030_000, [], 'RTTY'],
  ['RTTY', {}, 'USB', 14_085_000, [], 'SSB'],
  ['RTTY', {}, 'LSB', 14_085_000, ['RTTY'], 'RTTY'],
  ['RTTY', { rttyMode: 'LSB' }, 'LSB', 14_085_000, [], 'RTTY'],
  ['CW', { rttyMode: 'LSB' }, 'LSB', 7_045_000, [], 'RTTY'],
  ['CW', { rttyMode: 'LSB' }, 'LSB', 7_160_000, [], 'SSB'],
  ['RTTY', {}, 'PKTUSB', 14_085_000, [], 'RTTY'],
  ['RTTY', {}, 'PKTUSB', 14_074_000, [], 'FT8'],
  ['CW', {}, 'PKTUSB', 14_074_000, ['CW', 'SSB', 'RTTY'], 'RTTY'],
  ['SSB', {}, 'PKTLSB', 14_250_000, [], 'RTTY'],
  ['FT8', {}, 'USB', 14_074_000, [], 'SSB'],
  ['FT8', { pskMode: 'USB' }, 'USB', 14_090_000, [], 'FT8'],
  ['FT8', {}, 'PKTLSB', 14_074_000, [], 'RTTY'],
  ['PSK63', {}, 'PKTLSB', 14_070_000, ['PSK63'], 'PSK63'],
] as const)(
  'from %s with %j, the radio turned to %s on %i in a contest of %j is %s',
  (from, rig, rigMode, hz, modes, mode) => {
    expect(turn(go(radio(rig), { mode: from }), rigMode, hz, [...modes]).mode).toBe(mode);
  },
);

test.each([
  ['085.5', '14085.50 kHz'],
  ['40M', '40m'],
  ['LSB', 'LSB'],
  ['PSK', 'PSK31'],
  ['7025/027', '7025.00 kHz split, sending on 7027.00 kHz'],
  ['/1.5', 'split, sending on 14026.50 kHz'],
  ['/14030', 'split, sending on 14030.00 kHz'],
  ['NOSPLIT', 'no split'],
  ...['', '/', '4', '4X/', '9A1A', 'K1ABC/4', '14025/'].map((text) => [text, undefined]),
])('typing %s goes to %s', (text, place) => {
  const to = readQsy(text!, 14_025_000);
  expect(to && describeQsy(to)).toBe(place);
});
