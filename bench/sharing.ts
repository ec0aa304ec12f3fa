// Six hubs through a rough weekend, then how soon a QSO and a whole log reach another: npx tsx bench/sharing.ts. Build first. Linux only.
import { once } from 'node:events';
import { cpus, loadavg } from 'node:os';
import { setTimeout as delay } from 'node:timers/promises';
import { WebSocket } from 'ws';
import { type HubMessage, PAGE_SOCKET_PATH } from '../src/api/page-messages.ts';
import { Club, until } from '../test/support/club.ts';
import { clubWeekend } from '../test/support/club-weekend.ts';

const HUBS = 6;
const QSOS = 12_000;
const TRIALS = 100;
const QSO_LIMIT_MS = 50;
const SPARE_LIMIT_MS = 3000;

/** From the request at one hub to the word of it at a page of every other. */
async function spreadMs(club: Club): Promise<number[]> {
  const pages = Array.from(
    { length: HUBS - 1 },
    (_, seat) => new WebSocket(new URL(PAGE_SOCKET_PATH, club.urlOf(seat + 1))),
  );
  await Promise.all(pages.map((page) => once(page, 'open')));
  const shown = (page: WebSocket, call: string): Promise<void> =>
    new Promise((resolve) => {
      const read = (data: Buffer): void => {
        const message = JSON.parse(String(data)) as HubMessage;
        if (message.type !== 'logUpdate' || message.update.qsos[0]?.call !== call) return;
        page.off('message', read);
        resolve();
      };
      page.on('message', read);
    });
  await delay(2000);
  const times: number[] = [];
  for (let trial = 0; trial < TRIALS; trial++) {
    const [call, startMs] = [`ZL${trial}X`, performance.now()];
    await Promise.all([
      ...pages.map((page) => shown(page, call)),
      club.api(0, 'POST', 'qsos', { call, exchange: '599 1' }),
    ]);
    times.push(performance.now() - startMs);
    await delay(100);
  }
  for (const page of pages) page.terminate();
  return times.sort((a, b) => a - b);
}

async function spareMs(club: Club, qsos: number): Promise<{ joined: number; started: number }> {
  const startMs = performance.now();
  await club.start(HUBS, { joins: 0 });
  const readyMs = performance.now();
  const count = (): Promise<number> =>
    club.api<{ qsos: number }>(HUBS, 'GET', 'score').then(
      (score) => score.qsos,
      () => 0,
    );
  await until('the spare to have the log', async () => (await count()) === qsos, 60_000, 20);
  return { joined: performance.now() - readyMs, started: performance.now() - startMs };
}

const club = new Club();
try {
  console.log(
    `Sharing, on ${cpus().length} cores of ${cpus()[0]?.model}, load ${loadavg()[0]?.toFixed(1)}`,
  );
  const { logged, edits, deletes, inLog, score } = await clubWeekend(club, {
    hubs: HUBS,
    qsos: QSOS,
    mishaps: 20,
    seed: 1,
  });
  console.log(
    `${HUBS} hubs logged ${logged} QSOs, edited ${edits} and deleted ${deletes} through 20 mishaps; all hold the same ${inLog} and score ${score}.`,
  );
  const times = await spreadMs(club);
  const [median = NaN, slow = NaN] = [times[TRIALS / 2], times[Math.ceil(0.99 * TRIALS) - 1]];
  console.log(
    `A QSO is at all five others in ${median.toFixed(1)} ms at the median, ${slow.toFixed(1)} at the 99th percentile (target ${QSO_LIMIT_MS}).`,
  );
  const { joined, started } = await spareMs(club, inLog + TRIALS);
  console.log(
    `A blank spare has the log ${joined.toFixed(0)} ms after it is ready, ${started.toFixed(0)} after it is started (target ${SPARE_LIMIT_MS}).`,
  );
  process.exitCode = slow < QSO_LIMIT_MS && joined < SPARE_LIMIT_MS ? 0 : 1;
} finally {
  await club.close();
}
