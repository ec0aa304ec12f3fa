import { HOUR_MS, type Period, runningBy } from '../contest/calendar.ts';
import type { Contest } from '../contest/contest.ts';
import type { Qso } from '../log/qso.ts';
import { type Goal, MOST_GOAL_HOURS } from '../settings/goals.ts';

export interface Hours {
  readonly startMs: number;
  /** The QSOs of each clock hour. */
  readonly counts: readonly number[];
}

/** Of a log that was made outside any contest. */
const SHOWN_HOURS = { least: 6, most: 48 };

const hourOf = (timeMs: number): number => Math.floor(timeMs / HOUR_MS) * HOUR_MS;

/** The running of the contest that the log is of; failing that, the hours up to its newest QSO. */
function spanOf(contest: Contest, qsos: readonly Qso[], nowMs: number): Period {
  const timeAt = (index: number): number => Date.parse(qsos.at(index)?.time ?? '') || nowMs;
  for (const timeMs of [timeAt(-1), timeAt(qsos.length >> 1), nowMs]) {
    const running = runningBy(contest, timeMs);
    if (running && timeMs < running.endMs) return running;
  }
  const endMs = hourOf(timeAt(-1)) + HOUR_MS;
  const startMs = Math.max(hourOf(timeAt(0)), endMs - SHOWN_HOURS.most * HOUR_MS);
  return { startMs, endMs: Math.max(endMs + HOUR_MS, startMs + SHOWN_HOURS.least * HOUR_MS) };
}

/** `qsos` are oldest first. X-QSOs are left out. */
export function qsosByHour(contest: Contest, qsos: readonly Qso[], nowMs: number): Hours {
  const span = spanOf(contest, qsos, nowMs);
  const startMs = hourOf(span.startMs);
  const length = Math.min(MOST_GOAL_HOURS, Math.ceil((span.endMs - startMs) / HOUR_MS));
  const hourStart = (hour: number): string => new Date(startMs + hour * HOUR_MS).toISOString();
  const start = hourStart(0);
  let index = 0;
  const counts = Array.from({ length }, (_, hour) => {
    const end = hourStart(hour + 1);
    let count = 0;
    for (let qso = qsos[index]; qso && qso.time < end; qso = qsos[++index]) {
      if (!qso.unclaimed && qso.time >= start) count++;
    }
    return count;
  });
  return { startMs, counts };
}

export function goalByHour({ perHour, log }: Goal, { counts }: Hours): number[] {
  const afterwards = log === null ? (perHour.at(-1) ?? 0) : 0;
  return counts.map((_, hour) => perHour[hour] ?? afterwards);
}

/** QSOs more than the goal asks for by now. Of the present hour, the part that has passed counts. */
export function aheadOf(
  goal: readonly number[],
  { startMs, counts }: Hours,
  nowMs: number,
): number {
  const passed = (hour: number): number =>
    Math.min(1, Math.max(0, (nowMs - startMs) / HOUR_MS - hour));
  const ahead = counts.reduce((sum, count, hour) => sum + count - goal[hour]! * passed(hour), 0);
  return Math.round(ahead);
}
