import { exampleStation } from '../../src/core/contest/examples.ts';
import { Rules } from '../../src/core/contest/rules.ts';
import { Library } from '../../src/hub/lists/library.ts';
import type { Shift } from './hasty-operator.ts';

interface Plan {
  /** They take turns. */
  readonly contests: readonly string[];
  /** No threshold was chosen on the seeds from here on. */
  readonly firstSeed: number;
  /** So many shifts. */
  readonly run: number;
  readonly search: number;
  /** Misprints are rare, so they take more shifts to count. Only this share of the shifts is judged whole. */
  readonly wholeShare: number;
}

const QSOS_A_SHIFT = { run: 100, search: 25 };
const RTTY_CONTESTS = ['ARRL-RTTY', 'CQ-WPX-RTTY', 'CQ-WW-RTTY', 'NAQP-RTTY'];

export const MODES: Readonly<Record<string, Plan>> = {
  RTTY: { contests: RTTY_CONTESTS, firstSeed: 5001, run: 20, search: 4, wholeShare: 0.4 },
  PSK63: { contests: ['EA-PSK'], firstSeed: 2001, run: 32, search: 8, wholeShare: 0.375 },
  CW: { contests: ['CQ-WPX-CW'], firstSeed: 4001, run: 8, search: 1, wholeShare: 0.75 },
};

const library = new Library('no-such-folder');

export function shiftsIn(mode: string, firstSeed?: number): (Shift & { isWhole: boolean })[] {
  const plan = MODES[mode];
  if (!plan) throw new Error(`The modes are ${Object.keys(MODES).join(', ')}.`);
  return (['run', 'search'] as const).flatMap((way, order) =>
    Array.from({ length: plan[way] }, (_, at) => {
      const contest = library.contest(plan.contests[at % plan.contests.length]!);
      const station = exampleStation(contest);
      const rules = new Rules({ contest, station, countries: library.countries(), year: 2024 });
      const [seed, isWhole] = [
        (firstSeed ?? plan.firstSeed) + 100 * order + at,
        at < plan.wholeShare * plan[way],
      ];
      return { rules, mode, running: way === 'run', seed, qsos: QSOS_A_SHIFT[way], isWhole };
    }),
  );
}
