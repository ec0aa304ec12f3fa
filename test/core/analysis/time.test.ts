import { describe, expect, test } from 'vitest';
import { aheadOf, goalByHour, qsosByHour } from '../../../src/core/analysis/hours.ts';
import { ratesAt } from '../../../src/core/analysis/rate.ts';
import { timersAt } from '../../../src/core/analysis/timers.ts';
import type { Rules } from '../../../src/core/contest/rules.ts';
import { ScoreSheet } from '../../../src/core/contest/score-sheet.ts';
import { qsoIn, rulesFor } from '../contest/support.ts';
import { minutesAfter, timed } from '../log/support.ts';

const roundup = rulesFor('ARRL-RTTY', 'W9XYZ IL');
const START = '2024-01-06T18:00Z';
const every = (step: number, from: number, to: number) =>
  Array.from({ length: (to - from) / step + 1 }, (_, index) => from + index * step);
const qsosAt = (minutes: number[]) =>
  minutes.map((minute) => qsoIn(roundup, '20m K1A MA', timed(START, minute)));

describe('rate', () => {
  const qsos = qsosAt([...every(1, 0, 90), ...every(0.5, 90.5, 95)]);

  test('the last 10 show a burst that the last 100 smooth over', () => {
    expect(ratesAt(qsos, minutesAfter(START, 95))).toEqual({
      last10: 120,
      last100: 63,
      last60Minutes: 65,
    });
  });

  test('it falls while nobody calls, and forgets what came before a long break', () => {
    expect(ratesAt(qsos, minutesAfter(START, 100)).last10).toBe(60);
    const resumed = [...qsos, ...qsosAt([300, 302, 304])];
    expect(ratesAt(resumed, minutesAfter(START, 304))).toEqual({
      last10: 30,
      last100: 30,
      last60Minutes: 3,
    });
  });

  test("hours run from the contest's start, whatever was logged before or after it", () => {
    const { startMs, counts } = qsosByHour(roundup.contest, qsosAt([-5, 60, 119, 120, 9000]), 0);
    expect([startMs, counts.length, counts.slice(0, 4)]).toEqual([
      Date.parse(START),
      30,
      [0, 2, 1, 0],
    ]);
  });

  test('outside a contest they run from the first QSO', () => {
    expect(qsosByHour(roundup.contest, qsosAt([9000, 9001, 9065]), 0).counts).toEqual([
      2, 1, 0, 0, 0, 0,
    ]);
  });

  test('a typed goal holds to the end, an earlier log does not, and half an hour asks for half', () => {
    const hours = qsosByHour(roundup.contest, qsosAt(every(1, 0, 89)), 0);
    const goal = goalByHour({ perHour: [80, 40], log: null }, hours);
    expect([goal[29], goalByHour({ perHour: [80, 40], log: 'old' }, hours)[2]]).toEqual([40, 0]);
    expect(aheadOf(goal, hours, minutesAfter(START, 90))).toBe(-10);
  });
});

describe('timers', () => {
  function timers(
    rules: Rules,
    start: string,
    log: [number, string?][],
    now: number,
    band = '20m',
  ) {
    const qsos = log.map(([minute, on = '20m']) =>
      qsoIn(rules, `${on} DL1A 14`, timed(start, minute)),
    );
    const at = { nowMs: minutesAfter(start, now), band, mode: qsos[0]!.mode };
    const all = timersAt(rules, new ScoreSheet(rules, qsos).timeUse(), at);
    return Object.fromEntries(
      all.map(({ name, reading, state }) => [name, `${reading} (${state})`]),
    );
  }

  test('a pause is on-time until it is long enough to be a break', () => {
    expect(timers(roundup, START, [[0], [10]], 40)).toEqual({
      On: '0:41, 23:19 left (within)',
      Off: '0:00, 0 of 2 breaks (within)',
      Break: 'counts from 1841Z (within)',
    });
    expect(timers(roundup, START, [[0], [10]], 41)).toEqual({
      On: '0:11, 23:49 left (within)',
      Off: '0:30, 1 of 2 breaks (within)',
      Break: '0:30, long enough (within)',
    });
  });

  test('the end of the time allowed is warned of, and the timers stop with the contest', () => {
    const upTo = (last: number) => every(20, 0, last).map((minute): [number] => [minute]);
    expect(timers(roundup, START, upTo(1420), 1420).On).toBe('23:41, 0:19 left (near)');
    expect(timers(roundup, START, upTo(1440), 1444).On).toBe('24:05, 0:05 over (over)');
    expect(timers(roundup, START, upTo(1420), 1900).Off).toBe('0:00, 0 of 2 breaks (within)');
  });

  const WW = '2024-11-23T00:00Z';
  const multi = (transmitters: string) =>
    rulesFor('CQ-WW-CW', 'W9XYZ 4', {
      header: { 'CATEGORY-OPERATOR': 'MULTI-OP', 'CATEGORY-TRANSMITTER': transmitters },
    });

  test('band changes run out, and come back with the hour', () => {
    const hops = every(1, 0, 8).map((minute): [number, string] => [
      minute,
      minute % 2 ? '40m' : '20m',
    ]);
    expect(timers(multi('TWO'), WW, hops.slice(0, 4), 9).QSYs).toBe('3 of 8 this hour (within)');
    expect(timers(multi('TWO'), WW, hops, 9).QSYs).toBe('8 of 8 this hour (near)');
    expect(timers(multi('TWO'), WW, hops, 9, '40m').QSYs).toBe('8 of 8 this hour (over)');
    expect(timers(multi('TWO'), WW, hops, 60, '40m').QSYs).toBe('0 of 8 this hour (within)');
  });

  test('the stay on a band counts from the first QSO there', () => {
    const log: [number, string][] = [
      [0, '40m'],
      [20, '20m'],
      [25, '20m'],
    ];
    expect(timers(multi('ONE'), WW, log, 26).Stay).toBe('4 min more on 20m (near)');
    expect(timers(multi('ONE'), WW, log, 29, '15m').Stay).toBe('1 min more on 20m (over)');
    expect(timers(multi('ONE'), WW, log, 30, '15m').Stay).toBe('free to leave 20m (within)');
  });
});
