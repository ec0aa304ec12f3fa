import { runningBy } from '../contest/calendar.ts';
import type { Rules } from '../contest/rules.ts';
import type { Qso } from './qso.ts';

const WHAT = 'correcting a call or exchange from recordings, databases or other logs';

/** What to tell an operator who edits this QSO's call or exchange, once its contest is over. */
export function lateCaution(
  { contest, edition }: Rules,
  qso: Qso,
  nowMs: number,
): string | undefined {
  const timeMs = Date.parse(qso.time);
  const { endMs = -Infinity } = runningBy(contest, timeMs) ?? {};
  if (timeMs >= endMs || nowMs < endMs || edition.lateCorrections === 'allowed') return undefined;
  return edition.lateCorrections === 'forbidden'
    ? `The contest is over, and its sponsor forbids ${WHAT}.`
    : `The contest is over. Some sponsors forbid ${WHAT}.`;
}
