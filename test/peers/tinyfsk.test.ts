import { expect, onTestFinished, test } from 'vitest';
import type { Lamp } from '../../src/core/lamp.ts';
import { TinyFsk } from '../../src/hardware/tinyfsk/client.ts';
import { eventually } from '../links/loopback.ts';
import { HOSTILE, LONG_MESSAGE, sendBy } from './stand-ins/overs.ts';
import { StandInTinyFsk } from './stand-ins/tinyfsk.ts';

async function connect(device = new StandInTinyFsk()) {
  await device.plugIn();
  const settings = { port: device.port, invert: false, baud: 45.45 };
  let lamp: Lamp;
  const keyer = new TinyFsk(settings, (now) => (lamp = now));
  onTestFinished(() => keyer.close());
  return { device, keyer, settings, lamp: () => lamp };
}

test('600 characters, given while it is still starting, arrive whole in one transmission', async () => {
  const { device, keyer } = await connect(Object.assign(new StandInTinyFsk(), { bootMs: 1500 }));
  const over = sendBy(keyer, LONG_MESSAGE);
  expect(await over.ended).toBe('drained');
  expect(device.overs).toEqual([LONG_MESSAGE]);
  expect([over.out(), device.keyed, device.eepromWrites]).toEqual([LONG_MESSAGE, false, 0]);
});

test('commands in the text never reach it', async () => {
  const { device, keyer } = await connect();
  const over = sendBy(keyer, `\ntu ${HOSTILE}`);
  expect(await over.ended).toBe('drained');
  expect(device.overs).toEqual(['\r\nTU ABCD0EF5GH']);
  expect(over.out()).toBe(`\ntu ${HOSTILE}`);
});

test.each(['K', 'ABC', '599', 'MA'])(
  'a message added when %s of the last is out goes out whole',
  async (cue) => {
    const { device, keyer } = await connect(new StandInTinyFsk(50));
    const over = sendBy(keyer, 'K1ABC 599 MA', { whenOut: [cue, ' QSL W9XYZ'] });
    expect(await over.ended).toBe('drained');
    expect([device.onAir, device.keyed]).toEqual(['K1ABC 599 MA QSL W9XYZ', false]);
  },
);

test('a message added early follows without a break', async () => {
  const { device, keyer } = await connect(new StandInTinyFsk(1));
  await sendBy(keyer, 'K1ABC K1ABC K1ABC K1ABC', { whenOut: ['K', ' TU'] }).ended;
  expect(device.overs).toEqual(['K1ABC K1ABC K1ABC K1ABC TU']);
});

test('it idles during keyboard sending, and unkeys on release', async () => {
  const { device, keyer } = await connect();
  const over = sendBy(keyer, 'HI', { hold: true });
  await eventually(over.out).toBe('HI');
  over.keying.send(' OM');
  await eventually(over.out).toBe('HI OM');
  expect(device.keyed).toBe(true);
  over.keying.hold(false);
  expect(await over.ended).toBe('drained');
  expect([device.overs, device.keyed]).toEqual([['HI OM'], false]);
});

test('Esc unkeys it, and a message that follows at once holds none of the old text', async () => {
  const { device, keyer } = await connect(new StandInTinyFsk(4));
  const over = sendBy(keyer, LONG_MESSAGE);
  await eventually(over.out).toContain('K');
  const aborted = over.keying.abort();
  const next = sendBy(keyer, 'TU');
  await aborted;
  expect(await next.ended).toBe('drained');
  expect(device.overs.slice(1)).toEqual(['TU']);
});

test('a start unkeys one that was left on the air', async () => {
  const device = new StandInTinyFsk();
  device.leaveKeyed();
  await connect(device);
  await eventually(() => device.keyed).toBe(false);
});

test('its EEPROM is written once for each change, and never on the air', async () => {
  const left = Object.assign(new StandInTinyFsk(), { baud: 75 });
  const { device, keyer, settings } = await connect(left);
  const over = sendBy(keyer, 'RY', { hold: true });
  await eventually(over.out).toBe('RY');
  expect([device.baud, device.eepromWrites]).toEqual([45.45, 1]);
  keyer.configure({ ...settings, invert: true });
  over.keying.hold(false);
  await over.ended;
  expect(await sendBy(keyer, 'RY').ended).toBe('drained');
  expect([device.markIsHigh, device.eepromWrites]).toEqual([false, 2]);
  keyer.configure({ ...settings, baud: 100 });
  expect(keyer.problem).toBe('TinyFSK sends only at 45.45, 50, 75 baud.');
});

test('one that restarts in mid-message is not taken to have sent it', async () => {
  const { device, keyer } = await connect(new StandInTinyFsk(4));
  const over = sendBy(keyer, LONG_MESSAGE);
  await eventually(over.out).toContain('K');
  device.say('\nTinyFSK 1.1.0\n\ncmd:\n');
  expect(await over.ended).toBe('the keyer stopped before the end.');
});

test('an abort that it does not confirm is a failure, and is repeated until it does', async () => {
  const { device, keyer, lamp } = await connect();
  const over = sendBy(keyer, 'RY', { hold: true });
  await eventually(over.out).toBe('RY');
  device.isDead = true;
  await expect(over.keying.abort()).rejects.toThrow(/did not say that it had stopped/);
  expect(lamp().state).toBe('failed');
  device.isDead = false;
  await eventually(() => [device.keyed, lamp().state]).toEqual([false, 'up']);
});
