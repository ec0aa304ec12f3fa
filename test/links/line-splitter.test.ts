import fc from 'fast-check';
import { expect, test } from 'vitest';
import { LineSplitter } from '../../src/links/line-splitter.ts';
import { cutAt } from './loopback.ts';

test('lines are the same wherever the stream is cut, and an overlong one costs only itself', () => {
  const stream = `one\r\n\ntwo\n${'x'.repeat(50)}\nthree\r\nunfinished`;
  fc.assert(
    fc.property(fc.array(fc.nat()), (places) => {
      const splitter = new LineSplitter(20);
      const lines = cutAt(stream, places).flatMap((chunk) => splitter.push(chunk));
      expect(lines).toEqual(['one', '', 'two', 'three']);
    }),
    { seed: 1 },
  );
});

test('a line that never ends is not kept', () => {
  const splitter = new LineSplitter(100);
  const megabyte = 'x'.repeat(2 ** 20);
  // Kept, this would pass the longest string there can be.
  for (let count = 0; count < 1024; count++) splitter.push(megabyte);
  expect(splitter.push('\nnext\n')).toEqual(['next']);
});
