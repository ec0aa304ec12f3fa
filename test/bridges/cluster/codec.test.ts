import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  callsSpottedBy,
  readable,
  readSpot,
  spotCommand,
} from '../../../src/bridges/cluster/codec.ts';

test.each([
  [
    'DX de N0AAA:      3586.4  K1ABC        WW RTTY                        0306Z',
    {
      call: 'K1ABC',
      hz: 3_586_400,
      mode: 'RTTY',
      spotter: 'N0AAA',
      bySkimmer: false,
      comment: 'WW RTTY',
    },
  ],
  [
    'DX de N0AAA-#:  14091.60  G4ABC          RTTY  29 dB  45 BPS  CQ      1516Z',
    { hz: 14_091_600, mode: 'RTTY', bySkimmer: true, isBeacon: false },
  ],
  [
    'DX de N0AAA-2-#: 14050.00  K1ABC          CW    13 dB  12 WPM  CQ      1516Z',
    { spotter: 'N0AAA-2', mode: 'CW' },
  ],
  [
    'DX de DL1ABC-#:144433.60  G4ABC          CW    15 dB  15 WPM  DX      1455Z',
    { hz: 144_433_600, spotter: 'DL1ABC' },
  ],
  ['DX de N0AAA-#:   18100.9  JA1XYZ       FT8   -13 dB           CQ      2200Z', { mode: 'FT8' }],
  ['DX de N0AAA-#:   14100.0  4U1UN        CW    12 dB  22 WPM  NCDXF B 1803Z', { isBeacon: true }],
  [
    'DX de N0AAA:     14025.0  vp2e/k1abc                                  0306Z EN52',
    { call: 'VP2E/K1ABC', comment: '', mode: undefined },
  ],
  [
    'DX de N0AAA      14025.0  K1ABC   since 0100Z I am deaf   0306Z',
    { comment: 'since 0100Z I am deaf', mode: undefined },
  ],
  ['W9XYZ de RELAY 18:00Z >DX de N0AAA-#: 7025.0 K1ABC CW 9 dB 0306Z', { hz: 7_025_000 }],
  ['DX de N0AAA: 7080.0 G4ABC QSX 7215.5 0306Z', { qsxHz: 7_215_500 }],
  ['DX de N0AAA: 7080.0 G4ABC qsx 215 0306Z', { qsxHz: 7_215_000 }],
  ['DX de N0AAA: 14190.0 G4ABC QSX 14.195 0306Z', { qsxHz: 14_195_000 }],
  ['DX de N0AAA: 144200.0 G4ABC QSX 144.21 0306Z', { qsxHz: 144_210_000 }],
  ['DX de N0AAA: 14190.0 G4ABC QSX 4 0306Z', { qsxHz: 14_194_000 }],
  ['DX de N0AAA: 7003.0 G4ABC QSX 005 0306Z', { qsxHz: 7_005_000 }],
  ['DX de N0AAA: 7080.0 G4ABC QSX 7.1 0306Z', { qsxHz: undefined }],
  ['DX de N0AAA: 14025.0 G4ABC up 1.5 0306Z', { qsxHz: 14_026_500 }],
  ['DX de N0AAA: 14025.0 G4ABC dn2 0306Z', { qsxHz: 14_023_000 }],
  ['DX de N0AAA: 14025.0 G4ABC big pile up 73 0306Z', { qsxHz: undefined }],
  ['DX de N0AAA: 14025.0 G4ABC QSX 21025 0306Z', { qsxHz: undefined }],
  [
    ' 14085.0  K1ABC   6-Jan-2024 1803Z  RTTY test      <N0AAA>',
    { call: 'K1ABC', spotter: 'N0AAA', listedMs: Date.UTC(2024, 0, 6, 18, 3) },
  ],
])('reads %s', (line, spot) => {
  expect(readSpot(line)).toMatchObject(spot);
});

test.each([
  'WWV de W0MU <18>:   SFI=150, A=5, K=1, No Storms',
  'To ALL de N0AAA: DX de N0AAA: 14025.0 K1ABC a quotation 0306Z',
  'DX de N0AAA: 12345.0 K1ABC in no band 0306Z',
  'DX de N0AAA: 14025.0 TEST no call 0306Z',
  'DX de N0AAA: 14025.0 K1AB',
])('finds no spot in %s', (line) => {
  expect(readSpot(line)).toBeUndefined();
});

test('telnet options, bells and colours are dropped, and either encoding is read', () => {
  expect(readable('\xff\xfb\x01\xff\xfa\x18\x01\xff\xf0\x1b[1;32mRen\xe9\x07\x07\r')).toBe('René');
  expect(readable('Ren\xc3\xa9')).toBe('René');
});

test('a comment cannot become a second command', () => {
  const spot = { call: 'K1ABC', hz: 14_085_040 };
  expect(spotCommand({ ...spot, comment: 'René\r\nBYE' })).toBe('DX 14085.0 K1ABC Rene BYE');
  fc.assert(
    fc.property(fc.string({ unit: 'binary' }), fc.string(), (a, b) =>
      /^DX 14085\.0 K1ABC[ -:<-[\]-~]{0,31}$/.test(spotCommand({ ...spot, comment: a + b })),
    ),
    { seed: 1 },
  );
});

test('the spotted call is found whichever way round it is typed', () => {
  expect(callsSpottedBy('dx 14085 w9xyz tnx K1ABC')).toEqual(['W9XYZ']);
  expect(callsSpottedBy('sh/dx; DX W9XYZ 14085.0')).toEqual(['W9XYZ']);
  expect(callsSpottedBy('SH/DX 20 W9XYZ')).toEqual([]);
});
