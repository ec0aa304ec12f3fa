// Whether hub and page last a weekend: npx tsx bench/endurance.ts [contest | half-hour | listening].
// Build first. Needs Linux.
import { halfHour } from './endurance/half-hour.ts';
import { longListening } from './endurance/long-listening.ts';
import { HEADING, judge, type Reading, row } from './endurance/verdict.ts';
import { wholeContest } from './endurance/whole-contest.ts';
import { machine } from './support/figures.ts';

const RUNS = [
  { name: 'contest', title: '48 hours at accelerated time', run: wholeContest },
  { name: 'half-hour', title: 'Half an hour in real time', run: halfHour },
  { name: 'listening', title: '9 hours of sound at accelerated time', run: longListening },
];

const asked = RUNS.filter(({ name }) => name === (process.argv[2] ?? name));
if (asked.length === 0) throw new Error('Name no run, or else contest, half-hour or listening.');
let isAllMet = true;
for (const { title, run } of asked) {
  console.log(`${title}, on ${machine()}\n${HEADING}`);
  const readings: Reading[] = [];
  for await (const reading of run()) {
    readings.push(reading);
    console.log(row(reading));
  }
  for (const { text, isMet } of judge(readings)) {
    console.log(`${text}: ${isMet ? 'met' : 'MISSED'}`);
    isAllMet &&= isMet;
  }
}
process.exit(isAllMet ? 0 : 1);
