import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  BaudotEncoder,
  characterOf,
  FIGS,
  LTRS,
  otherShift,
  shiftAfter,
  SPACE,
  unsendable,
  type Shift,
} from '../../../src/core/codes/baudot.ts';

function encode(text: string) {
  const encoder = new BaudotEncoder();
  return Array.from(text).flatMap((character) => encoder.encode(character));
}

function print(codes: number[], unshiftOnSpace: boolean) {
  let shift: Shift = 'figures';
  return codes
    .map((code) => characterOf(code, (shift = shiftAfter(code, shift, unshiftOnSpace))))
    .join('');
}

test('R and Y are the alternating codes, and a line break is CR LF', () => {
  expect(encode('RY\n')).toEqual([LTRS, 0b01010, 0b10101, 8, 2]);
});

test('FIGS is sent again after a space, so that 599 001 never prints as 599 PPQ', () => {
  expect(encode('5 0')).toEqual([FIGS, 16, SPACE, FIGS, 22]);
});

test('LTRS is sent after a space only where figures came before it', () => {
  expect(encode('5 E E')).toEqual([FIGS, 16, SPACE, LTRS, 1, SPACE, 1]);
});

test('receivers with and without unshift on space both print what was sent', () => {
  const unit = fc.constantFrom(
    ...Array.from(`ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789     -$',!:(")#?&./;`),
  );
  fc.assert(
    fc.property(fc.string({ unit }), fc.boolean(), (text, unshiftOnSpace) => {
      expect(print(encode(text), unshiftOnSpace)).toBe(text);
    }),
    { seed: 1 },
  );
});

test('the signs that only ITA2 has are sent with its codes', () => {
  const [, ...codes] = encode('+=');
  expect(codes.map((code) => characterOf(code, 'figures', 'ITA2'))).toEqual(['+', '=']);
});

test.each([
  ['TOO', '599'],
  ['PQW', '012'],
  ['TOOAQWE QWE', '599-123 123'],
])('%s is %s in the other shift, and back', (letters, figures) => {
  expect(otherShift(letters)).toBe(figures);
  expect(otherShift(figures)).toBe(letters);
});

test('a letter whose figure prints nothing stays as it is', () => {
  expect(otherShift('ST@')).toBe('S5@');
});

test('characters that Baudot lacks are named once each, and lower case is not among them', () => {
  expect(unsendable('tu k1abc\n@ 5% @_ß')).toEqual(['@', '%', '_', 'ß']);
  expect(encode('@')).toEqual([]);
});
