import type { Rules } from '../../../src/core/contest/rules.ts';
import type { Qso } from '../../../src/core/log/qso.ts';
import { ScoredLog } from '../../../src/core/log/scored-log.ts';
import { qsoIn } from '../contest/support.ts';

/** Each line is as for `qsoIn`, alone or with more fields. */
export function logOf(rules: Rules, ...lines: (string | [string, Partial<Qso>])[]) {
  const qsos = lines.map((line) =>
    typeof line === 'string' ? qsoIn(rules, line) : qsoIn(rules, ...line),
  );
  const { contest, station, countries } = rules;
  const contents = { contestId: contest.id, station, qsos, qtcs: [] };
  return new ScoredLog(contents, { contest, countries, nowMs: Date.UTC(2024, 0) });
}

export const minutesAfter = (start: string, minutes: number) =>
  Date.parse(start) + minutes * 60_000;

export const timed = (start: string, minutes: number) => ({
  time: new Date(minutesAfter(start, minutes)).toISOString(),
});
