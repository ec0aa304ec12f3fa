import { describe, expect, test } from 'vitest';
import { openFldigi } from '../../../src/bridges/fldigi/engine.ts';
import { cableTo, eventually, freeAddress, serveTcp } from '../../links/loopback.ts';
import { TUNING, watch } from '../text/watch.ts';
import { StandInFldigi } from './stand-in.ts';

async function bridge(tuning: object | null = {}, prepare?: (fldigi: StandInFldigi) => void) {
  const { fldigi, address } = await StandInFldigi.start();
  prepare?.(fldigi);
  const cable = await cableTo(address);
  const watched = watch(openFldigi, cable.address);
  if (tuning) watched.engine.tune!({ ...TUNING, ...tuning });
  await watched.lampIs('up');
  await fldigi.polled();
  return { fldigi, cable, ...watched };
}

describe('the lamp', () => {
  test('says that fldigi is not running, and nothing can be sent', async () => {
    const address = await freeAddress();
    const { why, engine } = watch(openFldigi, address);
    await eventually(why).toBe(`nothing listens on 127.0.0.1:${address.port}. Is fldigi running?`);
    expect(engine.keyer!.problem).toBe('fldigi is not connected.');
  });

  test('says that another program has the port', async () => {
    const { address } = await serveTcp((socket) => socket.write('+OK ready\r\n'));
    await eventually(watch(openFldigi, address).why).toContain('Is this the right port?');
  });

  test('names the baud and shift to set, until they are set', async () => {
    const { fldigi, why } = await bridge({ baud: 75, spaceHz: 2325 });
    expect(why()).toMatch(/Baud rate from 45.45 to 75 and Carrier shift from 170 to 200\.$/);
    fldigi.panel.status = '75 /200 ';
    await eventually(why).toMatch(/^version 4.1.23 on .*, in RTTY\.$/);
    fldigi.panel.modem = 'OLIVIA';
    await eventually(why).toBe('it is in OLIVIA: choose RTTY under Op Mode.');
  });
});

describe('copy', () => {
  test('begins with what is new, and loses nothing while the link is down', async () => {
    const { fldigi, cable, text, lampIs } = await bridge({}, (early) => early.hear('OLD NEWS'));
    fldigi.hear('K1ABC\r');
    await eventually(text).toBe('K1ABC\n');
    cable.pull();
    await lampIs('failed');
    fldigi.hear('\n599 MA');
    cable.plug();
    await eventually(text).toBe('K1ABC\n599 MA');
  });

  test('in PSK gets past NULs, backspaces, word wrap and a cleared pane', async () => {
    const { fldigi, text, events } = await bridge({ mode: 'PSK63' });
    fldigi.hear('cq\0 de\0\0 René k1ax');
    await eventually(text).toBe('cq de René k1ax');
    fldigi.hear('\bbc');
    fldigi.pane = fldigi.pane.replace(' k1', '\nk1');
    await eventually(text).toBe('cq de René k1abc');
    expect(events.filter(({ kind }) => kind === 'takeBack')).toEqual([
      { kind: 'takeBack', count: 1 },
    ]);
    fldigi.pane = '';
    fldigi.hear(' 599');
    await eventually(text).toBe('cq de René k1abc 599');
  });

  test('in PSK loses nothing to a NUL while the link is down', async () => {
    const { fldigi, cable, text, lampIs } = await bridge({ mode: 'PSK31' });
    cable.pull();
    await lampIs('failed');
    fldigi.hear('k1\0abc');
    cable.plug();
    await eventually(text).toBe('k1abc');
  });

  test('in PSK neither prints a restarted fldigi’s banner nor takes anything back', async () => {
    const { fldigi, text } = await bridge({ mode: 'PSK31' });
    // Each comes between our reading of the stream and of the pane, one round after the other.
    const events = [
      () => fldigi.hear('k1abc k1abc k1abc'),
      () => {
        fldigi.pane = 'Restored the settings from a folder with a long name';
      },
      () => fldigi.hear(' n6ro'),
    ];
    fldigi.onCall = (method) => method === 'text.get_rx_length' && events.shift()?.();
    await eventually(text).toBe('k1abc k1abc k1abc n6ro');
  });

  test('in PSK leaves out what we sent, even when the answer follows at once', async () => {
    const { fldigi, text, send } = await bridge({ mode: 'PSK31' });
    const over = send('cq test');
    await fldigi.transmit();
    fldigi.hear('k1abc');
    expect(await over.ended).toBe('drained');
    await fldigi.polled();
    fldigi.hear(' k');
    await eventually(text).toBe('k1abc k');
  });
});

