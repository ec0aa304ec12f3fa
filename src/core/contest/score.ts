import type { Qso, Qtc } from '../log/qso.ts';
import type { Rules } from './rules.ts';
import { ContestTime } from './scoring/contest-time.ts';
import { byTime, countQtcs, sumOf } from './scoring/qtcs.ts';
import type { Totals } from './scoring/scoring.ts';

/** The score of a whole log, in one pass. QSOs of the same moment count in the order given. */
export function scoreLog(rules: Rules, qsos: readonly Qso[], qtcs: readonly Qtc[] = []): Totals {
  const { scoring } = rules;
  const time = new ContestTime(rules, qsos);
  const claimed = qsos.filter((qso) => !qso.unclaimed && !time.excludes(qso.time)).sort(byTime);
  const workedBefore = new Set<string>();
  const multipliers = scoring.pools.map(() => new Set<string>());
  const worked = scoring.pools.map(() => 0);
  let [dupes, points] = [0, 0];
  for (const qso of claimed) {
    const contact = rules.contactOf(qso);
    const scope = scoring.dupeScope(contact);
    const key = scope === undefined ? undefined : `${scope} ${contact.them.call}`;
    if (key !== undefined && workedBefore.has(key)) {
      dupes++;
      continue;
    }
    if (key !== undefined) workedBefore.add(key);
    const value = scoring.valueOf(contact);
    points += value.points;
    for (const claim of value.claims) {
      const { index } = claim.rule.pool;
      if (multipliers[index]!.has(claim.key)) continue;
      multipliers[index]!.add(claim.key);
      worked[index]! += claim.rule.weightOn(qso.band);
    }
  }
  const counts = { qsos: claimed.length, dupes, points, qtcs: sumOf(countQtcs(rules, qtcs, time)) };
  return scoring.totals(counts, worked);
}
