import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { openFldigi } from '../../src/bridges/fldigi/engine.ts';
import { joinSamples } from '../../src/decoders/join-samples.ts';
import { SAMPLE_RATE_HZ } from '../../src/decoders/sample-rate.ts';
import { TUNING, watch } from '../bridges/text/watch.ts';
import { cableTo, eventually } from '../links/loopback.ts';
import { atHalfScale, copy, modulateRtty, silence } from '../support/rtty-air.ts';
import { LiveFldigi } from './live-fldigi.ts';

const LONG_MESSAGE = `CQ TEST ${'RY'.repeat(25)} STALE`;
const VARICODE = {
  '\0': '1010101011',
  '\b': '1011111111',
  ' ': '1',
  e: '11',
  t: '101',
  o: '111',
  a: '1011',
  i: '1101',
  n: '1111',
};

/** PSK125 at 1000 Hz: a 0 reverses the phase, smoothly. */
function psk125(text: string): Float32Array {
  const codes = Array.from(text, (character) => `${VARICODE[character]}00`);
  const bits = '0'.repeat(200) + codes.join('') + '0'.repeat(20) + '1'.repeat(100);
  const samplesPerBit = SAMPLE_RATE_HZ / 125;
  let sign = 1;
  return joinSamples(
    Array.from(bits, (bit) => {
      const from = sign;
      if (bit === '0') sign = -sign;
      return Float32Array.from({ length: samplesPerBit }, (_, n) => {
        const envelope = bit === '0' ? from * Math.cos((Math.PI * n) / samplesPerBit) : from;
        return 0.4 * envelope * Math.sin((2 * Math.PI * 1000 * n) / SAMPLE_RATE_HZ);
      });
    }),
  );
}

let fldigi: LiveFldigi;
beforeAll(async () => {
  fldigi = await LiveFldigi.start();
});
afterAll(() => fldigi?.kill());

async function bridge(tuning = {}, address = fldigi.address) {
  const watched = watch(openFldigi, address);
  watched.engine.tune!({ ...TUNING, ...tuning });
  await watched.lampIs('up');
  await fldigi.transmitted();
  return watched;
}

const onTheAir = async (tones = {}) => copy(await fldigi.transmitted(), tones).trim();

