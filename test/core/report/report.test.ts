import { expect, test } from 'vitest';
import { bandOf } from '../../../src/core/log/band.ts';
import { bestHourOf, Course } from '../../../src/core/report/course.ts';
import { workedMap } from '../../../src/core/report/map.ts';
import { type Chance, missedOf } from '../../../src/core/report/missed.ts';
import { waysOf } from '../../../src/core/report/ways.ts';
import { writeReport } from '../../../src/core/report/write-report.ts';
import { logOf, written } from '../../support/log-files.ts';

const [START_MS, NOW_MS] = [Date.UTC(2024, 0, 6, 18), Date.UTC(2024, 1, 1)];

/** Each line is `MINUTE kHz CALL STATE`, from the start of the Roundup. */
function roundup(lines: string[], { startMs = START_MS, more = {}, header = {} } = {}) {
  const qsos = lines.map((line) => {
    const [minute, khz, call, qth] = line.split(' ');
    const [time, hz] = [
      new Date(startMs + 60_000 * Number(minute)).toISOString(),
      1000 * Number(khz),
    ];
    return { time, hz, band: bandOf(hz), call, received: { rst: '599', qth }, ...more };
  });
  return logOf('ARRL-RTTY', { sent: 'IL', header }, qsos);
}
const courseOf = ({ log, rules }: ReturnType<typeof logOf>) => new Course(log, rules, NOW_MS);
const textOf = (html: string) =>
  html.replace(/<style>.*<\/style>|<[^>]*>/gs, ' ').replace(/\s+/g, ' ');

const EVENING = [
  '-300 14085 K0TEST CO',
  '0 14085 K1AAA MA',
  '1 14085 K2AAA NY',
  '2 14085 K1AAA MA',
  '3 14085 K3AAA PA',
  '33 14090 K4AAA GA',
  '64 7045 K1AAA MA',
];

test('hours, the score and off-times leave out a test QSO, and a break is 30 empty minutes', () => {
  const course = courseOf(roundup(EVENING));
  expect(course.slots(course.rowMs).map(({ qsos }) => qsos.length)).toEqual([
    5,
    1,
    ...Array(28).fill(0),
  ]);
  expect(bestHourOf(course.qsos)).toEqual({ count: 5, startMs: START_MS });
  expect([...new Set(course.scores().map(({ score }) => score))]).toEqual([0, 9, 16, 20]);
  expect(course.breaks(30)).toEqual([
    { startMs: START_MS + 34 * 60_000, endMs: START_MS + 64 * 60_000 },
  ]);
});

test('a slip onto a band that the contest lacks is left out, as it is from the Cabrillo file', () => {
  const { log, rules } = roundup([...EVENING, '65 18105 K5AAA TX']);
  expect(courseOf({ log, rules }).bands).toEqual(['40m', '20m']);
  expect(writeReport(log, rules, { version: '1', nowMs: NOW_MS })).toContain('contest: 2 QSOs.');
});

test('last year’s log lies over this one by the time from the start, while the contest is on', () => {
  const { log, rules } = roundup(EVENING);
  const earlier = roundup(['70 14085 K1AAA MA', '600 14085 K2AAA NY'], {
    startMs: Date.UTC(2023, 0, 7, 18),
  });
  const along = courseOf(earlier).slotsAlong(courseOf({ log, rules }), 3_600_000);
  expect(along.flatMap(({ qsos }, hour) => (qsos.length > 0 ? hour : []))).toEqual([1, 10]);
  const text = textOf(
    writeReport(log, rules, { version: '1', nowMs: START_MS + 7_200_000, earlier }),
  );
  expect(text).toContain('Score 20 +16');
  expect(text).toContain('the earlier log had 1. The difference is +19.');
});

