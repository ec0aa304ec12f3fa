import { once } from 'node:events';
import { expect, onTestFinished, test, vi } from 'vitest';
import { WebSocket } from 'ws';
import { PAGE_SOCKET_PATH } from '../../src/api/page-messages.ts';
import { eventually } from '../links/loopback.ts';
import { stuntbox } from '../support/command.ts';
import { scratchFolder } from '../support/scratch.ts';
import { type RunningHub, startHub, startRoundup } from '../support/hub.ts';
import { LiveFldigi } from './live-fldigi.ts';
import { LONG_MESSAGE } from './stand-ins/overs.ts';
import { PtyDevice } from './stand-ins/pty-device.ts';
import { serialLines } from './stand-ins/serial-lines.ts';
import { StandInTinyFsk } from './stand-ins/tinyfsk.ts';
import { StandInTnc } from './stand-ins/tnc.ts';
import { StandInWinKeyer } from './stand-ins/winkeyer.ts';

class BarePort extends PtyDevice {
  protected take(): void {}
  protected powerOff(): void {}
}

const lampOf = (hub: RunningHub, name: string) => async () => (await hub.api('GET', 'lamps'))[name];
const lampIs = (hub: RunningHub, name: string, state = 'up') =>
  eventually(lampOf(hub, name)).toMatchObject({ state });
const configure = (hub: RunningHub, radio: object) =>
  hub.api('PATCH', 'settings', { radios: { 0: radio } });

/** A hub whose pseudo-terminals have lines. */
async function startWithLines(args: string[]) {
  const lines = serialLines(scratchFolder());
  for (const [name, value] of Object.entries(lines.env)) vi.stubEnv(name, value);
  const hub = await startRoundup({ args }).finally(() => vi.unstubAllEnvs());
  const now = () => {
    const last = lines.changes().at(-1);
    return (['rts', 'dtr', 'txd'] as const).filter((line) => last?.[line]);
  };
  return { hub, lines, now };
}

test('with only the flags, TinyFSK sends RTTY and a WinKeyer CW, and a change of mode stops the first', async () => {
  const tiny = await new StandInTinyFsk(4).plugIn();
  const win = await new StandInWinKeyer().plugIn();
  const hub = await startRoundup({
    args: ['--rtty', `tinyfsk:${tiny.path}`, '--cw', `winkeyer:${win.path}`],
  });
  await hub.api('POST', 'send', { text: LONG_MESSAGE });
  await eventually(() => tiny.onAir).toContain('K100A');
  await hub.api('PUT', 'radio', { mode: 'CW' });
  await hub.api('POST', 'send', { text: 'CQ *' });
  await eventually(() => win.onAir).toContain('CQ W9XYZ');
  expect([tiny.keyed, tiny.overs.length]).toEqual([false, 1]);

  win.turnPot(22);
  await eventually(async () => (await hub.api('GET', 'settings')).radios[0].cw.wpm).toBe(32);
  expect(hub.stderr()).toBe('');
});

test.each(['SIGINT', 'SIGTERM'] as const)('%s unkeys and closes a WinKeyer 3.1', async (signal) => {
  const win = await new StandInWinKeyer(31, 2).plugIn();
  const hub = await startRoundup({ args: ['--rtty', `winkeyer:${win.path}`] });
  await hub.api('POST', 'send', { text: LONG_MESSAGE });
  await eventually(() => win.onAir).toContain('K');
  await hub.stop(signal);
  await eventually(() => [win.keyed, win.isOpen]).toEqual([false, false]);
});

test('a TinyFSK that is unplugged on the air raises the alarm, and sends again when it is back', async () => {
  const tiny = await new StandInTinyFsk(4).plugIn();
  const hub = await startRoundup({ args: ['--rtty', `tinyfsk:${tiny.path}`] });
  await hub.api('POST', 'send', { text: LONG_MESSAGE });
  await eventually(() => tiny.keyed).toBe(true);
  await tiny.unplug();
  await eventually(hub.stderr).toContain('MAY STILL BE TRANSMITTING');
  await expect(hub.api('POST', 'send', { text: 'CQ' })).rejects.toThrow(/plugged in/);
  await tiny.plugIn();
  await lampIs(hub, 'TinyFSK');
  await hub.api('POST', 'send', { text: 'TU' });
  await eventually(() => [tiny.overs.at(-1)?.trim(), tiny.keyed]).toEqual(['TU', false]);
});

test('a TNC named by its flag sends, and has a pane', async () => {
  const tnc = await new StandInTnc('pk232').plugIn();
  const hub = await startRoundup({ args: ['--rtty', `pk232:${tnc.path}`] });
  await hub.api('POST', 'send', { text: 'CQ *' });
  await eventually(() => [tnc.onAir.trim(), tnc.keyed]).toEqual(['CQ W9XYZ', false]);
  await eventually(async () => {
    tnc.say('K1ABC ');
    return JSON.stringify(await hub.api('GET', 'text'));
  }).toMatch(/"source":"TNC","text":"[^"]*K1ABC/);
});

test('the UART is given Baudot, and a port without lines cannot be the key', async () => {
  const port = await new BarePort(1).plugIn();
  const hub = await startRoundup({
    args: ['--rtty', `uart:${port.path}`, '--cw', `line:${port.path}`],
  });
  await lampIs(hub, 'FSK');
  await hub.api('POST', 'send', { text: 'R5' });
  await eventually(() => port.received).toContain('\x1f\x0a\x1b\x10');
  expect((await lampOf(hub, 'FSK')()).why).toMatch(/cannot send Baudot.*TinyFSK or AFSK/);
  expect((await lampOf(hub, 'CW key')()).why).toMatch(/has no RTS or DTR/);
});