describe('with the real fldigi', () => {
  test('RTTY is copied with nothing lost or doubled, on either sideband', async () => {
    for (const tones of [TUNING, { ...TUNING, markHz: 1085, spaceHz: 915 }]) {
      const { engine, text } = await bridge(tones);
      const over = 'K1ABC 599 001 001\nQRZ?';
      await fldigi.play(joinSamples([atHalfScale(modulateRtty(`RY ${over} `, tones)), silence(1)]));
      await eventually(text).toContain(over);
      expect(text().split('K1ABC')).toHaveLength(2);
      await engine.close();
    }
  });

  test('PSK text after a NUL is kept, a backspace takes back, and our own over is not copy', async () => {
    const { text, send } = await bridge({ mode: 'PSK125', markHz: 915, spaceHz: 1085 });
    await fldigi.play(psk125(`${'n\0e\0e\0t '.repeat(24)}tin\b\bon note`));
    await eventually(text).toContain('note');
    expect(text().replaceAll('\n', ' ')).toContain(`${'neet '.repeat(24)}ton note`);

    const over = send('de W9XYZ <5nn> & tu');
    expect(await over.ended).toBe('drained');
    expect(over.out()).toBe('de W9XYZ <5nn> & tu');
    expect(text()).not.toContain('XYZ');
  });

  test('a second message follows the first in one over, and ^ is no command', async () => {
    const { send, text } = await bridge();
    const over = send('k1abc ^r599\b 001 ');
    await over.reaches('k');
    over.keying.send('TU');
    expect(await over.ended).toBe('drained');
    expect(over.out()).toBe('k1abc ^r599\b 001 TU');
    expect(await onTheAir()).toBe('K1ABC R599 001 TU');
    expect(text()).not.toContain('K1ABC');
  });

  test('keyboard sending stays on the air between keys', async () => {
    const { send } = await bridge();
    const over = send('HI', { hold: true });
    await over.reaches('HI');
    over.keying.send(' OM');
    await over.reaches('HI OM');
    expect(await fldigi.call('main.get_trx_state')).toBe('TX');
    over.keying.hold(false);
    expect(await over.ended).toBe('drained');
    expect(await onTheAir()).toBe('HI OM');
  });

  test('Esc at any moment, and a new message at once: only the new one follows', async () => {
    const { send } = await bridge();
    const moments = [
      () => Promise.resolve(),
      () => eventually(() => fldigi.call('main.get_trx_state')).toBe('TX'),
      (over) => over.reaches('CQ'),
    ];
    for (const moment of moments) {
      const over = send(LONG_MESSAGE);
      await moment(over);
      await over.keying.abort();
      expect(await send(' AGN').ended).toBe('drained');
      const air = await onTheAir();
      expect(air).toMatch(/AGN$/);
      expect(air).not.toContain('STALE');
    }
  });

  test('a link lost in keyboard sending unkeys it as soon as the link is back', async () => {
    const cable = await cableTo(fldigi.address);
    const { send, lampIs, why } = await bridge({}, cable.address);
    const over = send(LONG_MESSAGE, { hold: true });
    await over.reaches('CQ');
    cable.pull();
    expect(await over.ended).toBe('the link to fldigi was lost.');
    expect(await fldigi.call('main.get_trx_state')).toBe('TX');
    cable.plug();
    await lampIs('up');
    expect(why()).toContain('in RTTY');
    expect(await onTheAir()).not.toContain('STALE');
  });

  test('closing leaves it on receive with nothing to send', async () => {
    const { send, engine } = await bridge();
    await send(LONG_MESSAGE, { hold: true }).reaches('CQ');
    await engine.close();
    expect(await onTheAir()).not.toContain('STALE');
    await fldigi.call('text.add_tx', 'OWN^r');
    await fldigi.call('main.tx');
    await eventually(() => fldigi.call('main.get_trx_state')).toBe('TX');
    expect(await onTheAir()).toBe('OWN');
  });

  test('with NET off it goes on sending where it was', async () => {
    const { send, engine } = await bridge({ net: false });
    engine.tune!({ ...TUNING, net: false, markHz: 1500, spaceHz: 1670 });
    expect(await send('NET OFF').ended).toBe('drained');
    expect(await fldigi.call('modem.get_carrier')).toBe(1585);
    expect(await onTheAir()).toBe('NET OFF');
    engine.tune!({ ...TUNING, markHz: 1500, spaceHz: 1670 });
    expect(await send('NET ON').ended).toBe('drained');
    expect(await onTheAir({ markHz: 1500, spaceHz: 1670 })).toBe('NET ON');
  });

  test('a click on its waterfall retunes us, and the lamp names a setting that we cannot make', async () => {
    const { engine, retunes, why } = await bridge();
    await fldigi.call('modem.set_carrier', { int: 1000 });
    await eventually(() => retunes).toEqual([{ markHz: 915, spaceHz: 1085 }]);
    await fldigi.call('main.set_afc', true);
    await eventually(() => retunes.slice(1)).toEqual([{ afc: true }]);
    engine.tune!({ ...TUNING, baud: 75 });
    await eventually(why).toContain('change Baud rate from 45.45 to 75.');
    expect(retunes).toHaveLength(2);
  });

  test('killed and started again, it is tuned as before', async () => {
    const { lampIs, retunes, send } = await bridge();
    await fldigi.kill();
    await lampIs('failed');
    await fldigi.launch();
    await lampIs('up');
    expect(await send('BACK AGAIN').ended).toBe('drained');
    expect(await onTheAir()).toBe('BACK AGAIN');
    expect(retunes).toEqual([]);
  });
});