test('Run and S&P are as logged, else as the frequencies show, and never guessed for FT8 or with no radio', () => {
  const ways = (lines: string[], more = {}) =>
    [...waysOf(courseOf(roundup(lines, { more })).qsos).ways.values()].join(' ');
  expect(ways(EVENING)).toBe('run run run run search search');
  expect(ways(EVENING, { running: false })).toBe('search search search search search search');
  for (const mode of ['FT8', 'DATA']) expect(ways(EVENING, { mode })).not.toMatch(/run|search/);
  expect(ways(EVENING.slice(0, 5))).not.toMatch(/run|search/);
});

test('a missed multiplier is listed once, by its surest station, and not if it was worked or was never there', () => {
  const chance = (call: string, qth: string, more: Partial<Chance> = {}): Chance => ({
    call,
    hz: 14_080_000,
    mode: 'RTTY',
    received: { qth },
    mults: [qth],
    witness: 'spotted',
    firstMs: START_MS,
    lastMs: START_MS,
    ...more,
  });
  const { missed, scoreWithThem } = missedOf(courseOf(roundup(EVENING)), [
    chance('K1VT', 'VT', { witness: 'skimmer' }),
    chance('W1VT', 'VT', { witness: 'heard', hz: 7_040_000 }),
    chance('W4GA', 'GA'),
    chance('K2AAA', 'NJ', { hz: 7_040_000 }),
    chance('K7WY', 'WY', { firstMs: START_MS - 1e8, lastMs: START_MS - 1e8 }),
  ]);
  expect(missed).toMatchObject([{ call: 'W1VT', mults: ['VT'] }]);
  expect(scoreWithThem).toBe(6 * 5);
});

test('the file has no script, outside reference or private detail, and odd text stays text', () => {
  const header = {
    NAME: 'Secret',
    ADDRESS: 'Secret',
    EMAIL: 'secret@example.org',
    SOAPBOX: 'Secret',
    'GRID-LOCATOR': 'EN52wa',
  };
  // Only a general log takes any mode.
  const odd = { call: '<b>&"A', note: 'Secret', mode: '<script>' };
  const { text, name } = written('report', logOf('GENERAL', { header }, [odd]));
  expect(name).toBe('W9XYZ.report.html');
  expect(text).not.toMatch(/secret|EN52|<script|<b>&|href|src=|https?:|url\((?!#)/i);
  expect(text).toContain('&#60;script&#62;');
});

test.each([
  ['no QSO', []],
  ['one QSO', ['0 14085 K1AAA MA']],
  ['a trial outside the contest', ['-9000 14085 K1AAA MA', '-8000 9000 K2AAA NY']],
  ['QSOs over many years', ['-9000000 14085 K1AAA MA', '-9000 14085 K2AAA NY']],
])('a log with %s gives a small report with no hole in it', (_, lines) => {
  const { text } = written('report', roundup(lines));
  expect(text).not.toMatch(/NaN|undefined|Infinity/);
  expect(text.length).toBeLessThan(40_000);
});

test('the sea stays sea on the map of a station whose antipode is on land', () => {
  const square = (lon: number, lat: number) =>
    [
      [-5, -5],
      [5, -5],
      [5, 5],
      [-5, 5],
      [-5, -5],
    ].map(([x, y]) => [lon + x!, lat + y!] as const);
  const ringsOf = (lon: number, lat: number) =>
    /class="land" d="([^"]*)/
      .exec(
        workedMap(courseOf(roundup([])), { coasts: [square(lon, lat)], borders: [] })!.map.source,
      )![1]!
      .split('z').length - 1;
  expect([ringsOf(0, 0), ringsOf(91, -41)]).toEqual([1, 2]);
});

test('a county is drawn in its state', () => {
  const party = logOf('KS-QSO-PARTY', { sent: 'IL' }, [
    { call: 'W1AAA', received: { rst: '599', county: 'SED' } },
  ]);
  expect(workedMap(courseOf(party), undefined)?.farthest?.km).toBeCloseTo(840, -1);
});
