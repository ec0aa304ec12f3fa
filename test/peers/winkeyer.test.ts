import { expect, onTestFinished, test, vi } from 'vitest';
import { CW, PROSIGNS } from '../../src/core/codes/morse.ts';
import type { Lamp } from '../../src/core/lamp.ts';
import { WinKeyer } from '../../src/hardware/winkeyer/client.ts';
import type { WinKeyerSettings } from '../../src/hardware/winkeyer/codec.ts';
import { eventually } from '../links/loopback.ts';
import { HOSTILE, LONG_MESSAGE, sendBy } from './stand-ins/overs.ts';
import { StandInWinKeyer } from './stand-ins/winkeyer.ts';
import { winKeyerOn } from '../support/radios.ts';

async function connect(device = new StandInWinKeyer(), changes: Partial<WinKeyerSettings> = {}) {
  await device.plugIn();
  const settings = { ...winKeyerOn(device.port), ...changes };
  let lamp: Lamp;
  const heard = { potTurned: vi.fn(), paddleTouched: vi.fn() };
  const keyer = new WinKeyer(settings, { ...heard, lamp: (now) => (lamp = now) });
  onTestFinished(() => keyer.close());
  const lampIs = (state: Lamp['state']) => eventually(() => lamp.state).toBe(state);
  return { device, keyer, settings, lampIs, lamp: () => lamp, ...heard };
}

test('600 characters arrive whole, on a clone that fills early and loses echoes', async () => {
  const clone = Object.assign(new StandInWinKeyer(), { fullAt: 8, losesEchoEvery: 50 });
  const { device, keyer } = await connect(clone);
  const over = sendBy(keyer.cw, LONG_MESSAGE);
  expect(await over.ended).toBe('drained');
  expect(LONG_MESSAGE).toHaveLength(600);
  expect(device.onAir).toBe(LONG_MESSAGE);
  expect(over.out()).toBe(LONG_MESSAGE);
});

test('a keyer that is slow to start and slow to answer is opened, and closed at the end', async () => {
  const slow = Object.assign(new StandInWinKeyer(), { deafForBytes: 6, openingMs: 900 });
  const { device, keyer, lampIs, lamp } = await connect(slow);
  await lampIs('up');
  expect(lamp().why).toBe(`version 2.3 on ${device.path}.`);
  await keyer.close();
  await eventually(() => device.isOpen).toBe(false);
});

test('speed changes, prosigns and punctuation go out, and commands in the text do not', async () => {
  const { device, keyer } = await connect();
  const text = `k1abc ${CW.faster}${CW.faster}5NN${CW.slower} = ${HOSTILE}\n${PROSIGNS.SK}`;
  const over = sendBy(keyer.cw, text);
  expect(await over.ended).toBe('drained');
  expect(over.out()).toBe(text);
  await eventually(() => device.onAir).toBe('K1ABC {30}{32}5NN{30} <BT> ABCD0EF5GH<SK>');
  await eventually(() => device.wpm).toBe(28);
});

const mortty = () => Object.assign(new StandInWinKeyer(), { isK3ng: true });

test('a Mortty comes back to its speed after a fast report', async () => {
  const { device, keyer } = await connect(mortty());
  expect(await sendBy(keyer.cw, `TU ${CW.faster}5NN${CW.slower} IL`).ended).toBe('drained');
  expect(device.onAir).toBe('TU {30}5NN{28} IL');
});

test('with VOX chosen, a Mortty’s PTT, which cannot be switched off, stays up between words', async () => {
  const { device, keyer } = await connect(mortty());
  await eventually(() => device.settings[9]).toEqual([0b111]);
  expect(await sendBy(keyer.cw, 'CQ TEST W9XYZ').ended).toBe('drained');
  expect([device.pttDrops, device.settings[4]]).toEqual([0, [0, 0]]);
});

test('Esc in a fast passage leaves nothing behind, and the speed as it was', async () => {
  const { device, keyer } = await connect(new StandInWinKeyer(23, 4));
  const over = sendBy(keyer.cw, CW.faster + LONG_MESSAGE);
  await eventually(over.out).toContain('K1');
  await over.keying.abort();
  expect(await sendBy(keyer.cw, 'TU').ended).toBe('drained');
  expect(device.onAir).toMatch(/^\{30\}K1[\dAK ]{0,200}TU$/);
  expect(device.overs.at(-1)).toMatch(/^T?U$/);
  expect(device.wpm).toBe(28);
});

