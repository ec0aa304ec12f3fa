import { expect, test } from 'vitest';
import { firstPaperLine, type PaperLine, readPaperLine } from '../../../src/core/log/paper.ts';
import { readMoment, readShift, readTimeNear } from '../../../src/core/log/typed-time.ts';
import { rulesFor } from '../contest/support.ts';

const rules = rulesFor('CQ-WPX-CW', 'W9XYZ');

function enter(last: string, typed: Partial<PaperLine>) {
  const line = firstPaperLine({
    timeMs: Date.parse(`${last}Z`),
    follows: true,
    band: '20m',
    mode: 'CW',
  });
  return readPaperLine({ ...line, call: 'k1abc', ...typed }, rules, () => ({}));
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
  ['2026-09-26T11:02', { time: '0800', date: '2026-09-26' }, '2026-09-26T08:00'],
  ['2026-09-26T11:02', { time: '0800', date: '09-26' }, '2026-09-26T08:00'],
  ['2026-09-26T00:01', { time: '2359', date: '09-26' }, '2026-09-26T23:59'],
  ['2026-09-26T23:58', { time: '2', date: '09-26' }, '2026-09-26T00:02'],
  ['2027-01-01T00:10', { time: '2350', date: '12-31' }, '2026-12-31T23:50'],
  ['2024-05-25T18:05', { time: '19.03' }, '2024-05-25T19:03'],
])('after a QSO at %s, %j is %s', (last, typed, time) => {
  expect(enter(last, typed)).toMatchObject({
    contact: { time: `${time}:00.000Z`, call: 'K1ABC', hz: 14_000_000 },
    next: { lastMs: Date.parse(`${time}Z`), date: '', time: '', call: '' },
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

test.each(['1903', '19:03', '19.03', '19,03', '19h03', '1903z'])('%s is a time', (clock) => {
  expect(readMoment(`2024-01-06 ${clock}`)).toBe(Date.UTC(2024, 0, 6, 19, 3));
});

test.each([
  ['2026-05-30T23:58', '0001', '2026-05-31T00:01'],
  ['2026-05-31T00:01', '23.58', '2026-05-30T23:58'],
  ['2026-05-30T12:00', '905', '2026-05-30T09:05'],
  ['2026-05-30T23:58', '05-30 0001', '2026-05-30T00:01'],
  ['2026-12-31T23:58', '01-01 00:01', '2027-01-01T00:01'],
  ['2026-05-30T23:58', '2020-05-30 19.03', '2020-05-30T19:03'],
  ['2026-05-30T23:58', '05-31', undefined],
  ['2026-05-30T23:58', '02-30 1200', undefined],
])('a QSO of %s, changed to "%s", is of %s', (was, typed, time) => {
  expect(readTimeNear(typed, Date.parse(`${was}Z`))).toBe(time && Date.parse(`${time}Z`));
});

test.each([
  ['CQ-WW-CW', 'dl1abc', '', [], '599 14'],
  ['CQ-WW-CW', 'dl1abc', '579', [], '579 14'],
  ['CQ-WW-CW', 'dl1abc', '15', [], '599 15'],
  ['CQ-WW-RTTY', 'k1abc', 'ma', [], '599 05 MA'],
  ['NAQP-CW', 'k1abc', 'nh', ['ANN MA'], 'ANN NH'],
  ['ARRL-SS-CW', 'k1abc', '12', ['7 A 64 CT'], '12 A 64 CT'],
  ['ARRL-SS-CW', 'k1abc', '12 b', ['7 A 64 CT'], '12 B 64 CT'],
  ['ARRL-SS-CW', 'k1abc', '12 b 65', ['7 A 64 CT'], '12 B 65 CT'],
  ['ARRL-SS-CW', 'k1abc', '12 b 65 ri', ['7 A 64 CT'], '12 B 65 RI'],
  ['NAQP-CW', 'k1abc', 'bob', ['ANN MA'], 'BOB MA'],
  ['CQ-WW-RTTY', 'k1abc', '4', ['599 05 MA'], '599 04 MA'],
  ['CQ-WPX-CW', 'k1abc', '', ['599 7'], '599'],
])(
  'in %s, %s with "%s" on paper after %j is logged as %s',
  (contest, call, exchange, earlier, logged) => {
    const own = rulesFor(contest, 'W9XYZ');
    const heard = { call: call.toUpperCase(), mode: 'CW' };
    const guess = () =>
      earlier[0]
        ? own.keepsBetweenQsos(own.readExchange(earlier[0], heard).exchange)
        : own.guessExchange(heard);
    const line = firstPaperLine({ timeMs: 0, follows: true, band: '20m', mode: 'CW' });
    const reading = readPaperLine({ ...line, call, exchange }, own, guess);
    const sent = 'contact' in reading ? reading.contact!.exchange : '';
    expect(own.toBoxes(own.readExchange(sent, heard).exchange).join(' ').trim()).toBe(logged);
  },
);
