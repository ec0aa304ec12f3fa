import { execFileSync } from 'node:child_process';
import { readFileSync, realpathSync } from 'node:fs';
import { expect, onTestFinished, test, vi } from 'vitest';
import { scratchFolder } from '../support/scratch.ts';
import { freePort } from '../support/free-port.ts';
import { type RunningHub, startHub } from '../support/hub.ts';
import { eventually, GENERAL } from '../support/wsjtx.ts';
import { frontPanel } from './rigctld.ts';
import { StandInIc7300 } from './stand-ins/ic-7300.ts';
import { StandInKenwood } from './stand-ins/kenwood.ts';
import { LONG_MESSAGE } from './stand-ins/overs.ts';
import type { PtyDevice } from './stand-ins/pty-device.ts';
import { serialLines } from './stand-ins/serial-lines.ts';
import { runWsjtx, sendUntil, SLOW_MS } from './wsjtx.ts';

const [IC_7300, TS_2000] = [3073, 2014];
const WPM = 20;

const configure = (hub: RunningHub, radio: object) =>
  hub.api('PATCH', 'settings', { radios: { 0: radio } });
const lampsAre = (hub: RunningHub, state: string, ...names: string[]) =>
  eventually(() => hub.api('GET', 'lamps'), 60_000).toMatchObject(
    Object.fromEntries(names.map((name) => [name, { state }])),
  );
const keyingOn = ({ port }: PtyDevice) => ({
  rttySender: 'line',
  cwSender: 'line',
  devices: { fsk: { port, line: 'dtr' }, cwLine: { port, line: 'dtr' }, pttLine: { port } },
});

/** A hub whose own rigctld follows the radio, with nothing keyed by its lines yet. */
async function shack<Radio extends PtyDevice>(
  make: (lines: ReturnType<typeof serialLines>) => Radio,
  hamlib: object,
  args: string[] = [],
) {
  const lines = serialLines(scratchFolder(), { punctual: true });
  const [radio, tcpPort] = [await make(lines).plugIn(), await freePort()];
  for (const [name, value] of Object.entries(lines.env)) vi.stubEnv(name, value);
  const hub = await startHub({ args }).finally(() => vi.unstubAllEnvs());
  onTestFinished(() => hub.stop());
  await hub.api('POST', 'logs', GENERAL);
  await hub.api('PUT', 'radio', { mode: 'CW' });
  const rig = { kind: 'hamlib', hamlib: { tcpPort, port: radio.port, ...hamlib } };
  const connect = (more: object = {}) => configure(hub, { rig, cw: { wpm: WPM }, ...more });
  return { hub, radio, lines, connect, tcpPort, other: frontPanel(tcpPort) };
}

async function icomOnOneCable(method = 'cat', args: string[] = []) {
  const made = await shack(({ changes }) => new StandInIc7300(changes), { model: IC_7300 }, args);
  await made.connect({ ...keyingOn(made.radio), ptt: { rtty: { method } } });
  await lampsAre(made.hub, 'up', 'radio', 'FSK', 'CW key');
  return made;
}

async function sendRtty(hub: RunningHub, text: string) {
  await hub.api('PUT', 'radio', { mode: 'RTTY' });
  await hub.api('POST', 'send', { text });
}

async function goOnTheAir(hub: RunningHub, radio: StandInIc7300) {
  await sendRtty(hub, LONG_MESSAGE);
  await eventually(() => radio.keyed).toBe(true);
}

function childrenOf({ pid }: RunningHub): number[] {
  return (readFileSync(`/proc/${pid}/task/${pid}/children`, 'utf8').match(/\d+/g) ?? []).map(
    Number,
  );
}

/** The programs of this hub that have the radio's port open. */
function holders(hub: RunningHub, radio: PtyDevice): number[] {
  const holds = (pid: number) =>
    execFileSync('sh', ['-c', `readlink /proc/${pid}/fd/* || true`], { encoding: 'utf8' })
      .split('\n')
      .includes(realpathSync(radio.path));
  return childrenOf(hub).filter(holds);
}

