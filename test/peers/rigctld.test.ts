import { expect, onTestFinished, test } from 'vitest';
import { type RunningHub, startHub } from '../support/hub.ts';
import { freePort } from '../support/free-port.ts';
import { eventually, GENERAL } from '../support/wsjtx.ts';
import { frontPanel, runRigctld } from './rigctld.ts';
import { StandInKenwood } from './stand-ins/kenwood.ts';
import { StandInYaesu } from './stand-ins/yaesu.ts';

const lampOf = (hub: RunningHub) => async () => (await hub.api('GET', 'lamps')).radio;
const change = (hub: RunningHub, radio: object) =>
  hub.api('PATCH', 'settings', { radios: { 0: radio } });

test.each([[[]], [['--vfo']]])('the radio and the hub follow each other (%j)', async (options) => {
  const radio = await runRigctld(...options);
  await radio.ask('T 1');
  const hub = await startHub({ args: radio.flag });
  const where = () => hub.api('GET', 'radio');
  await hub.api('POST', 'logs', GENERAL);
  await eventually(where).toMatchObject({ hz: 14_025_000, mode: 'CW' });
  expect(await radio.ask('t')).toBe('0');

  await hub.api('PUT', 'radio', { hz: 7_085_000, mode: 'RTTY' });
  await eventually(radio.dial).toBe('7085000 PKTLSB');
  expect(await where()).toMatchObject({ hz: 7_085_000, signalHz: 7_082_875 });
  await radio.ask('M RTTY 0');
  await eventually(where).toMatchObject({ mode: 'RTTY', signalHz: 7_085_000 });

  await hub.api('PUT', 'radio', { signalHz: 21_020_000, mode: 'CW', splitHz: 21_022_000 });
  await eventually(async () => [await radio.ask('s'), await radio.ask('i')]).toEqual([
    '1',
    '21022000',
  ]);
  await radio.ask('I 21023000');
  await eventually(where).toMatchObject({ hz: 21_020_000, signalHz: 21_023_000 });
  await hub.api('PUT', 'radio', { split: false });
  await eventually(() => radio.ask('s')).toBe('0');

  await hub.api('POST', 'rig/step', { steps: -3 });
  await eventually(() => radio.ask('j')).toBe('-60');
  await change(hub, { cwSender: 'radio', ptt: { cw: { method: 'cat' } }, cw: { wpm: 24 } });
  await hub.api('POST', 'send', { text: 'TU W9XYZ TEST{CLEARRIT}' });
  await eventually(() => radio.ask('t')).toBe('1');
  await eventually(() => radio.ask('t')).toBe('0');
  await eventually(() => radio.ask('j')).toBe('0');
  expect([await radio.ask('l KEYSPD'), hub.stderr()]).toEqual(['24', '']);

  await hub.api('POST', 'send', { text: 'CQ TEST '.repeat(30) });
  await eventually(() => radio.ask('t')).toBe('1');
  await hub.stop('SIGKILL');
  await eventually(() => radio.ask('t')).toBe('0');
});

test('a Yaesu, which only plays memories, sends every word as given and gets its own memory back', async () => {
  const [radio, tcpPort] = [await new StandInYaesu().plugIn(), await freePort()];
  const memories = [...radio.memories];
  const hub = await startHub();
  onTestFinished(() => hub.stop());
  await hub.api('POST', 'logs', GENERAL);
  const hamlib = { model: 1035, tcpPort, port: radio.port, lines: 'none' };
  await change(hub, { rig: { kind: 'hamlib', hamlib }, cwSender: 'radio' });
  await eventually(lampOf(hub)).toMatchObject({ state: 'up' });
  await eventually(() => hub.api('GET', 'radio')).toMatchObject({ mode: 'CW' });
  await hub.api('POST', 'send', { text: 'E TU 5NN 5' });
  await eventually(() => radio.onAir).toBe('E TU 5NN 5 ');
  await eventually(() => radio.isPlaying).toBe(false);
  await change(hub, { rig: { kind: 'none' }, cwSender: 'sidetone' });
  await eventually(() => radio.memories).toEqual(memories);
});

test('a rigctld of our own keys a Kenwood, outlasts its unplugging, and ends with the hub', async () => {
  const [radio, tcpPort] = [await new StandInKenwood().plugIn(), await freePort()];
  const hub = await startHub();
  // A hub that is killed outright leaves its rigctld running.
  onTestFinished(() => hub.stop());
  const lamp = lampOf(hub);
  await hub.api('POST', 'logs', GENERAL);
  const models: { number: number; name: string }[] = await hub.api('GET', 'rig/models');
  expect(models.length).toBeGreaterThan(250);
  const model = models.find(({ name }) => name === 'Kenwood TS-2000')!.number;

  await change(hub, { rig: { kind: 'hamlib', hamlib: { model, tcpPort } } });
  expect((await lamp()).why).toMatch(/choose its CAT port/);
  const hamlib = { model, tcpPort, port: radio.port, lines: 'none', program: '/nowhere/rigctld' };
  await change(hub, { rig: { kind: 'hamlib', hamlib }, cwSender: 'radio' });
  await eventually(async () => (await lamp()).why).toMatch(/was not found. Install Hamlib/);
  await change(hub, { rig: { hamlib: { program: 'rigctld' } } });
  await eventually(lamp).toMatchObject({ state: 'up' });
  await eventually(() => hub.api('GET', 'radio')).toMatchObject({ hz: 14_025_000, mode: 'CW' });
  await hub.api('POST', 'send', { text: 'CQ TEST W9XYZ W9XYZ TEST K' });
  await eventually(() => radio.onAir.trim()).toBe('CQ TEST W9XYZ W9XYZ TEST K');

  await radio.unplug();
  await eventually(lamp).toMatchObject({ state: 'failed' });
  radio.hz.A = 7_011_000;
  await radio.plugIn();
  await eventually(() => hub.api('GET', 'radio'), 90_000).toMatchObject({ hz: 7_011_000 });

  await hub.stop();
  expect(await frontPanel(tcpPort).ask('f')).toBeUndefined();
});

test('a rigctld that freezes while keyed raises the alarm, long before Hamlib would give up', async () => {
  const radio = await runRigctld();
  const hub = await startHub({ args: [...radio.flag, '--cw', 'radio', '--ptt', 'cat'] });
  await hub.api('POST', 'logs', GENERAL);
  await eventually(lampOf(hub)).toMatchObject({ state: 'up' });
  await hub.api('POST', 'send', { text: 'CQ TEST '.repeat(30) });
  await eventually(() => radio.ask('t')).toBe('1');
  radio.daemon.kill('SIGSTOP');
  const stuck = async () => (await hub.api('GET', 'transmitter')).stuck;
  await eventually(stuck).toBe('there was no answer in 0.4 s.');
  expect(hub.stderr()).toMatch(/rigctld on \S+ has stopped answering[^]*MAY STILL BE TRANSMITTING/);
  radio.daemon.kill('SIGCONT');
  await eventually(stuck).toBeUndefined();
  expect(await radio.ask('t')).toBe('0');
});