test('one port serves PTT, FSK and CW in turn, each inside its PTT', async () => {
  const { path } = await new BarePort(1).plugIn();
  const flags = ['--rtty', `line:${path}`, '--cw', `line:${path}`, '--ptt', `rts:${path}`];
  const { hub, lines, now } = await startWithLines(flags);
  await lampIs(hub, 'PTT');
  await hub.api('POST', 'send', { text: 'RY' });
  await eventually(async () => (await lampOf(hub, 'FSK')()).why).toMatch(/TXD.*lateness: \d/);
  await eventually(now).toEqual([]);
  const byFsk = lines.changes();
  await hub.api('PUT', 'radio', { mode: 'CW' });
  await hub.api('POST', 'send', { text: 'K' });
  await eventually(async () => (await lampOf(hub, 'CW key')()).why).toMatch(/DTR.*lateness: \d/);
  await eventually(now).toEqual([]);
  const byCw = lines.changes().slice(byFsk.length);

  expect(byFsk[0]).toMatchObject({ rts: false, dtr: false, txd: false });
  expect([byFsk.some(({ txd }) => txd), byFsk.some(({ dtr }) => dtr)]).toEqual([true, false]);
  expect([byCw.some(({ txd }) => txd), byCw.filter(({ dtr }) => dtr).length]).toEqual([false, 3]);
  expect(lines.changes().filter(({ rts, dtr, txd }) => !rts && (dtr || txd))).toEqual([]);
});

test.each(['SIGKILL', 'SIGSTOP'] as const)(
  'the lines drop when the hub gets %s',
  async (signal) => {
    const { path } = await new BarePort(1).plugIn();
    const { hub, now } = await startWithLines(['--rtty', `line:${path}`, '--ptt', `rts:${path}`]);
    await lampIs(hub, 'PTT');
    await hub.api('POST', 'send', { text: LONG_MESSAGE });
    await eventually(now).toContain('rts');
    hub.signal(signal);
    await eventually(now).toEqual([]);
  },
);

test('DTR does not stay up on a port where no WinKeyer answers', async () => {
  const { path } = await new BarePort(1).plugIn();
  const { hub, lines, now } = await startWithLines(['--cw', `winkeyer:${path}`]);
  await lampIs(hub, 'WinKeyer', 'failed');
  await eventually(now).toEqual([]);
  expect(lines.changes().map(({ dtr }) => dtr)).toEqual([false, true, false]);
  expect(lines.changes().some(({ rts }) => rts)).toBe(false);
});

test('practice never reaches the keyer, and the contest then does', async () => {
  const win = await new StandInWinKeyer().plugIn();
  const hub = await startRoundup({ args: ['--cw', `winkeyer:${win.path}`] });
  await lampIs(hub, 'WinKeyer');
  await hub.api('POST', 'practice', { contest: 'CQ-WPX-CW' });
  await hub.api('POST', 'send', { text: 'PRACTICE' });
  await hub.api('DELETE', 'practice');
  await hub.api('PUT', 'radio', { mode: 'CW' });
  await hub.api('POST', 'send', { text: 'REAL' });
  await eventually(() => win.onAir).toBe('REAL');
});

test('the real fldigi is stopped when the hub is killed in keyboard sending, and at a start', async () => {
  const fldigi = await LiveFldigi.start();
  onTestFinished(() => fldigi.kill());
  const state = () => fldigi.call('main.get_trx_state');
  await fldigi.call('main.tx');
  await eventually(state).toBe('TX');
  const hub = await startRoundup({
    args: ['--fldigi', `127.0.0.1:${fldigi.address.port}`, '--rtty', 'fldigi'],
  });
  await lampIs(hub, 'fldigi');
  expect(await state()).not.toBe('TX');

  const page = new WebSocket(new URL(PAGE_SOCKET_PATH, hub.url.replace('http', 'ws')));
  onTestFinished(() => page.terminate());
  await once(
    page.on('error', () => {}),
    'open',
  );
  page.send(JSON.stringify({ type: 'keyboard', radio: 0, on: true }));
  await eventually(state).toBe('TX');
  await hub.stop('SIGKILL');
  await eventually(state).toBe('RX');
});

test('doctor asks a running hub, and greets the keyer itself only when there is none', async () => {
  const win = await new StandInWinKeyer().plugIn();
  const ptt = await new BarePort(1).plugIn();
  const hub = await startHub();
  await hub.api('PATCH', 'settings', { wsjtx: { enabled: false } });
  await configure(hub, { cwSender: 'winkeyer', devices: { winkeyer: { port: win.port } } });
  await lampIs(hub, 'WinKeyer');
  const before = win.received.split('\x00\x04\x55').length;
  const greeting = `ok   WinKeyer: version 2.3 on ${win.path}.`;
  expect((await stuntbox('doctor', '--data', hub.data)).stdout).toContain(greeting);
  expect(win.received.split('\x00\x04\x55')).toHaveLength(before);

  await configure(hub, {
    ptt: { cw: { method: 'rts' } },
    devices: { pttLine: { port: ptt.port } },
  });
  await hub.stop();
  const { code, stdout } = await stuntbox('doctor', '--data', hub.data);
  expect(stdout).toContain(greeting);
  expect(stdout).toContain(`ok   PTT: ${ptt.path} is there and may be opened. It was not tried.`);
  expect([code, win.onAir]).toEqual([0, '']);
  await eventually(() => win.isOpen).toBe(false);
});
