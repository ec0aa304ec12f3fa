import { setTimeout as delay } from 'node:timers/promises';
import { describe, expect, test } from 'vitest';
import { HEARTBEAT_MS } from '../../../src/bridges/mmtty/codec.ts';
import { openMmtty } from '../../../src/bridges/mmtty/engine.ts';
import { cableTo, dribble, eventually, serveTcp } from '../../links/loopback.ts';
import { TUNING, watch } from '../text/watch.ts';
import { type StandInMmtty, startRelay } from './stand-in.ts';

async function bridge(traits: Partial<StandInMmtty> = {}, tuning = TUNING) {
  const { mmtty, relay, address } = await startRelay();
  Object.assign(mmtty, traits).start();
  const cable = await cableTo(address);
  const watched = watch(openMmtty, cable.address);
  watched.engine.tune!(tuning);
  await watched.lampIs('up');
  return { mmtty, relay, cable, ...watched };
}

describe('receiving', () => {
  test('what MMTTY copies is printed, and what it sends is not', async () => {
    const { mmtty, text, engine } = await bridge();
    mmtty.print('CQ\r\r\nK1ABC\0');
    mmtty.key(true);
    mmtty.print('ITS OWN MACRO');
    await eventually(() => engine.keyer!.problem).toBe('MMTTY is already transmitting.');
    mmtty.key(false);
    mmtty.print(' TU');
    await eventually(text).toBe('CQ\nK1ABC TU');
  });

  test('rubbish, oversized and half-finished lines cost only themselves', async () => {
    const server = await serveTcp((socket) => socket.resume());
    const { text } = watch(openMmtty, server.address);
    const socket = await server.connection();
    await dribble(socket, '{"w":32771,"l":65}\r\n{"w":"x"}\nnull\n\0{\n{"w":32771,"l":1e99}\n');
    socket.end(`${' '.repeat(2 ** 20)}{"w":32771,"l":88}\n{"w":32771,"l":66}\n{"w":32771,"l":8`);
    (await server.connection(1)).write('8}\n{"w":32771,"l":67}\n');
    await eventually(text).toBe('ABC');
  });

  test('the lamp waits for the engine, and a restarted engine is tuned again', async () => {
    const { mmtty, relay, why } = await bridge();
    await eventually(() => mmtty.panel.mark).toBe(2125);
    relay.engineEnded();
    await eventually(why).toContain('is waiting for its engine');
    mmtty.panel.mark = 1275;
    mmtty.start();
    await eventually(() => mmtty.panel.mark).toBe(2125);
  });
});

describe('tuning', () => {
  test('tones, baud, AFC, NET, squelch, UOS and reverse are set; its other switches stay', async () => {
    const { mmtty, engine } = await bridge();
    await eventually(() => mmtty.panel).toEqual({
      baud: 4545,
      mark: 2125,
      space: 2295,
      switches: 0b0_1010_1010,
    });
    const switches = { afc: true, net: false, squelch: false, unshiftOnSpace: true };
    engine.tune!({ ...TUNING, ...switches, markHz: 1085, spaceHz: 915, baud: 75 });
    await eventually(() => mmtty.panel).toEqual({
      baud: 7500,
      mark: 915,
      space: 1085,
      switches: 0b11_0010_0110,
    });
  });

  test('a fixed baud is named on the lamp; then a click in its window retunes us', async () => {
    const { mmtty, why, retunes } = await bridge({ baudIsFixed: true }, { ...TUNING, baud: 75 });
    await eventually(why).toBe('it stays at 45.45 baud: set 75 in its own window.');
    mmtty.set({ mark: 1500, space: 1670 });
    await eventually(() => retunes).toEqual([{ markHz: 1500, spaceHz: 1670 }]);
  });

  test('new tones wait for the end of our over, and are set before the next', async () => {
    const { mmtty, engine, send } = await bridge();
    const first = send('CQ TEST');
    await mmtty.transmit(1);
    engine.tune!({ ...TUNING, markHz: 915, spaceHz: 1085 });
    first.keying.send(' K');
    await eventually(() => mmtty.unsent).toBe('Q TEST K');
    expect(mmtty.panel.mark).toBe(2125);
    await first.keying.abort();
    send('AGN');
    await eventually(() => mmtty.overs).toHaveLength(2);
    expect(mmtty.panel.mark).toBe(915);
  });

  test('with NET off it sends where it was, and that does not pull our receiver back', async () => {
    const held = { ...TUNING, markHz: 1500, spaceHz: 1670, net: false };
    const { mmtty, engine, send, retunes, why } = await bridge({ baudIsFixed: true }, held);
    engine.tune!({ ...held, markHz: 915, spaceHz: 1085, baud: 75 });
    await eventually(why).toContain('it stays at 45.45 baud');
    send('K', { hold: true });
    await mmtty.transmit(1);
    expect(mmtty.sendsOn).toEqual({ mark: 1500, space: 1670 });
    await delay(3.5 * HEARTBEAT_MS);
    expect([retunes, mmtty.panel.mark]).toEqual([[], 915]);
  });

  test('an engine that reports only its tones is used all the same', async () => {
    const { mmtty, engine } = await bridge({ reports: ['mark', 'space'] });
    expect(engine.keyer!.problem).toBeUndefined();
    await eventually(() => mmtty.panel.mark).toBe(2125);
  });
});

