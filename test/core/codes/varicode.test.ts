import { expect, test } from 'vitest';
import { VARICODE, varicodeBits } from '../../../src/core/codes/varicode.ts';

test('every ASCII character has a code of its own, which cannot be taken for a gap', () => {
  expect(new Set(VARICODE.values()).size).toBe(128);
  for (const code of VARICODE.values()) expect(code).toMatch(/^1(0?1){0,9}$/);
});

test('a character is its code and a gap, a line break is CR LF, and the rest is left out', () => {
  expect(['e', 'Q', '\n', 'é'].map(varicodeBits)).toEqual([
    '1100',
    '11101110100',
    '11111001110100',
    '',
  ]);
});
