import { expect, test } from 'vitest';
import { USUAL_MESSAGES } from '../../../src/core/entry/messages.ts';
import { readMessageFile } from '../../../src/core/formats/message-file.ts';
import { writeMessageFile } from '../../../src/core/formats/write-message-file.ts';
import { FAMILIES, type Family } from '../../../src/core/transmit/family.ts';

const read = (text: string, family: Family = 'cw') =>
  readMessageFile(Buffer.from(text), 'my.mc', family);

test.each(FAMILIES)('the %s messages come back from their own file', (family) => {
  expect(read(writeMessageFile(USUAL_MESSAGES[family], family), family)).toEqual({
    banks: USUAL_MESSAGES[family],
    problems: [],
  });
});

test('position decides the key, a blank line is a key, and S&P falls back to Run', () => {
  const { banks } = read('# mine\r\nF9 S&&P CQ,cq test *\r\n\r\nTU,tu, 73 ]\r\n');
  expect(banks.run.slice(0, 4)).toEqual([
    { label: 'S&P CQ', text: 'cq test *' },
    { label: '', text: '' },
    { label: 'TU', text: 'tu, 73 {SK}' },
    { label: '', text: '' },
  ]);
  expect(banks.search).toEqual(banks.run);
});

test('every macro that we lack is named with its line, and the message is kept', () => {
  const { banks, problems } = read('#\nF1 CQ,{ODD TX1}cq {MYCALL}{EXHC}\n');
  expect(problems).toEqual([
    'Line 2, Run F1: {ODD TX1}, {EXHC} are not macros that Stuntbox knows.',
  ]);
  expect(banks.run[0]!.text).toContain('{ODD TX1}');
});

test('SSB messages lose their folders and silent files', () => {
  const { banks, problems } = read(
    'CQ,{OPERATOR}\\cq.wav\nExch,wav\\{OPERATOR}\\59.wav,#\nTU,empty.wav',
    'phone',
  );
  expect(banks.run.slice(0, 3).map(({ text }) => text)).toEqual(['cq.wav', '59.wav #', '']);
  expect(problems).toEqual([]);
});

test.each([
  ['', /empty|no messages/],
  ['# only a comment', 'no messages'],
  ['CQ,cq\nR|F2|Exch|5nn', 'line 2'],
  ['START-OF-LOG: 3.0\nOPERATORS: K1ABC, W9XYZ', 'Cabrillo'],
])('%j is refused with the cause', (text, cause) => {
  expect(() => read(text)).toThrow(cause);
});
