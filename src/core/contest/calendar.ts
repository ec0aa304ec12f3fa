import { type Contest, isInYears, listOf } from './contest.ts';
import { DATE, DAYS, MONTHS, PERIOD, SHORT_DAYS } from './date-spelling.ts';
import { editionOf } from './variants.ts';

export const MINUTE_MS = 60_000;
export const HOUR_MS = 60 * MINUTE_MS;
const DAY_MINUTES = 1440;
export const DAY_MS = DAY_MINUTES * MINUTE_MS;

export interface Period {
  readonly startMs: number;
  /** The first moment after it. */
  readonly endMs: number;
}

function minutesOf(hhmm: string): number {
  return Number(hhmm.slice(0, 2)) * 60 + Number(hhmm.slice(2));
}

const weekdayOf = (ms: number): number => new Date(ms).getUTCDay();

function weekdaysBetween(day: string, firstMs: number, endMs: number): number[] {
  const found = [];
  const aheadDays = (DAYS.indexOf(day) - weekdayOf(firstMs) + 7) % 7;
  for (let ms = firstMs + aheadDays * DAY_MS; ms < endMs; ms += 7 * DAY_MS) found.push(ms);
  return found;
}

/** The midnights that a date names in a year; a weekend's is its Saturday's. */
function daysOf(date: string, year: number): number[] {
  const [, nth, day, from, month, fixedDay, fixedMonth, onlyYear, weekly] = DATE.exec(date) ?? [];
  if (weekly) return weekdaysBetween(weekly, Date.UTC(year, 0), Date.UTC(year + 1, 0));
  if (fixedMonth) {
    if (Number(onlyYear ?? year) !== year) return [];
    return [Date.UTC(year, MONTHS.indexOf(fixedMonth), Number(fixedDay))];
  }
  if (!nth || !day || !month) return [];
  const firstMs = Date.UTC(year, MONTHS.indexOf(month), Number(from ?? 1));
  const endMs = Date.UTC(year, MONTHS.indexOf(month) + 1);
  const days = DAYS.includes(day)
    ? weekdaysBetween(day, firstMs, endMs)
    : weekdaysBetween('Saturday', firstMs, endMs - DAY_MS);
  return [...listOf(days.at(nth === 'last' ? -1 : parseInt(nth) - 1))];
}

function periodOn(dayMs: number, period: string): Period {
  const [, startDay, start = '', endDay = startDay, end = ''] = PERIOD.exec(period) ?? [];
  const at = (day: string | undefined, hhmm: string): number => {
    // From the day before (Friday evening) to five days after.
    const days = day ? ((SHORT_DAYS.indexOf(day) - weekdayOf(dayMs) + 8) % 7) - 1 : 0;
    return dayMs + days * DAY_MS + minutesOf(hhmm) * MINUTE_MS;
  };
  const [startMs, endMs] = [at(startDay, start), at(endDay, end) + MINUTE_MS];
  return { startMs, endMs: endMs > startMs ? endMs : endMs + DAY_MS };
}

/** One holding of a contest, from its first period to its last. It has a log and a score of its own. */
export interface Running extends Period {
  readonly periods: readonly Period[];
}

/** Dates that follow each other as closely as this are one running. */
const LONGEST_PAUSE_MS = 12 * HOUR_MS;

/** In order. Each period of a weekly contest is a running. Empty if the definition has no dates. */
function runningsIn(contest: Contest, year: number): Running[] {
  if (!isInYears(contest.held ?? {}, year)) return [];
  const { dates, periods } = editionOf(contest, year);
  const all = listOf(dates).flatMap((date) => {
    const wholeDays = date.includes('weekend') ? 'Sat 0000-Sun 2359' : '0000-2359';
    return daysOf(date, year).flatMap((dayMs) =>
      listOf(periods ?? wholeDays).map((text) => ({ period: periodOn(dayMs, text), dayMs, date })),
    );
  });
  all.sort((a, b) => a.period.startMs - b.period.startMs);
  const runnings: Running[] = [];
  for (const [index, { period, dayMs, date }] of all.entries()) {
    const before = all[index - 1];
    const goesOn =
      before &&
      !date.startsWith('every') &&
      (before.dayMs === dayMs || period.startMs - before.period.endMs <= LONGEST_PAUSE_MS);
    const { startMs = period.startMs, periods: earlier = [] } = (goesOn && runnings.pop()) || {};
    runnings.push({ startMs, endMs: period.endMs, periods: [...earlier, period] });
  }
  return runnings;
}

/** Those of the moment's year, and of the years before and after it. */
export function runningsAround(contest: Contest, timeMs: number): Running[] {
  const year = new Date(timeMs).getUTCFullYear();
  return [year - 1, year, year + 1].flatMap((each) => runningsIn(contest, each));
}

/** Every period of every running in a year, in order. */
export function periodsIn(contest: Contest, year: number): Period[] {
  return runningsIn(contest, year).flatMap(({ periods }) => periods);
}

export function isWithin({ startMs, endMs }: Period, timeMs: number): boolean {
  return timeMs >= startMs && timeMs < endMs;
}

/** The start of the period that is running, or of the next one. */
export function nextStartMs(contest: Contest, nowMs: number): number | undefined {
  return runningsAround(contest, nowMs)
    .flatMap(({ periods }) => periods)
    .find((period) => period.endMs > nowMs)?.startMs;
}

/** The latest running that had begun by this moment. */
export function runningBy(contest: Contest, timeMs: number): Running | undefined {
  return runningsAround(contest, timeMs).findLast(({ startMs }) => startMs <= timeMs);
}

export function roundAt({ rounds }: Contest, timeMs: number): number {
  if (!rounds) return 0;
  const minutes = timeMs / MINUTE_MS - minutesOf(rounds.from ?? '0000');
  // Rounds are counted from the day's starting time, as their length need not divide a day.
  const day = Math.floor(minutes / DAY_MINUTES);
  return day * DAY_MINUTES + Math.floor((minutes - day * DAY_MINUTES) / rounds.minutes);
}

export function hhmmOf(timeMs: number): string {
  return new Date(timeMs).toISOString().slice(11, 16).replace(':', '');
}
