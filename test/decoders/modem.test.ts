import { expect, test } from 'vitest';
import { CW } from '../../src/core/codes/morse.ts';
import { finalText } from '../../src/core/copy/copy-event.ts';
import { joinSamples } from '../../src/decoders/join-samples.ts';
import { decoderFor, modulate, modulatorFor } from '../../src/decoders/modem.ts';
import { BIN_HZ, Spectrum } from '../../src/decoders/spectrum/spectrum.ts';
import { HAM, silence } from '../support/rtty-air.ts';

const TONES = { ...HAM, pitchHz: 2210, wpm: () => 30 };
const CQ = 'CQ TEST K1ABC 599 001';

test.each(['RTTY', 'PSK31', 'PSK63', 'PSK125', 'CW'])('%s is heard where it is sent', (mode) => {
  const decoder = decoderFor({ ...HAM, mode })!;
  const audio = joinSamples([silence(0.5), modulate(CQ, modulatorFor(mode, TONES)!)]);
  expect(finalText([...decoder.process(audio), ...decoder.flush()]).trim()).toBe(CQ);
});

test('other modes have no modem', () => {
  expect(modulatorFor('FT8', TONES)).toBeUndefined();
  expect(decoderFor({ ...HAM, mode: 'SSB' })).toBeUndefined();
});

test.each([
  ['PSK31', 100],
  ['PSK125', 400],
  ['CW', 400],
])('%s is 50 dB down beyond %d Hz, at its start and end too', (mode, clearHz) => {
  const loudestDb = { inside: -Infinity, outside: -Infinity };
  const audio = joinSamples([silence(1), modulate(CQ, modulatorFor(mode, TONES)!), silence(1)]);
  new Spectrum().process(audio, (rowDb) =>
    rowDb.forEach((db, bin) => {
      const where = Math.abs(bin * BIN_HZ - 2210) > clearHz ? 'outside' : 'inside';
      loudestDb[where] = Math.max(loudestDb[where], db);
    }),
  );
  expect(loudestDb.outside).toBeLessThan(loudestDb.inside - 50);
});

test('PARIS takes a minute divided by the speed', () => {
  expect(modulate('PARIS ', modulatorFor('CW', TONES)!).length / 8000).toBeCloseTo(2, 1);
});

test('the CW carrier lasts while the modulator idles, and ends in silence', () => {
  const modulator = modulatorFor('CW', TONES)!;
  expect(Math.max(...modulator.idle())).toBe(0);
  modulator.character(CW.carrier);
  expect(Math.max(...modulator.idle(), ...modulator.idle().slice(-20))).toBeCloseTo(1, 1);
  expect(modulator.end().at(-1)).toBeCloseTo(0);
  expect(Math.max(...modulator.idle())).toBeCloseTo(0);
});
