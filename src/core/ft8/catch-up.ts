import { homeCall } from '../callsign/shape.ts';
import { type Period, periodsIn } from '../contest/calendar.ts';
import type { Rules } from '../contest/rules.ts';
import { bandOf } from '../log/band.ts';
import { isWsjtxMode, MODES } from '../log/mode.ts';
import type { ScoredLog } from '../log/scored-log.ts';
import type { LoggedQso } from './logged-qso.ts';

/** The periods of one running lie closer together than this, and a weekly contest's further apart. */
const RUNNING_SPAN_MS = 3 * 86_400_000;

/** The rarer modes pass wherever the contest takes any of WSJT-X's. */
export function takesMode({ contest, edition }: Rules, mode: string): boolean {
  if (contest.general || edition.modes.includes(mode)) return true;
  return !MODES.includes(mode) && edition.modes.some(isWsjtxMode);
}

/**
 * Picks this log's QSOs out of an operator's whole history. The running is the one that the log
 * has QSOs of, or else the latest that ended after `sinceMs`. With no dates, all since then count.
 */
export function belongsTo(
  log: ScoredLog,
  o: { sinceMs: number; nowMs: number },
): (qso: LoggedQso) => boolean {
  const { contest, edition, station } = log.rules;
  const periods = edition.dates ? runningOf(log, o) : [{ startMs: o.sinceMs, endMs: Infinity }];
  return ({ time, hz, mode, myCall }) => {
    const ms = Date.parse(time);
    return (
      periods.some(({ startMs, endMs }) => ms >= startMs && ms < endMs) &&
      (contest.general === true || edition.bands.includes(bandOf(hz))) &&
      takesMode(log.rules, mode) &&
      (!myCall || homeCall(myCall) === homeCall(station.call))
    );
  };
}

function runningOf({ rules, qsos }: ScoredLog, o: { sinceMs: number; nowMs: number }): Period[] {
  const newest = qsos.findLast(({ time }) => rules.isDuringContest(Date.parse(time)));
  const atMs = newest ? Date.parse(newest.time) : o.nowMs;
  const year = new Date(atMs).getUTCFullYear();
  const periods = [year - 1, year, year + 1].flatMap((each) => periodsIn(rules.contest, each));
  const latest = periods.findLast(({ startMs }) => startMs <= atMs);
  if (!latest || (!newest && latest.endMs <= o.sinceMs)) return [];
  return periods.filter(({ startMs }) => Math.abs(startMs - latest.startMs) < RUNNING_SPAN_MS);
}
