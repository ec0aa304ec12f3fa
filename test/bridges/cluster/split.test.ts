import { expect, test } from 'vitest';
import { readSpot } from '../../../src/bridges/cluster/codec.ts';
import { likelyMode } from '../../../src/core/radio/band-plan.ts';

const qsxOf = (khz: number, comment: string) =>
  readSpot(`DX de W9XYZ: ${khz}.0 DL1AAA ${comment} 1200Z`)!.qsxHz;

test.each([
  [14024, '1 up', 14025],
  [14200, '5 up', 14205],
  [14200, 'tnx 5up', 14205],
  [14200, '5-10 up', 14205],
  [14200, '5 to 10 kHz up', 14205],
  [14200, 'UP 5-10', 14205],
  [14200, '59 up 5', 14205],
  [14024, 'up 1,5', 14025.5],
  [14024, 'up 2k', 14026],
  [14024, 'up 2, weak', 14026],
  [14220, 'DWN 5', 14215],
  [14220, '5 down', 14215],
  [14220, 'QSX 5 down', 14215],
  [14220, 'QSX -5', 14215],
  [14220, 'split +5', 14225],
  [14220, 'listening up 5', 14225],
  [7090, 'LSN 7210', 7210],
  [7090, 'listens on 7210 kHz', 7210],
  [7090, 'QSX: 7210-7220', 7210],
  [7090, 'rx 7.210', 7210],
  [28495, 'listening 28.510', 28510],
])('on %d kHz, "%s" is a split to %d', (khz, comment, qsxKhz) => {
  expect(qsxOf(khz, comment)).toBe(qsxKhz * 1000);
});

test.each([
  'warming up 5 min',
  'back up 15 mins',
  'up 1.5 hours',
  'pile-up 5 deep',
  'signal up 10 dB',
  'dipole up 10m',
  'QSY up 5',
  'moved 5 up',
  '599 up',
  '5/9 up',
  '5-9 up',
  'zone 5 up',
  'EU-005 up',
  'LSN 4 EU',
  'rx 100 W',
  'up',
])('"%s" is no split', (comment) => {
  expect(qsxOf(14240, comment)).toBeUndefined();
});

test.each([
  [7080, 7215, ['CW', 'SSB'], 'SSB'],
  [7045, 7215, ['CW', 'SSB'], 'SSB'],
  [7045, 7215, [], 'SSB'],
  [7215, 7080, ['CW', 'SSB'], 'SSB'],
  [3560, 3790, ['CW', 'SSB'], 'SSB'],
  [7038, 7041, [], 'CW'],
  [14099, 14102, [], 'RTTY'],
  [14073, 14075, [], 'RTTY'],
])(
  'a spot on %d kHz that listens on %d, in a contest for %j, is %s',
  (khz, qsxKhz, modes, mode) => {
    expect(likelyMode(khz * 1000, modes, qsxKhz * 1000)).toBe(mode);
  },
);
