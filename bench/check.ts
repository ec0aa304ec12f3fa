// Times the desk late in a big contest: npx tsx bench/check.ts. Build first.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pick } from '../src/core/random.ts';
import { folderWithWeekendLog } from './check/data-folders.ts';
import { scrollLog, typeCall, watchKeys } from './check/probes.ts';
import {
  activeCalls,
  knownCalls,
  random,
  recording,
  SPOTS_PER_SECOND,
  startSkimmer,
} from './check/weekend.ts';
import { machine, percentile } from './support/figures.ts';
import { type BenchHub, startBrowser, startHub } from './support/program.ts';

const CALLS_TYPED = 100;
const LOG_EVERY = 5;
const STARTS = 5;
const SCROLLED_FRAMES = 300;

const data = folderWithWeekendLog();
const wavFile = join(data, 'band.wav');
writeFileSync(wavFile, recording());
writeFileSync(join(data, 'MASTER.SCP'), knownCalls.join('\n'));

const sources = ['--audio', wavFile, '--cluster', await startSkimmer()];
const startsMs: number[] = [];
let hub: BenchHub | undefined;
do {
  await hub?.stop();
  const startMs = performance.now();
  hub = await startHub(data, sources);
  startsMs.push(performance.now() - startMs);
} while (startsMs.length < STARTS);
const { url, api } = hub;
const get = <T>(path: string): Promise<T> => api<T>('GET', path);
const copied = async (): Promise<number> => (await get<{ text: string }[]>('text'))[0]!.text.length;
const { qsos } = await get<{ qsos: number }>('score');

const browser = await startBrowser();
const page = await browser.newPage({ viewport: { width: 1920, height: 1080 }, bypassCSP: true });
page.setDefaultTimeout(120_000);
await page.goto(url);
await page.locator('.spot').first().waitFor();
await watchKeys(page);

const copiedBefore = await copied();
for (let count = 1; count <= CALLS_TYPED; count++) {
  const lastKey = count % LOG_EVERY === 0 ? 'Control+Alt+Enter' : 'Alt+w';
  await typeCall(page, pick(random, activeCalls), lastKey);
}
const keys = await page.evaluate<{ readyMs: number; drawnMs: number }[]>('keyTimes');
const framesMs = await page.evaluate<number[]>(scrollLog(SCROLLED_FRAMES));
const characters = (await copied()) - copiedBefore;
const spots = (await get<unknown[]>('spots')).length;
await browser.close();

const [readyMs, drawnMs] = [keys.map((key) => key.readyMs), keys.map((key) => key.drawnMs)];
const figures: [what: string, ms: number, limitMs?: number][] = [
  ['key to answer, median', percentile(readyMs, 50)],
  ['key to drawn frame, median', percentile(drawnMs, 50), 16],
  ['key to drawn frame, 99th percentile', percentile(drawnMs, 99), 50],
  // At 60 Hz: the usual frame is on time, and hardly any is more than one late.
  ['frame while scrolling the log, median', percentile(framesMs, 50), 18],
  ['frame while scrolling the log, 95th percentile', percentile(framesMs, 95), 35],
  [`hub ready, median of ${STARTS}`, percentile(startsMs, 50), 1500],
];
console.log(machine());
console.log(
  `${qsos} QSOs, ${knownCalls.length} known calls, ${spots} spots held and ${SPOTS_PER_SECOND} a second`,
);
console.log(`${keys.length} keys timed while ${characters} characters were decoded`);
for (const [what, ms, limitMs] of figures) {
  const verdict = limitMs ? `, ${ms < limitMs ? 'under' : 'OVER'} ${limitMs}` : '';
  console.log(`${what}: ${ms.toFixed(1)} ms${verdict}`);
}
const isMet = figures.every(([, ms, limitMs = Infinity]) => ms < limitMs);
process.exit(isMet && characters > 0 ? 0 : 1);