test('the paddle ends a message, and the next waits until it is let go', async () => {
  const { device, keyer, paddleTouched } = await connect(new StandInWinKeyer(23, 4));
  const over = sendBy(keyer.cw, LONG_MESSAGE);
  await eventually(over.out).toContain('K');
  device.paddle(true);
  expect(await over.ended).toBe('interrupted');
  device.overs = [];
  const next = sendBy(keyer.cw, 'TU');
  await eventually(() => device.received).toContain('\x0a\x0b\x00\x02');
  device.paddle(false);
  expect(await next.ended).toBe('drained');
  expect(device.onAir).toBe('TU');
  expect(paddleTouched).not.toHaveBeenCalled();

  device.say(0xca); // push button 2
  device.paddle(true);
  await eventually(() => paddleTouched).toHaveBeenCalledTimes(1);
});

test('the pot sets the speed, which another change of settings does not undo', async () => {
  const { device, keyer, settings, lampIs, potTurned } = await connect();
  await lampIs('up');
  device.turnPot(25);
  await eventually(() => device.wpm).toBe(35);
  expect(potTurned).toHaveBeenLastCalledWith(35);
  keyer.configure({ ...settings, winkeyer: { ...settings.winkeyer, weightPercent: 55 } });
  await eventually(() => device.settings[3]).toEqual([55]);
  expect(device.wpm).toBe(35);
  keyer.configure({ ...settings, cw: { ...settings.cw, wpm: 22 } });
  await eventually(() => device.wpm).toBe(22);
});

test('its PTT has our lead and tail when it is the method, and is off otherwise', async () => {
  const { device, keyer, settings } = await connect();
  await eventually(() => device.settings[9]).toEqual([0b110]);
  const cw = { method: 'keyer', leadMs: 30, tailMs: 115 } as const;
  keyer.configure({ ...settings, ptt: { ...settings.ptt, cw } });
  await eventually(() => [device.settings[9], device.settings[4]]).toEqual([[0b111], [3, 12]]);
});

test('tuning begins after the text and lasts until Esc', async () => {
  const { device, keyer } = await connect();
  const over = sendBy(keyer.cw, `VVV${CW.carrier}`, { hold: true });
  await eventually(() => device.isTuning).toBe(true);
  expect(device.onAir).toBe('VVV');
  await over.keying.abort();
  await eventually(() => device.keyed).toBe(false);
});

test('a 3.1 sends RTTY and CW in turn, and text that comes after the end goes out whole', async () => {
  const { device, keyer } = await connect(new StandInWinKeyer(31, 20), { sendsRtty: true });
  const over = sendBy(keyer.rtty, `\n${LONG_MESSAGE}${HOSTILE}`, {
    whenOut: ['5G', ' TU'],
  });
  expect(await over.ended).toBe('drained');
  expect(device.overs).toEqual([`\n${LONG_MESSAGE}ABCD0EF5GH`, ' TU']);
  expect(await sendBy(keyer.cw, 'QRZ').ended).toBe('drained');
  expect(device.onAir.endsWith('TUQRZ')).toBe(true);
  expect(device.rttyRegisters).toEqual([0, 0]);
});

test.each([false, true])('Esc ends RTTY (its abort waits in the buffer: %s)', async (waits) => {
  const winKeyer = Object.assign(new StandInWinKeyer(31, 5), { abortWaitsItsTurn: waits });
  const { device, keyer } = await connect(winKeyer, { sendsRtty: true, restsIn: 'rtty' });
  const over = sendBy(keyer.rtty, LONG_MESSAGE);
  await eventually(() => device.onAir).toContain('K');
  await over.keying.abort();
  await eventually(() => device.keyed).toBe(false);
});

test('an older keyer refuses RTTY, and says why', async () => {
  const { keyer } = await connect(new StandInWinKeyer(30), { sendsRtty: true, restsIn: 'rtty' });
  expect(await sendBy(keyer.rtty, 'RY').ended).toMatch(/needs a WinKeyer 3.1/);
  expect(keyer.rtty.problem).toMatch(/needs a WinKeyer 3.1/);
  expect(keyer.cw.problem).toBeUndefined();
});

test('unplugged in mid-message it fails, cannot be stopped, and recovers when it is back', async () => {
  const { device, keyer, lampIs } = await connect(new StandInWinKeyer(23, 4));
  const over = sendBy(keyer.cw, LONG_MESSAGE);
  await eventually(over.out).toContain('K');
  await device.unplug();
  expect(await over.ended).toMatch(/Is it plugged in/);
  await expect(over.keying.abort()).rejects.toThrow(/not open/);
  await device.plugIn();
  await lampIs('up');
  await over.keying.abort();
  device.overs = [];
  expect(await sendBy(keyer.cw, 'TU').ended).toBe('drained');
  expect([device.onAir, device.wpm]).toEqual(['TU', 28]);
});

test('a keyer that has lost power is not taken to have sent', async () => {
  const { device, keyer, lampIs } = await connect();
  await lampIs('up');
  device.isDead = true;
  expect(await sendBy(keyer.cw, 'E').ended).toMatch(/has stopped answering/);
  device.isDead = false;
  await lampIs('up');
});