describe('sending', () => {
  test('two messages make one over, without MMTTY’s control characters', async () => {
    const { mmtty, send, text } = await bridge();
    const over = send('\ntu [73] %c');
    await mmtty.transmit(4);
    await eventually(over.out).toBe('\ntu');
    over.keying.send(' QRZ');
    await mmtty.transmit(9);
    expect([await over.ended, over.out()]).toEqual(['drained', '\ntu [73] %c QRZ']);
    expect([mmtty.overs, text()]).toEqual([['\r\nTU 73 C QRZ'], '']);
  });

  test('text that comes as the over ends goes out in another', async () => {
    const { mmtty, send } = await bridge();
    const over = send('TU');
    await eventually(() => mmtty.finishing).toBe(true);
    over.keying.send('QRZ');
    await mmtty.transmit(2);
    await mmtty.transmit(3);
    expect([await over.ended, mmtty.overs]).toEqual(['drained', ['TU', 'QRZ']]);
  });

  test('keyboard sending stays on the air until it is released', async () => {
    const { mmtty, send } = await bridge();
    const over = send('HI', { hold: true });
    await mmtty.transmit(2);
    await over.reaches('HI');
    over.keying.send(' OM');
    await mmtty.transmit(3);
    over.keying.hold(false);
    expect([await over.ended, mmtty.overs]).toEqual(['drained', ['HI OM']]);
  });

  test.each([
    ['nothing', ''],
    ['without the first letter', 'Q TEST'],
    ['without the last', 'CQ TES'],
    ['in the wrong shift', ':1 53 5'],
    ['the receiver’s noise', 'XCVKM9 Z'],
  ])('a message is sent whole by an engine that echoes %s', async (_, echo) => {
    const { mmtty, send, text } = await bridge({ echo: () => '' });
    const over = send('CQ TEST');
    await eventually(() => mmtty.unsent).toBe('CQ TEST');
    mmtty.print(echo);
    await Promise.all([eventually(() => mmtty.finishing).toBe(true), delay(7 * 165)]);
    await mmtty.transmit(7);
    expect([await over.ended, over.out(), text()]).toEqual(['drained', 'CQ TEST', '']);
  });

  test('progress goes on past a letter that is missing from the echo', async () => {
    const { mmtty, send } = await bridge({ echo: (text: string) => text.replace('Q', 'X') });
    const over = send('CQ TEST W9XYZ');
    await mmtty.transmit(5);
    await over.reaches('CQ TE');
    expect(mmtty.finishing).toBe(false);
  });

  test.each([0, 2])('Esc after %d characters, then a message: it goes out alone', async (count) => {
    const { mmtty, send } = await bridge();
    const first = send('CQ STALE');
    await eventually(() => mmtty.overs).toHaveLength(1);
    await mmtty.transmit(count);
    await first.keying.abort();
    const second = send('AGN');
    await eventually(() => mmtty.unsent).toBe('AGN');
    await mmtty.transmit(3);
    expect([await second.ended, second.out()]).toEqual(['drained', 'AGN']);
    expect(mmtty.overs).toEqual(['CQ'.slice(0, count), 'AGN']);
  });

  test('Esc is done only once the engine has gone back to receive', async () => {
    const { mmtty, send } = await bridge();
    const over = send('CQ STALE');
    await mmtty.transmit(2);
    mmtty.isHung = true;
    const onAirWhenDone = Promise.resolve(over.keying.abort()).then(() => mmtty.transmitting);
    await eventually(() => mmtty.posted).toContainEqual({ w: 3, l: 0 });
    mmtty.isHung = false;
    expect(await onAirWhenDone).toBe(false);
  });

  test('stopped in its own window, it stays stopped', async () => {
    const { mmtty, send } = await bridge();
    const over = send('CQ TEST');
    await mmtty.transmit(2);
    mmtty.key(false);
    expect(await over.ended).toBe('MMTTY went back to receive before the end.');
    await eventually(() => mmtty.unsent).toBe('');
    expect(mmtty.overs).toEqual(['CQ']);
  });

  test('a lost link unkeys it, and sending works when the link is back', async () => {
    const { mmtty, cable, send, lampIs } = await bridge();
    const over = send('CQ STALE', { hold: true });
    await mmtty.transmit(2);
    cable.pull();
    expect(await over.ended).toBe('the link to MMTTY was lost.');
    await expect(over.keying.abort()).rejects.toThrow('the link to MMTTY was lost.');
    await eventually(() => [mmtty.transmitting, mmtty.unsent]).toEqual([false, '']);
    cable.plug();
    await lampIs('up');
    await over.keying.abort();
    const next = send('AGN');
    await mmtty.transmit(3);
    expect([await next.ended, mmtty.overs]).toEqual(['drained', ['CQ', 'AGN']]);
  });

  test('closing unkeys it', async () => {
    const { mmtty, send, engine } = await bridge();
    send('CQ STALE', { hold: true });
    await mmtty.transmit(2);
    await engine.close();
    await eventually(() => [mmtty.transmitting, mmtty.unsent]).toEqual([false, '']);
  });
});
