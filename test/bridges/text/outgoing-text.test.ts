import fc from 'fast-check';
import { expect, test } from 'vitest';
import * as fldigi from '../../../src/bridges/fldigi/codec.ts';
import * as mmtty from '../../../src/bridges/mmtty/codec.ts';
import { OutgoingText } from '../../../src/bridges/text/outgoing-text.ts';

test.each([
  ['fldigi in RTTY', (ascii) => fldigi.sendable(ascii, 'RTTY'), /[^\n -~]|[a-z^]/],
  ['fldigi in PSK', (ascii) => fldigi.sendable(ascii, 'BPSK31'), /[^\n -~]|\^/],
  ['MMTTY', mmtty.sendable, /[^\n -~]|[a-z^_~[\]#%\\]/],
])('%s is given no command, and progress is exactly the text', (_, sendable, forbidden) => {
  const unit = fc.oneof(
    fc.constantFrom(...'^r[]%\\_~#\b\n\r\0\x7f aZ5ß＾½😀'.match(/./gsu)!),
    fc.string({ unit: 'binary', minLength: 1, maxLength: 1 }),
  );
  fc.assert(
    fc.property(fc.array(fc.string({ unit })), (messages) => {
      const text = new OutgoingText();
      let out = '';
      for (const message of messages) {
        text.add(message, sendable);
        const wire = text.handOver();
        expect(wire).not.toMatch(forbidden);
        out += text.echoed(wire.replaceAll('\n', '\r\n'));
      }
      expect(text.isCutShort).toBe(false);
      expect(out + text.finish()).toBe(messages.join(''));
    }),
    { seed: 1 },
  );
});

test('a program’s own line breaks, even in place of a space, do not upset progress', () => {
  const text = new OutgoingText();
  text.add('TU 73', mmtty.sendable);
  text.handOver();
  expect(['\r\n', 'T', 'U\r\n', '7'].map((echo) => text.echoed(echo))).toEqual([
    '',
    'T',
    'U',
    ' 7',
  ]);
  expect(text.isCutShort).toBe(true);
});
