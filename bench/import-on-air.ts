// How long Stop waits when a file is imported during a message, here or at another station. Linux only. `npx tsx bench/import-on-air.ts`
import { createSocket } from 'node:dgram';
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import type { SharingState } from '../src/api/sharing.ts';
import type { Lamp } from '../src/core/lamp.ts';
import { freePort } from '../test/support/free-port.ts';
import { machine } from './support/figures.ts';
import { callNumbered, mainThreadMs } from './support/imports.ts';
import { type BenchHub, scratchFolder, startHub } from './support/program.ts';

const LONGEST_WAIT_MS = 100;
const ON_AIR_MS = 3000;
const FEW_QSOS = 50;
const SHARING = ['--key', 'bench'];
const ESC = '\x1b';

function cabrilloOf(qsos: number, first = 0): string {
  const lines = Array.from({ length: qsos }, (_, at) => {
    const time = new Date(Date.UTC(2024, 10, 2, 21, (1800 * at) / qsos)).toISOString();
    const when = `${time.slice(0, 10)} ${time.slice(11, 16).replace(':', '')}`;
    return `QSO: 14025 CW ${when} W9XYZ ${first + at + 1} A 70 IL ${callNumbered(first + at)} 1 A 80 CT`;
  });
  return ['START-OF-LOG: 3.0', 'CONTEST: ARRL-SS-CW', 'CALLSIGN: W9XYZ', ...lines].join('\n');
}

/** A cwdaemon that takes a third of a second for each piece of text. */
const keyer = createSocket('udp4').on('message', (bytes, { port, address }) => {
  const text = String(bytes);
  if (text === `${ESC}h`) keyer.send('break', port, address);
  else if (text.startsWith(`${ESC}h`))
    setTimeout(() => keyer.send(text.slice(1), port, address), 330);
});
await once(keyer.bind(0, '127.0.0.1').unref(), 'listening');

const keying = ['--cw', `cwdaemon:127.0.0.1:${keyer.address().port}`];

async function station(flags: readonly string[] = []): Promise<BenchHub> {
  const hub = await startHub(scratchFolder(), [...keying, ...flags]);
  await hub.api('POST', 'logs', { contest: 'ARRL-SS-CW', call: 'W9XYZ', sent: 'A 70 IL' });
  while ((await hub.api<Record<string, Lamp>>('GET', 'lamps')).cwdaemon?.state !== 'up')
    await sleep(100);
  return hub;
}

async function importInto({ url }: BenchHub, body: string): Promise<void> {
  const response = await fetch(`${url}api/import`, { method: 'POST', body });
  if (!response.ok) throw new Error(await response.text());
}

async function untilItHas(hub: BenchHub, qsos: number): Promise<void> {
  const has = async (): Promise<number> => {
    const { qsos: counted, dupes } = await hub.api<{ qsos: number; dupes: number }>('GET', 'score');
    return counted + dupes;
  };
  while ((await has().catch(() => 0)) < qsos) await sleep(200);
}

/** Transmits until `work` is done and for a while longer, then stops, and waits for `rest`. */
async function measure(
  name: string,
  hub: BenchHub,
  work: () => Promise<unknown>,
  rest: () => Promise<unknown>,
): Promise<void> {
  await hub.api('POST', 'send', { text: 'CQ TEST W9XYZ '.repeat(130) });
  let [longestMs, endMs] = [0, Infinity];
  const timed = async <T>(method: string, path: string): Promise<T> => {
    const beforeMs = mainThreadMs(hub);
    const answer = await hub.api<T>(method, path);
    await sleep(2);
    longestMs = Math.max(longestMs, mainThreadMs(hub) - beforeMs);
    return answer;
  };
  void work().then(() => (endMs = performance.now() + ON_AIR_MS));
  // A Stop would end the message, so until the last this asks in its place.
  while (performance.now() < endMs)
    if (!(await timed<{ transmitting: boolean }>('GET', 'transmitter')).transmitting)
      throw new Error('The message has ended too soon.');
  const stoppedAtMs = mainThreadMs(hub);
  await hub.api('POST', 'stop');
  await rest();
  const tookMs = mainThreadMs(hub) - stoppedAtMs;
  console.log(
    `${name}: on the air Stop waited at most ${longestMs.toFixed(0)} ms, and the rest then took ${tookMs.toFixed(0)} ms`,
  );
  if (longestMs > LONGEST_WAIT_MS) process.exitCode = 1;
}

async function alone(qsos: number): Promise<void> {
  const [hub, body] = [await station(), cabrilloOf(qsos)];
  const begin = async (): Promise<void> => void importInto(hub, body);
  await measure(`${qsos} QSOs, here`, hub, begin, () => untilItHas(hub, qsos));
  await hub.stop();
}

async function shared(qsos: number): Promise<void> {
  const [few, many] = [cabrilloOf(FEW_QSOS, qsos), cabrilloOf(qsos)];
  const hub = await station(['--share', `127.0.0.1:${await freePort()}`, ...SHARING]);
  const [address = ''] = (await hub.api<SharingState>('GET', 'sharing')).addresses;
  const join = (): Promise<BenchHub> => startHub(scratchFolder(), ['--join', address, ...SHARING]);
  const other = await join();
  await importInto(hub, cabrilloOf(1, qsos + FEW_QSOS));
  await untilItHas(other, 1);
  const there = (): Promise<void> => importInto(other, many);
  await measure(`${qsos} QSOs, at another station`, hub, there, () => untilItHas(hub, qsos + 1));
  const all = qsos + 1 + FEW_QSOS;
  await measure(
    `${FEW_QSOS} more, here`,
    hub,
    () => importInto(hub, few),
    () => untilItHas(hub, all),
  );
  await other.stop();
  let spare: BenchHub | undefined;
  const joining = async (): Promise<unknown> => (spare = await join());
  await measure('A station joins', hub, joining, () => untilItHas(spare!, all));
  await Promise.all([hub.stop(), spare?.stop()]);
}

console.log(machine());
await alone(FEW_QSOS);
await alone(12_851);
await shared(12_851);
await alone(128_510);
