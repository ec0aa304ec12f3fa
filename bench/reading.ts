// How many QSOs an operator who only presses Enter logs right, and which calls we trust: npx tsx bench/reading.ts
import { exampleStation } from '../src/core/contest/examples.ts';
import { Rules } from '../src/core/contest/rules.ts';
import { Library } from '../src/hub/lists/library.ts';
import { type Shift, workShift } from './reading/operator.ts';
import { overhear } from './reading/trusted-calls.ts';

const TARGETS = { right: 0.98, found: 0.85, neverSent: 0.03 };
const PILEUP = {
  conditions: 'fading',
  pileup: 3,
  tailEnders: true,
  sloppy: true,
  runners: 0,
} as const;
const RUN = { contest: 'ARRL-RTTY', mode: 'RTTY', qsos: 100, band: PILEUP };

/** The target is for the first kind. The rest show how far it carries. */
const JUDGED: Shift[] = [11, 12, 13].map((seed) => ({ ...RUN, seed }));
const OTHERS: Shift[] = [
  { ...RUN, seed: 4, contest: 'CQ-WW-RTTY' },
  { ...RUN, seed: 5, contest: 'CQ-WPX-RTTY', band: { ...PILEUP, conditions: 'poor' } },
  { ...RUN, seed: 6, contest: 'EA-PSK', mode: 'PSK63' },
  { ...RUN, seed: 7, contest: 'CQ-WPX-CW', mode: 'CW' },
];

function shareRight(shift: Shift): number {
  const { report, overs } = workShift(shift);
  const right = report.filter(({ verdict }) => verdict === 'right').length;
  const { contest, mode, band, seed, qsos } = shift;
  const figures = `${right} of ${report.length} right, ${(overs / report.length).toFixed(2)} overs a QSO`;
  console.log(`${contest}, ${mode}, ${band.conditions}, seed ${seed}: ${figures}`);
  return right / Math.max(qsos, report.length);
}

const shares = JUDGED.map(shareRight);
OTHERS.forEach(shareRight);

const library = new Library('no-such-folder');
const contest = library.contest(RUN.contest);
const rules = new Rules({
  contest,
  station: exampleStation(contest),
  countries: library.countries(),
  year: 2024,
});
const { stations, found, neverSent } = overhear({ rules, seed: 1, qsos: 50, snrDb: -4 });
console.log(
  `Trusted calls at -4 dB in fading: ${found} of ${stations} stations, and ${neverSent} never sent`,
);

const met =
  shares.every((share) => share >= TARGETS.right) &&
  found >= TARGETS.found * stations &&
  neverSent < TARGETS.neverSent * (found + neverSent);
if (!met) console.error('A reading target was missed.');
process.exitCode = met ? 0 : 1;
