import { expect, onTestFinished, test, vi } from 'vitest';
import { Unsupported } from '../../../src/core/radio/rig.ts';
import { rigSchema } from '../../../src/core/settings/rig.ts';
import { daemonArguments } from '../../../src/hardware/rigctld/daemon.ts';
import { Rigctld } from '../../../src/hardware/rigctld/rigctld.ts';
import { fakeRigctld } from '../../support/rigctld.ts';
import { eventually } from '../../support/wsjtx.ts';

async function connected() {
  const daemon = await fakeRigctld();
  const rig = new Rigctld({ host: '127.0.0.1', port: daemon.port });
  onTestFinished(() => rig.close());
  await rig.read();
  daemon.commands.length = 0;
  return { daemon, rig };
}

test('unkeying goes ahead of all that waits, but never ahead of the keying', async () => {
  const { daemon, rig } = await connected();
  await Promise.all([
    rig.setHz(7_000_001),
    rig.setHz(7_000_002),
    rig.setPtt('on'),
    rig.setPtt('off'),
  ]);
  expect(daemon.commands).toEqual(['F 7000001', 'T 1', 'T 0', 'F 7000002']);
});

test('a refusal to unkey is a failure once the radio has been keyed, and not before', async () => {
  const { daemon, rig } = await connected();
  const refusal = () => {
    daemon.faults.set('T', -11);
    return rig.setPtt('off').catch((error: unknown) => error);
  };
  expect(await refusal()).toBeInstanceOf(Unsupported);
  daemon.faults.clear();
  await rig.setPtt('on');
  const failure = await refusal();
  expect(failure).toMatchObject({ message: expect.stringMatching(/did not unkey/) });
  expect(failure).not.toBeInstanceOf(Unsupported);
});

test('Esc stops a Kenwood’s voice memory by its own command, and with Hamlib 4.5 by memory 0', async () => {
  const { daemon, rig } = await connected();
  const stops = async () => {
    await rig.keyers.stopMemory();
    return daemon.commands.splice(0).filter((command) => command.includes('voice'));
  };
  expect(await stops()).toEqual(['\\stop_voice_mem']);
  daemon.unknown.add('\\stop_voice_mem');
  expect(await stops()).toEqual(['\\stop_voice_mem', '\\send_voice_mem 0']);
});

test.each([
  ['USBD1', 'PKTUSB'],
  ['LSBD3', 'PKTLSB'],
  ['FM-D', 'FM'],
])('the mode that Hamlib calls %s is %s', async (name, mode) => {
  const { daemon, rig } = await connected();
  daemon.radio.mode = name;
  expect(await rig.read()).toMatchObject({ mode });
});

test.each([-5, 'Frequency: 0', 'Frequency: -14025000', 'Frequency: nan', 'RPRT'])(
  'the answer %s is no frequency',
  async (fault) => {
    const { daemon, rig } = await connected();
    daemon.faults.set('f', fault);
    await expect(rig.read()).rejects.toThrow(/Is it switched on/);
  },
);

test('a radio that has no split or RIT is read all the same, and a failed mode is told', async () => {
  const { daemon, rig } = await connected();
  for (const name of 'suj') daemon.faults.set(name, -11);
  expect(await rig.read()).toEqual({ hz: 14_025_000, mode: 'CW', splitHz: null, ritHz: 0 });
  daemon.faults.set('m', -5);
  expect(await rig.read()).toMatchObject({
    mode: undefined,
    problem: expect.stringMatching(/did not give its mode/),
  });
  daemon.faults.set('s', -5);
  await expect(rig.read()).rejects.toThrow(/does not answer. Is it switched on/);
});

test('text cannot begin a command of its own', async () => {
  const { daemon, rig } = await connected();
  await rig.keyers.sendMorse('TU\nT 1\r');
  expect(daemon.commands).toEqual(['\\dump_state', 'f', 'bTUT 1']);
});

test('an answer that comes too late is not taken for the next one', async () => {
  const { daemon, rig } = await connected();
  const resume = daemon.stall();
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  const failed = expect(rig.setHz(7_025_000)).rejects.toThrow(/does not answer/);
  vi.advanceTimersByTime(8000);
  vi.useRealTimers();
  await failed;
  resume();
  await eventually(() => rig.read().catch(() => {})).toMatchObject({ hz: 7_025_000, mode: 'CW' });
});

test('rigctld is started on loopback, with both lines low', () => {
  const { hamlib } = rigSchema.parse({ hamlib: { model: 3073, baud: 19_200, civAddress: '94' } });
  expect(daemonArguments(hamlib, 'COM3')).toEqual([
    '--model=3073',
    '--listen-addr=127.0.0.1',
    '--port=4532',
    '--rig-file=COM3',
    '--serial-speed=19200',
    '--set-conf=serial_handshake=None,rts_state=OFF,dtr_state=OFF',
    '--civaddr=148',
  ]);
});

test('the settings can name no program but rigctld', () => {
  const takes = (program: string) => rigSchema.safeParse({ hamlib: { program } }).success;
  expect(['C:\\WSJT\\bin\\rigctld-wsjtx.exe', '/opt/bin/rigctld'].map(takes)).toEqual([true, true]);
  expect(['notepad', '/opt/rigctld/run', ''].map(takes)).toEqual([false, false, false]);
});
