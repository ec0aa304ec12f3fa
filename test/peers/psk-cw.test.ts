import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { joinSamples } from '../../src/decoders/join-samples.ts';
import { copy, cw, psk, TONE_HZ } from '../support/psk-cw-air.ts';
import { atHalfScale, silence } from '../support/rtty-air.ts';
import { Fldigi } from './fldigi.ts';

/** Every printable character but the caret, which begins a command to fldigi. */
const ASCII = String.fromCharCode(...Array.from({ length: 95 }, (_, n) => 32 + n)).replace('^', '');
const MORSE = 'VVV THE QUICK BROWN FOX JUMPS OVER THE LAZY DOG 1234567890 K1ABC/4 5NN?';

describe.each(['PSK31', 'PSK63', 'PSK125', 'CW'])('in %s, fldigi', (mode) => {
  const isCw = mode === 'CW';
  const text = isCw ? MORSE : `CQ de W9XYZ\n${ASCII}`;
  let fldigi: Fldigi | undefined;
  beforeAll(async () => {
    const modem = isCw ? mode : `B${mode}`;
    fldigi = await Fldigi.start({ modem, carrierHz: TONE_HZ, settings: { CWSPEED: 28 } });
  });
  afterAll(() => fldigi?.stop());

  test('copies us', async () => {
    // fldigi loses its first few letters of CW while it finds the level.
    const over = isCw ? cw(`VVV VVV VVV ${text} `, 28) : psk(text, mode);
    const printed = await fldigi!.copy(atHalfScale(joinSamples([silence(1), over])));
    expect(printed.replace(/[\r\n]+/g, '\n')).toContain(text);
  });

  test('is copied by us', async () => {
    expect(copy(await fldigi!.send(text), mode).trim()).toBe(text);
  });
});
