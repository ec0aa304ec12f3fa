import type { Contest } from '../contest/contest.ts';
import type { Totals } from '../contest/score-sheet.ts';

export interface ScoreReport extends Totals {
  readonly contest: string;
  /** What the file itself claims. */
  readonly claimed: number | null;
}

/** The answer of `stuntbox score --json` and of `GET /api/score`. */
export function scoreReport(contest: Contest, totals: Totals, claimed?: number): ScoreReport {
  const { qsos, dupes, points, mults, qtcs, score } = totals;
  return { contest: contest.id, qsos, dupes, points, mults, qtcs, score, claimed: claimed ?? null };
}