test('an IC-7300 is followed, tuned and keyed in RTTY and CW over its one cable, and shared', async () => {
  const { hub, radio, other } = await icomOnOneCable();
  expect([radio.baud, holders(hub, radio).length]).toEqual([115_200, 1]);
  await sendRtty(hub, 'CQ W9XYZ 599');
  await eventually(() => [radio.rtty, radio.keyed]).toEqual(['CQ W9XYZ 599', false]);
  expect(radio.answeredOnAir).toBeGreaterThan(4);

  await hub.api('PUT', 'radio', { mode: 'CW' });
  await hub.api('POST', 'send', { text: 'TU 5' });
  await eventually(() => [radio.cw(WPM), radio.keyed]).toEqual(['TU 5', false]);
  radio.vfo.hz = 7_011_000;
  await eventually(() => hub.api('GET', 'radio')).toMatchObject({ hz: 7_011_000, mode: 'CW' });

  await other.ask('F 14074000');
  await eventually(() => hub.api('GET', 'radio')).toMatchObject({ hz: 14_074_000 });
  await other.ask('T 1');
  expect(radio.keyed).toBe(true);
  // The other program could not unkey once our rigctld has gone.
  await hub.stop();
  expect([radio.keyed, hub.stderr()]).toEqual([false, '']);
});

test('the real WSJT-X follows and keys it over that cable, between two overs of our FSK', async () => {
  const [udp, dir] = [await freePort(), scratchFolder()];
  const { hub, radio, tcpPort } = await icomOnOneCable('cat', ['--wsjtx', `127.0.0.1:${udp}`]);
  await runWsjtx(udp, dir, '--contest', 'none', '--rigctld', String(tcpPort));
  const view = () => hub.api('GET', 'wsjtx');
  const itsState = async () => (await view()).instances[0];
  // As it starts, it tries the radio out.
  await eventually(itsState, SLOW_MS).toMatchObject({ dialHz: 14_025_000 });
  await sendRtty(hub, 'CQ W9XYZ');
  await eventually(() => [radio.rtty, radio.keyed]).toEqual(['CQ W9XYZ', false]);

  await hub.api('PUT', 'radio', { mode: 'FT8' });
  await eventually(itsState, SLOW_MS).toMatchObject({ dialHz: 14_074_000 });
  const heard = async () => (await view()).periods.flatMap(({ rows }) => rows)[0];
  await sendUntil(dir, ['CQ K1ABC FN42'], heard);
  await hub.api('POST', 'wsjtx/answer', {
    id: (await heard()).id,
  });
  await eventually(() => radio.keyed, SLOW_MS).toBe(true);
  expect(radio.vfo).toMatchObject({ mode: 'USB', isData: true });

  await hub.api('PUT', 'radio', { mode: 'RTTY' });
  await eventually(() => [radio.keyed, radio.vfo.mode]).toEqual([false, 'RTTY']);
  await sendRtty(hub, 'TU');
  await eventually(() => [radio.rtty, radio.keyed]).toEqual([
    expect.stringMatching(/^CQ W9XYZ\s*TU$/),
    false,
  ]);
});

test('PTT goes by RTS beside FSK on DTR, also with the radio echoing at a fixed speed', async () => {
  const { hub, radio } = await icomOnOneCable('rts');
  Object.assign(radio.menu, { send: 'rts', echoBack: true, baud: 19_200 });
  await configure(hub, { rig: { hamlib: { baud: 19_200 } } });
  await lampsAre(hub, 'up', 'radio', 'PTT');
  await sendRtty(hub, 'RY 73');
  await eventually(() => [radio.rtty, radio.keyed]).toEqual(['RY 73', false]);
});