describe('tuning', () => {
  test.each([
    ['USB', 2125, 2295, true],
    ['USB', 2295, 2125, false],
    ['LSB', 2125, 2295, false],
  ])('on %s, mark %d and space %d', async (sideband, markHz, spaceHz, reverse) => {
    const { fldigi } = await bridge({ markHz, spaceHz }, ({ panel }) => {
      Object.assign(panel, { sideband, reverse: !reverse });
    });
    expect(fldigi.panel).toMatchObject({ modem: 'RTTY', carrier: 2210, afc: false, reverse });
  });

  test('its dial is neither read nor set, since the radio has one owner', async () => {
    const { fldigi, engine } = await bridge();
    engine.tune!({ ...TUNING, mode: 'PSK31', markHz: 915, spaceHz: 1085 });
    await eventually(() => fldigi.panel.carrier).toBe(1000);
    expect(fldigi.calls.filter((method) => /frequency|^rig\./.test(method))).toEqual([]);
  });

  test('a pane that does not follow, or a mode that fldigi lacks, changes nothing', async () => {
    const { fldigi, engine } = await bridge(null);
    engine.tune!({ ...TUNING, mode: 'FT8' });
    await fldigi.polled();
    expect(fldigi.calls.filter((method) => method.includes('set_'))).toEqual([]);
  });

  test('Rv and a new modem in fldigi’s window come to us, and are not written back', async () => {
    const { fldigi, retunes, engine } = await bridge();
    fldigi.panel.reverse = false;
    await eventually(() => retunes).toEqual([{ markHz: 2295, spaceHz: 2125 }]);
    fldigi.panel.modem = 'BPSK125';
    await eventually(() => retunes[1]).toEqual({ mode: 'PSK125' });
    fldigi.calls.length = 0;
    engine.tune!({ ...TUNING, mode: 'PSK125', markHz: 2295, spaceHz: 2125 });
    await fldigi.polled();
    expect(fldigi.calls.filter((method) => method.includes('set_'))).toEqual([]);
  });

  test('waits for the end of our over', async () => {
    const { fldigi, engine, send } = await bridge();
    send('CQ');
    await fldigi.transmit(1);
    engine.tune!({ ...TUNING, mode: 'PSK63' });
    await fldigi.polled();
    expect(fldigi.panel.modem).toBe('RTTY');
    await fldigi.transmit();
    await eventually(() => fldigi.panel.modem).toBe('BPSK63');
  });
});

describe('sending', () => {
  test('a message ends by itself, so a crash of ours cannot leave it keyed', async () => {
    const { fldigi, send } = await bridge({}, (early) => (early.unsent = 'LEFT OVER'));
    const over = send('tu ^r73 & gl');
    await fldigi.transmit(2);
    await eventually(over.out).toBe('tu');
    over.keying.send(' QRZ');
    await eventually(() => fldigi.unsent).toBe(' R73 & GL QRZ^r');
    await fldigi.transmit();
    expect([await over.ended, over.out()]).toEqual(['drained', 'tu ^r73 & gl QRZ']);
    expect(fldigi.overs).toEqual(['TU R73 & GL QRZ']);
  });

  test('text that comes as the over ends goes out in another', async () => {
    const { fldigi, send } = await bridge();
    const over = send('TU');
    await fldigi.transmit(2);
    await over.reaches('TU');
    over.keying.send('QRZ');
    await fldigi.polled();
    await fldigi.transmit();
    await fldigi.transmit();
    expect([await over.ended, over.out()]).toEqual(['drained', 'TUQRZ']);
    expect(fldigi.overs).toEqual(['TU', 'QRZ']);
  });

  test('a message with nothing sendable in it keys nothing', async () => {
    const { fldigi, send } = await bridge();
    const over = send('^@');
    expect([await over.ended, over.out(), fldigi.overs]).toEqual(['drained', '^@', []]);
  });

  test('after Esc the next message goes out alone', async () => {
    const { fldigi, send } = await bridge();
    const first = send('CQ STALE');
    await fldigi.transmit(2);
    await first.keying.abort();
    expect(fldigi.state).toBe('RX');
    const second = send('AGN');
    await eventually(() => fldigi.overs).toHaveLength(2);
    await fldigi.transmit();
    expect([await second.ended, second.out()]).toEqual(['drained', 'AGN']);
    expect(fldigi.overs).toEqual(['CQ', 'AGN']);
  });

  test('stopped in fldigi’s own window, it stays stopped', async () => {
    const { fldigi, send } = await bridge();
    const over = send('CQ TEST');
    await fldigi.transmit(2);
    fldigi.stop();
    expect(await over.ended).toBe('fldigi went back to receive before the end.');
    await fldigi.polled();
    expect(fldigi.overs).toEqual(['CQ']);
  });

  test('a fldigi that will not key is reported, and its pane emptied', async () => {
    const { fldigi, send } = await bridge({}, (early) => (early.receiveOnly = true));
    expect(await send('CQ').ended).toContain('did not go to transmit');
    await eventually(() => fldigi.unsent).toBe('');
  });

  test('lost on the air, it is unkeyed by our first call when it is back', async () => {
    const { fldigi, cable, send, why, lampIs } = await bridge();
    const over = send('CQ STALE', { hold: true });
    await fldigi.transmit(2);
    cable.pull();
    expect(await over.ended).toBe('the link to fldigi was lost.');
    await expect(over.keying.abort()).rejects.toThrow('the link to fldigi was lost.');
    expect(why()).toContain('It may still be transmitting');
    await lampIs('failed');
    const before = fldigi.calls.length;
    cable.plug();
    await lampIs('up');
    // A request that was under way when the cable came out may still arrive.
    expect(fldigi.calls.slice(before, before + 2)).toContain('main.abort');
    await over.keying.abort();
    expect([fldigi.state, fldigi.unsent]).toEqual(['RX', '']);
  });

  test('closing unkeys our over', async () => {
    const { fldigi, engine, send } = await bridge();
    send('CQ STALE', { hold: true });
    await fldigi.transmit(2);
    await engine.close();
    expect([fldigi.state, fldigi.unsent]).toEqual(['RX', '']);
  });

  test('a start unkeys one that an earlier run left on the air', async () => {
    const left = { state: 'TX', unsent: 'STALE' };
    const { fldigi } = await bridge({}, (early) => Object.assign(early, left));
    expect([fldigi.state, fldigi.unsent]).toEqual(['RX', '']);
  });

  test('an over begun in fldigi’s window is neither joined nor cut off', async () => {
    const { fldigi, engine } = await bridge();
    fldigi.state = 'TX';
    await eventually(() => engine.keyer!.problem).toBe('fldigi is already transmitting.');
    await engine.close();
    expect(fldigi.state).toBe('TX');
  });
});
