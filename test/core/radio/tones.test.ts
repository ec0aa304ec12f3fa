import { expect, test } from 'vitest';
import { spaceHzOf } from '../../../src/core/radio/passband.ts';
import {
  markHzAround,
  resetTones,
  reversed,
  transmitMarkHz,
} from '../../../src/core/radio/tones.ts';
import { radioWith } from '../../support/radios.ts';

const { modem } = radioWith();
const clicked = { ...modem, markHz: 1500 };

test('the reply goes out on the signal that was clicked, unless NET is off', () => {
  expect(transmitMarkHz(clicked, 12)).toBe(1512);
  expect(transmitMarkHz({ ...clicked, net: false }, 12)).toBe(2125);
});

test('Rev swaps mark and space without leaving the signal', () => {
  const after = { ...modem, ...reversed(modem) };
  expect([after.markHz, spaceHzOf(after), after.lockedMarkHz]).toEqual([2295, 2125, 2295]);
});

test('resetting the tones keeps 75 baud and the sideband', () => {
  const odd = { ...clicked, shiftHz: 450, baud: 75, reverse: true };
  expect({ ...odd, ...resetTones(odd) }).toMatchObject({
    markHz: 2295,
    shiftHz: 170,
    baud: 75,
    reverse: true,
  });
});

test('a shift that would send space outside the passband is refused', () => {
  const withModem = (change: object) => () => radioWith({ modem: change });
  expect(withModem({ markHz: 3400 })).toThrow('outside the passband');
  expect(withModem({ markHz: 3400, reverse: true })).not.toThrow();
});

test('a click at either edge keeps both tones in the passband', () => {
  expect([markHzAround(0, modem), markHzAround(4000, modem)]).toEqual([200, 3330]);
});
