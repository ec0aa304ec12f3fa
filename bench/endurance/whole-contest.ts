import { once } from 'node:events';
import { type AddressInfo, createServer, type Socket } from 'node:net';
import { folderWithEmptyLog } from '../check/data-folders.ts';
import { madeUpQso, spotLine } from '../check/weekend.ts';
import { openDesk } from './desk.ts';
import type { Reading } from './verdict.ts';

const HOURS = 48;
const QSOS = 10_000;
const READINGS = 12;
const SPOTS_PER_QSO = 30;
const QSOS_PER_STEP = 10;
const HOUR_MS = 3_600_000;

/** The page's clock. The hub's is in inside-hub.js. */
const CLOCK_AHEAD = `{ window.aheadMs = 0; const now = Date.now; Date.now = () => now() + aheadMs }`;

/** Something for the hub to call on loopback. */
async function feed(): Promise<{ address: string; caller: Promise<Socket> }> {
  const server = createServer().unref();
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    address: `127.0.0.1:${(server.address() as AddressInfo).port}`,
    caller: once(server, 'connection').then(([socket]: Socket[]) => socket!.on('error', () => {})),
  };
}

/** As fast as hub and page will take it, with both clocks set on so that spots age as they would. */
export async function* wholeContest(): AsyncGenerator<Reading> {
  const data = folderWithEmptyLog();
  const [cluster, decoder] = await Promise.all([feed(), feed()]);
  const { hub, page, log, read, close } = await openDesk(data, ['--cluster', cluster.address]);
  await page.evaluate(CLOCK_AHEAD);
  const panes = [{ engine: 'text', address: decoder.address }];
  await hub.api('PATCH', 'settings', { radios: { 0: { panes } } });
  const [spots, copy] = await Promise.all([cluster.caller, decoder.caller]);
  spots.write('Please enter your call: ');
  await once(spots, 'data');

  const startMs = Date.now();
  let logged = 0;
  for (let reading = 1; reading <= READINGS; reading++) {
    let lastCall = '';
    while (logged < (QSOS * reading) / READINGS) {
      const { call, khz, exchange } = madeUpQso();
      copy.write(`CQ TEST W9XYZ W9XYZ CQ\r\n${call} ${call} ${call}\r\n`);
      copy.write(`${call} 599 04 IL IL\r\nW9XYZ ${exchange} ${exchange} ${call}\r\nTU QRZ\r\n`);
      spots.write(Array.from({ length: SPOTS_PER_QSO }, spotLine).join(''));
      await log({ call, exchange, hz: 1000 * khz, mode: 'RTTY' });
      lastCall = call;
      if (++logged % QSOS_PER_STEP > 0) continue;
      const aheadMs = Math.round(startMs + (HOURS * HOUR_MS * logged) / QSOS - Date.now());
      hub.child.send({ aheadMs });
      await page.evaluate(`aheadMs = ${aheadMs}`);
    }
    // A run in which the text or the spots had stopped coming would prove nothing.
    await page.locator(`[aria-label="Receive"] [data-call="${lastCall}"]`).first().waitFor();
    await page.locator('.spot').first().waitFor();
    yield await read(`${(HOURS * reading) / READINGS}h`);
  }
  await close();
}
