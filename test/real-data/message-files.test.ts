import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { readMessageFile } from '../../src/core/formats/message-file.ts';
import { realData } from '../support/real-data.ts';

const read = (file: string) =>
  readMessageFile(readFileSync(realData('macros', file)), file, 'rtty');

test('a .mc file loads all 24 keys, and the text meant for another program is named', () => {
  const { banks, problems } = read('JTTY-Messages.mc');
  expect(banks.run[11]).toEqual({ label: 'Wipe', text: '{WIPE}' });
  expect(banks.search[0]!.label).toBe('CQ');
  expect(banks.run[3]).toEqual({ label: 'My call', text: '{TX}{MYCALL}{RX}' });
  expect(problems).toEqual([expect.stringMatching(/^Run F1, .* and 12 more: .*another program/)]);
});

test('another logger’s macro file is refused', () => {
  expect(() => read('not1mm-rttymacros.txt')).toThrow('a label, a comma and a message');
});
