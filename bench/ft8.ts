// Times a period of decodes from the first datagram to the painted page: npx tsx bench/ft8.ts. Build first.
import { spawn } from 'node:child_process';
import { createSocket } from 'node:dgram';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { cpus, loadavg, tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { chromium } from 'playwright-core';
import { encodeMessage } from '../src/bridges/wsjtx/codec.ts';
import type { Body } from '../src/bridges/wsjtx/messages.ts';
import { findBrowser } from '../src/cli/open-window.ts';
import { gridAt } from '../src/core/geo/grid.ts';
import { pick, seededRandom } from '../src/core/random.ts';
import { PACKAGE_ROOT } from '../src/hub/base/package-root.ts';

const QSOS = 5000;
const DECODES = 100;
const PERIODS = 21;
const LIMIT_MS = 50;
const PAUSE_MS = 700;

const random = seededRandom(1);
const letter = (): string => pick(random, 'ABCDEFGHIJKLMNOPQRSTUVWXYZ');
const stations = Array.from({ length: QSOS }, (_, index) => ({
  call: `${pick(random, ['K', 'W', 'VE', 'DL', 'G', 'JA', 'PY', 'UA'])}${index % 10}${letter()}${letter()}${letter()}`,
  grid: gridAt({ lat: random() * 120 - 55, lon: random() * 360 - 180 }),
}));

function adifLog(): string {
  const field = (name: string, value: string): string => `<${name}:${value.length}>${value}`;
  const records = Array.from({ length: QSOS }, (_, index) => {
    const { call, grid } = pick(random, stations);
    const time = new Date(Date.UTC(2024, 7, 24, 12) + index * 17_000).toISOString();
    const [date = '', clock = ''] = time.slice(0, 19).replace(/[-:]/g, '').split('T');
    const band = pick(random, ['80m', '40m', '20m', '20m', '15m', '10m']);
    const fields = { call, gridsquare: grid, band, mode: 'FT8', qso_date: date, time_on: clock };
    return Object.entries(fields).map(([name, value]) => field(name, value));
  });
  return records.map((fields) => `${fields.join('')}<eor>\n`).join('');
}

const probe = createSocket('udp4');
await once(probe.bind(0, '127.0.0.1'), 'listening');
const { port } = probe.address();
probe.close();
const data = mkdtempSync(join(tmpdir(), 'stuntbox-bench-'));
const flags = ['--data', data, '--port', '0', '--no-open', '--wsjtx', `127.0.0.1:${port}`];
const hub = spawn(process.execPath, [join(PACKAGE_ROOT, 'dist', 'cli', 'main.js'), ...flags]);
process.on('exit', () => {
  hub.kill('SIGKILL');
  rmSync(data, { recursive: true, maxRetries: 5 });
});
const url = /http:\S+/.exec(String(await once(hub.stdout, 'data')))![0];
const post = (path: string, body: string): Promise<Response> =>
  fetch(`${url}api/${path}`, { method: 'POST', body });
await post('logs', JSON.stringify({ contest: 'WW-DIGI', call: 'W9XYZ', sent: 'EN52' }));
await post('import', adifLog());
const logged = ((await (await fetch(`${url}api/qsos`)).json()) as unknown[]).length;

const browser = await chromium.launch({
  executablePath: findBrowser(),
  args: ['--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1'],
});
const page = await browser.newPage({ viewport: { width: 1920, height: 1080 } });
await page.goto(url);
const wsjtx = createSocket('udp4');
await once(wsjtx.bind(0, '127.0.0.1'), 'listening');
const bytesOf = (body: Body): Uint8Array => encodeMessage({ ...body, schema: 3, id: 'WSJT-X' });
const send = (bytes: Uint8Array): void => wsjtx.send(bytes, port, '127.0.0.1');
send(bytesOf({ type: 'Status', dialFrequency: 14_074_000, mode: 'FT8' }));
await page.getByLabel('Even period').waitFor({ state: 'attached' });

/** Gives the time just after the first frame in which the newest column has every decode. */
const painted = (clock: string): string => `new Promise((resolve) => {
  const watch = new MutationObserver(() => {
    if (!document.querySelector('.period.newest h3')?.textContent.endsWith('${clock}${DECODES} heard')) return;
    watch.disconnect();
    requestAnimationFrame(() => setTimeout(() => resolve(Date.now())));
  });
  watch.observe(document.body, { subtree: true, childList: true, characterData: true });
})`;

const timesMs: number[] = [];
for (let period = 0; period < PERIODS; period++) {
  const timeMs = period * 15_000;
  const heard = new Map<string, string>();
  while (heard.size < DECODES) {
    const { call, grid } = pick(random, stations);
    heard.set(call, `${random() < 0.4 ? 'CQ WW' : pick(random, stations).call} ${call} ${grid}`);
  }
  const datagrams = [...heard.values()].map((message, index) => {
    const where = { timeMs, deltaTime: 0.1, deltaFrequency: 200 + 28 * index };
    return bytesOf({ type: 'Decode', new: true, ...where, snr: -(index % 20), mode: '~', message });
  });
  const shown = page.evaluate<number>(painted(new Date(timeMs).toISOString().slice(11, 19)));
  await setTimeout(PAUSE_MS);
  const startMs = Date.now();
  datagrams.forEach(send);
  timesMs.push((await shown) - startMs);
}
await browser.close();

const sorted = timesMs.toSorted((a, b) => a - b);
const median = sorted[PERIODS >> 1]!;
console.log(`${cpus().length} x ${cpus()[0]?.model}, load ${loadavg()[0]?.toFixed(1)}`);
console.log(`${DECODES} decodes with ${logged} QSOs in the log, over ${PERIODS} periods:`);
console.log(`median ${median} ms, best ${sorted[0]}, worst ${sorted.at(-1)}, first ${timesMs[0]}`);
console.log(`${median <= LIMIT_MS ? 'within' : 'OVER'} ${LIMIT_MS} ms`);
process.exit(median <= LIMIT_MS ? 0 : 1);
