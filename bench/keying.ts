// Times Enter and Esc from the page to the keyer, late in a big contest and under floods, and the edges
// of toggled FSK, alone and beside CAT, all while decoding: npx tsx bench/keying.ts. Build first.
// Needs Linux, socat, rigctld and a C compiler.
import { fork, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, writeFileSync } from 'node:fs';
import { cpus, loadavg } from 'node:os';
import { join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { BaudotEncoder } from '../src/core/codes/baudot.ts';
import type { Lamp } from '../src/core/lamp.ts';
import type { SettingsNow } from '../src/core/radio/state.ts';
import { SAMPLE_RATE_HZ } from '../src/decoders/sample-rate.ts';
import { HamlibLink } from '../src/hardware/rigctld/hamlib-link.ts';
import { type Levels, serialLines } from '../test/peers/stand-ins/serial-lines.ts';
import { freePort } from '../test/support/free-port.ts';
import { atHalfScale, HAM, modulateRtty, withNoise } from '../test/support/rtty-air.ts';
import { wavBytes } from '../test/support/wav.ts';
import { folderWithWeekendLog } from './check/data-folders.ts';
import { startSkimmer } from './check/weekend.ts';
import { barePage } from './keying/bare-page.ts';
import { killAtExit, scratchFolder, startBrowser, startHub } from './support/program.ts';

const ROUNDS = 200;
const LIMIT_MS = 10;
const FLOOD_ROUNDS = 20;
const FLOOD_LIMIT_MS = 100;
const PAUSE_MS = 120;
const FSK_TEXT = 'RY'.repeat(150);
const BIT_MS = 1000 / 45.45;

const folder = scratchFolder();
const nowMs = (): number => performance.timeOrigin + performance.now();

async function until(isSo: () => boolean | Promise<boolean>): Promise<void> {
  const giveUpMs = nowMs() + 90_000;
  while (!(await isSo())) {
    if (nowMs() > giveUpMs) throw new Error(`Gave up waiting for ${String(isSo)}`);
    await delay(100);
  }
}

interface Device {
  readonly path: string;
  /** When this byte next arrives. */
  arrival(byte: string): Promise<number>;
}

/** Answers only what the hub waits for, so that nothing but the hub is timed. */
async function device(name: string, answerTo: (bytes: string) => string): Promise<Device> {
  const path = join(folder, name);
  const socat = spawn('socat', ['-', `pty,link=${path},rawer`]);
  killAtExit(socat);
  let awaited: { byte: string; arrived(atMs: number): void } | undefined;
  socat.stdout.setEncoding('latin1').on('data', (bytes: string) => {
    if (awaited && bytes.includes(awaited.byte)) awaited.arrived(nowMs());
    socat.stdin.write(answerTo(bytes), 'latin1');
  });
  await until(() => existsSync(path));
  return { path, arrival: (byte) => new Promise((arrived) => (awaited = { byte, arrived })) };
}

const replies =
  (answers: Record<string, string>) =>
  (bytes: string): string =>
    Object.entries(answers)
      .flatMap(([question, answer]) => (bytes.includes(question) ? answer : []))
      .join('');

/** An IC-7300 on 14080 kHz in RTTY, which agrees to anything else. */
const CI_V_READINGS: Record<string, string> = {
  '03': '0000081400', '04': '0401', '0f': '00', '1a03': '09', '1a06': '0000', '1c00': '00', '2100': '000000',
  '2101': '00', '2500': '0000081400', '2501': '0000081400', '2600': '040001', '2601': '040001',
}; // prettier-ignore
let civCommands = 0;
function asIcom(bytes: string): string {
  const command = Buffer.from(bytes.slice(4, -1), 'latin1').toString('hex');
  const reading = CI_V_READINGS[command];
  civCommands++;
  return Buffer.from(`fefee094${reading ? command + reading : 'fb'}fd`, 'hex').toString('latin1');
}

const tinyFsk = await device('tinyfsk', replies({ '\\': '\ncmd:\n' }));
const winKeyer = await device('winkeyer', replies({ '\x00\x04\x55': '\x55', '\x00\x02': '\x17' }));
const icom = await device('icom', asIcom);
const lines = serialLines(folder);

const microphone = join(folder, 'band.wav');
const band = withNoise(atHalfScale(modulateRtty('CQ TEST K1ABC K1ABC CQ\n'.repeat(4), HAM)), 6).map(
  (sample) => sample / 4,
);
writeFileSync(microphone, wavBytes([band], { rateHz: SAMPLE_RATE_HZ }));

const keyers = ['--rtty', `tinyfsk:${tinyFsk.path}`, '--cw', `winkeyer:${winKeyer.path}`];
const { url } = await startHub(
  folderWithWeekendLog(),
  ['--cluster', await startSkimmer(), ...keyers],
  {
    env: { ...process.env, ...lines.env },
    stdio: ['ignore', 'pipe', 'ignore', 'ipc'],
  },
);

async function api(method: string, path: string, body?: object): Promise<string> {
  const response = await fetch(`${url}api/${path}`, { method, body: body && JSON.stringify(body) });
  if (!response.ok) throw new Error(await response.text());
  return response.text();
}
await api('PUT', 'radio', { mode: 'RTTY' });

const browser = await startBrowser(microphone);
const page = await browser.newPage({ viewport: { width: 1366, height: 768 } });
await page.addInitScript(
  `addEventListener('keydown', (key) => (window.pressedMs = performance.timeOrigin + key.timeStamp), true)`,
);
await page.goto(url);
await page.getByRole('textbox', { name: 'Call', exact: true }).click();
await until(async () => (await api('GET', 'text')).includes('K1ABC'));

/** Presses a key, and gives a way to ask afterwards when it was pressed. */
type Press = (key: string) => Promise<() => Promise<number>>;

const inChromium: Press = async (key) => {
  await page.keyboard.press(key);
  return () => page.evaluate<number>('window.pressedMs');
};

async function timeKey(press: Press, key: string, keyer: Device, byte: string): Promise<number> {
  const arrival = keyer.arrival(byte);
  const pressedMs = await press(key);
  const tookMs = (await arrival) - (await pressedMs());
  await delay(PAUSE_MS);
  return tookMs;
}

/** Prints them, and gives the 99th percentile. */
function report(what: string, timesMs: readonly number[]): number {
  const sorted = timesMs.toSorted((a, b) => a - b);
  const at = (share: number): number => sorted[Math.ceil(share * sorted.length) - 1] ?? NaN;
  const [median, p99, worst] = [0.5, 0.99, 1].map((share) => at(share).toFixed(2));
  console.log(`${what}: median ${median} ms, 99% ${p99} ms, worst ${worst} ms (${sorted.length})`);
  return at(0.99);
}

/** Whether both keyers met the target. */
async function timeKeyers(from: string, press: Press): Promise<boolean> {
  const slowMs: number[] = [];
  for (const [name, mode, keyer, first, abort] of [
    ['TinyFSK', 'RTTY', tinyFsk, '[', '\\'],
    ['WinKeyer', 'CW', winKeyer, 'C', '\x0a'],
  ] as const) {
    await api('PUT', 'radio', { mode });
    await delay(1000);
    const [enters, escapes]: [number[], number[]] = [[], []];
    for (let round = 0; round < ROUNDS; round++) {
      enters.push(await timeKey(press, 'Enter', keyer, first));
      escapes.push(await timeKey(press, 'Escape', keyer, abort));
    }
    slowMs.push(
      report(`${name} from ${from}, Enter to first byte`, enters),
      report(`${name} from ${from}, Esc to abort byte`, escapes),
    );
  }
  return slowMs.every((ms) => ms < LIMIT_MS);
}

/** Whether Esc met its target under each flood, at its worst. */
async function timeFloods(press: Press): Promise<boolean> {
  const usual = JSON.parse(await api('GET', 'settings')) as SettingsNow;
  const sources: Record<string, (address: string) => object> = {
    spots: (address) => ({ spots: { nodes: [{ address, on: true }] } }),
    text: (address) => ({ radios: { 0: { panes: [{ engine: 'text', address }] } } }),
    datagrams: (address) => ({ wsjtx: { enabled: true, address } }),
  };
  const worstMs: number[] = [];
  await api('PUT', 'radio', { mode: 'RTTY' });
  for (const [kind, settingsFor] of Object.entries(sources)) {
    const script = new URL('./keying/flood.ts', import.meta.url);
    const flood = fork(script, [kind, String(await freePort())], { silent: true });
    killAtExit(flood);
    await api('PATCH', 'settings', settingsFor(String(await once(flood.stdout!, 'data')).trim()));
    await delay(3000);
    const escapes: number[] = [];
    for (let round = 0; round < FLOOD_ROUNDS; round++) {
      await api('POST', 'send', { text: 'CQ' });
      await delay(PAUSE_MS);
      escapes.push(await timeKey(press, 'Escape', tinyFsk, '\\'));
    }
    report(`Esc from Chromium under a flood of ${kind}`, escapes);
    worstMs.push(Math.max(...escapes));
    flood.kill('SIGKILL');
    const { spots, wsjtx, radios } = usual;
    await api('PATCH', 'settings', { spots, wsjtx, radios: { 0: { panes: radios[0]?.panes } } });
  }
  return worstMs.every((ms) => ms < FLOOD_LIMIT_MS);
}

/** As a receiver meets them: each edge against the start bit of its own character. */
function edgeErrorsMs(changes: readonly Levels[]): number[] {
  const edgesMs = changes
    .filter(({ dtr }, index) => dtr !== (changes[index - 1]?.dtr ?? false))
    .map(({ atMs }) => atMs);
  const encoder = new BaudotEncoder();
  const codes = Array.from(FSK_TEXT).flatMap((character) => encoder.encode(character));
  const errorsMs = codes.flatMap((code) => {
    const frame = (code << 1) | 0b1000000;
    const dueBits = [1, 2, 3, 4, 5, 6].filter((bit) => ((frame >> bit) ^ (frame >> (bit - 1))) & 1);
    const [startMs = NaN, ...restMs] = edgesMs.splice(0, 1 + dueBits.length);
    return dueBits.map((bit, index) => Math.abs((restMs[index] ?? NaN) - startMs - bit * BIT_MS));
  });
  if (edgesMs.length > 0 || errorsMs.includes(NaN)) throw new Error('The line sent other text.');
  return errorsMs;
}

console.log(`${cpus().length} x ${cpus()[0]?.model}, load ${loadavg()[0]?.toFixed(1)}`);
const met = [await timeKeyers('Chromium', inChromium), await timeFloods(inChromium)];
await browser.close();
const pressBare = await barePage(url, band);
met.push(
  await timeKeyers('a bare page', (key) => {
    const pressedMs = nowMs();
    pressBare(key);
    return Promise.resolve(() => Promise.resolve(pressedMs));
  }),
);

const isUp = async (name: string): Promise<boolean> =>
  (JSON.parse(await api('GET', 'lamps')) as Record<string, Lamp>)[name]?.state === 'up';

async function timeEdges(beside: string): Promise<void> {
  const [before, commandsBefore, startMs] = [lines.changes().length, civCommands, nowMs()];
  await api('POST', 'send', { text: FSK_TEXT });
  await delay((FSK_TEXT.length + 10) * 7.5 * BIT_MS);
  const perSecond = (1000 * (civCommands - commandsBefore)) / (nowMs() - startMs);
  const name = `FSK edge, ${beside} (${perSecond.toFixed(0)} CI-V commands a second)`;
  report(name, edgeErrorsMs(lines.changes().slice(before)));
}

const [port, tcpPort] = [{ path: icom.path }, await freePort()];
const change = (radio: object): Promise<string> =>
  api('PATCH', 'settings', { radios: { 0: radio } });
await change({ mode: 'RTTY', rttySender: 'line', devices: { fsk: { port, line: 'dtr' } } });
await until(() => isUp('FSK'));
await timeEdges('alone');

await change({
  rig: { kind: 'hamlib', hamlib: { model: 3073, port, tcpPort } },
  ptt: { rtty: { method: 'cat' } },
});
await until(() => isUp('radio'));
await timeEdges('beside CAT');

// Hamlib keeps no copy of RIT, so each of these questions crosses the cable.
const other = new HamlibLink({ host: '127.0.0.1', port: tcpPort }, { hint: '' });
const poller = setInterval(() => void other.ask('j'), 10);
await timeEdges('beside CAT and a second program');
clearInterval(poller);

console.log(
  `Targets: ${LIMIT_MS} ms at the 99th percentile, and ${FLOOD_LIMIT_MS} ms under a flood, ${met.every(Boolean) ? 'met' : 'MISSED'}.`,
);
process.exit(met.every(Boolean) ? 0 : 1);
