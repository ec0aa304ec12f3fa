import { expect, test } from 'vitest';
import { firstPaperLine, type PaperLine, readPaperLine } from '../../../src/core/log/paper.ts';
import { readMoment, readShift } from '../../../src/core/log/typed-time.ts';
import { rulesFor } from '../contest/support.ts';

const rules = rulesFor('CQ-WPX-CW', 'W9XYZ');

function enter(last: string, typed: Partial<PaperLine>) {
  const line = firstPaperLine({
    timeMs: Date.parse(`${last}Z`),
    follows: true,
    band: '20m',
    mode: 'CW',
  });
  return readPaperLine({ ...line, call: 'k1abc', ...typed }, rules);
}

test.each([
  ['2024-05-25T18:05:42', {}, '2024-05-25T18:05'],
  ['2024-05-25T18:05', { time: '7' }, '2024-05-25T18:07'],
  ['2024-05-25T18:55', { time: '02' }, '2024-05-25T19:02'],
  ['2024-12-31T23:58', { time: '1' }, '2025-01-01T00:01'],
  ['2024-05-25T23:58', { time: '+3' }, '2024-05-26T00:01'],
  ['2024-05-25T23:58', { time: '0001' }, '2024-05-26T00:01'],
  ['2024-05-25T22:00', { time: '13:30' }, '2024-05-26T13:30'],
  ['2024-05-25T18:05', { time: '1759' }, '2024-05-25T17:59'],
  ['2024-05-26T00:01', { time: '2359' }, '2024-05-25T23:59'],
  ['2024-05-25T00:00', { time: '2359', follows: false }, '2024-05-25T23:59'],
  ['2024-05-26T22:00', { time: '905', date: '2024-05-25' }, '2024-05-25T09:05'],
])('after a QSO at %s, %j is %s', (last, typed, time) => {
  expect(enter(last, typed)).toMatchObject({
    contact: { time: `${time}:00.000Z`, call: 'K1ABC', hz: 14_000_000 },
    next: { date: time.slice(0, 10), time: '', call: '' },
  });
});

test.each([
  [{ call: '40m' }, { band: '40m', call: '' }],
  [{ call: '025.5' }, { band: '14025.50' }],
  [{ call: 'ssb' }, { mode: 'SSB', band: '20m' }],
  [{ serial: '099' }, { serial: '100' }],
])('%j leaves the next line with %j', (typed, next) => {
  expect(enter('2024-05-25T18:05', typed)).toMatchObject({ next });
});

test.each([
  ['date', '2024-02-30'],
  ['band', '21m'],
  ['band', '12345'],
  ['mode', ''],
  ['serial', '1x'],
  ['time', '2460'],
  ['time', '61'],
  ['call', 'K1A?'],
])('the %s "%s" is refused, and the caret goes there', (field, text) => {
  expect(enter('2024-05-25T18:05', { [field]: text })).toMatchObject({ field });
});

test('shifts and moments are read as an operator writes them', () => {
  expect(['-5', '+1:30', '1d 2h 5m', '-1h', '', '-', 'soon'].map(readShift)).toEqual([
    -5,
    90,
    1565,
    -60,
    undefined,
    undefined,
    undefined,
  ]);
  expect(['2024-02-29 1805', '2023-02-29', '2024-01-01 24:00'].map(readMoment)).toEqual([
    Date.UTC(2024, 1, 29, 18, 5),
    undefined,
    undefined,
  ]);
});