test('the port changes hands when keying comes to it and leaves again', async () => {
  const { hub, radio, connect } = await shack(({ changes }) => new StandInIc7300(changes), {
    model: IC_7300,
  });
  const follows = async (hz: number) => {
    radio.vfo.hz = hz;
    await eventually(() => hub.api('GET', 'radio')).toMatchObject({ hz });
    return holders(hub, radio).map((pid) => readFileSync(`/proc/${pid}/cmdline`, 'utf8'));
  };
  await connect({ ptt: { rtty: { method: 'cat' } } });
  expect(await follows(7_001_000)).toEqual([expect.stringMatching(/^rigctld/)]);
  await configure(hub, keyingOn(radio));
  await lampsAre(hub, 'up', 'radio', 'FSK');
  expect(await follows(7_002_000)).toEqual([expect.stringContaining('line-process')]);

  await goOnTheAir(hub, radio);
  await configure(hub, { rttySender: 'afsk', cwSender: 'sidetone' });
  await eventually(() => radio.keyed).toBe(false);
  await lampsAre(hub, 'up', 'radio');
  expect(await follows(7_003_000)).toEqual([expect.stringMatching(/^rigctld/)]);
  expect(hub.stderr()).toBe('');
});

test.each(['SIGKILL', 'SIGSTOP'] as const)(
  'a radio keyed by CAT is unkeyed through the cable when the hub gets %s',
  async (signal) => {
    const { hub, radio, lines, other } = await icomOnOneCable();
    await goOnTheAir(hub, radio);
    hub.signal(signal);
    await eventually(() => [radio.keyed, lines.changes().at(-1)?.dtr]).toEqual([false, false]);
    await hub.stop('SIGKILL');
    await eventually(() => other.ask('f')).toBeUndefined();
  },
);

test('logging off on the air unkeys it, though that ends rigctld too', async () => {
  const { hub, radio, other } = await icomOnOneCable();
  await goOnTheAir(hub, radio);
  for (const pid of childrenOf(hub)) process.kill(pid, 'SIGTERM');
  await hub.stop('SIGTERM');
  expect([radio.keyed, await other.ask('f')]).toEqual([false, undefined]);
});

test('it is unkeyed, and works again, after the cable is pulled or its process killed on the air', async () => {
  const { hub, radio } = await icomOnOneCable();
  await goOnTheAir(hub, radio);
  process.kill(holders(hub, radio)[0]!, 'SIGKILL');
  await eventually(() => radio.keyed, 60_000).toBe(false);
  await lampsAre(hub, 'up', 'radio', 'FSK');

  await goOnTheAir(hub, radio);
  await radio.unplug();
  await lampsAre(hub, 'failed', 'radio', 'FSK');
  await eventually(async () => (await hub.api('GET', 'lamps')).radio.why).toMatch(/plugged in/);
  await radio.plugIn();
  await eventually(() => radio.keyed, 60_000).toBe(false);
  await lampsAre(hub, 'up', 'radio', 'FSK');
  await sendRtty(hub, 'BACK');
  await eventually(() => radio.rtty).toMatch(/BACK$/);
});

test('a Kenwood keeps the RTS that it wants while DTR keys its CW', async () => {
  const hamlib = { model: TS_2000, lines: 'rts', baud: 9600 };
  const { hub, radio, lines, connect } = await shack(() => new StandInKenwood(), hamlib);
  await connect({ ...keyingOn(radio), rttySender: 'afsk' });
  await lampsAre(hub, 'up', 'radio', 'CW key');
  await eventually(() => hub.api('GET', 'radio')).toMatchObject({ hz: 14_025_000, mode: 'CW' });
  const before = lines.changes().length;
  await hub.api('POST', 'send', { text: 'I' });
  await eventually(() => lines.changes().slice(before)).toMatchObject(
    [true, false, true, false].map((dtr) => ({ rts: true, dtr })),
  );
  await hub.stop();
  expect(lines.changes().at(-1)).toMatchObject({ rts: false, dtr: false });
});

test('a radio that falls silent on the air turns its lamp red, and is unkeyed when it answers again', async () => {
  const { hub, radio } = await icomOnOneCable();
  await goOnTheAir(hub, radio);
  radio.isDead = true;
  await lampsAre(hub, 'failed', 'radio');
  await eventually(hub.stderr).toContain('MAY STILL BE TRANSMITTING');
  radio.isDead = false;
  await eventually(() => radio.keyed, 60_000).toBe(false);
  await lampsAre(hub, 'up', 'radio');
});
