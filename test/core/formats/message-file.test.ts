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
    { label: 'CQ', text: 'cq test *' },
    { label: '', text: '' },
    { label: 'TU', text: 'tu, 73 {SK}' },
    { label: '', text: '' },
  ]);
  expect(banks.search).toEqual(banks.run);
});

test('a contester’s file loads whole, and what does nothing here is named once', () => {
  const cq = '{OTRSP TX1}{CAT1ASC FR0;}{VARYMSG1&cq *&cq cq *&3&}{BEEP}{END}{CTRLF9}';
  const { banks, problems } = read(`#\nF1 CQ,${cq}\nF2 Exch,{BEEP}5nn {EXHC}% #\nF3 Loop,tu{F3}\n`);
  expect(banks.run.slice(0, 3).map(({ text }) => text)).toEqual([cq, '{BEEP}5nn  #', '']);
  expect(problems).toEqual([
    'Run F1, Run F2: {BEEP} does nothing here: Stuntbox makes no sound of its own.',
    'Run F2: {EXHC} is not a macro that Stuntbox knows. It is left out.',
    'Run F2: CW cannot send "%", so it is left out.',
    'Run F3, S&P F3: {F3} would include itself without end. The key is left empty.',
  ]);
});

test.each([
  ['F1 Run CQ', 'CQ'],
  ['F1 S&&P Call Him', 'Call Him'],
  ['F1 {MYCALL}', 'My call'],
  ['F1: Run', 'Run'],
  ['f1 -', ''],
  ['F1 Thanks and the next one', 'Thanks and the'],
])('the label %j reads %j', (written, label) => {
  expect(read(`${written},cq`).banks.run[0]!.label).toBe(label);
});

test('a spare key sends nothing, and blank lines between labelled keys move none', () => {
  const { banks, problems } = read('F1 CQ,cq\n\nF2 -, -\nF3 Spare\n\n\nF4 Me,*');
  expect([banks.run.slice(0, 4).map(({ text }) => text), problems]).toEqual([
    ['cq', '', '', '*'],
    [],
  ]);
  expect(read('F1 CQ,cq\nF3 TU,tu').problems).toEqual([
    expect.stringMatching(/^Run F2: .*another key/),
  ]);
});

test('a sprint’s file, whose {EXCH} has no serial in N1MM, does not send the serial twice', () => {
  const { banks } = readMessageFile(Buffer.from('Exch,! * # {EXCH}'), 'my.mc', 'cw', {
    serialLeads: true,
  });
  expect(banks.run[0]!.text).toBe('! * {EXCH}');
});

test('SSB messages lose their folders and silent files', () => {
  const { banks, problems } = read(
    'CQ,{OPERATOR}\\cq.wav\nExch,wav\\{OPERATOR}\\59.wav,#\nTU,empty.wav\nUp,C:\\My wav\\CQ up.wav,@,{CAT1HEX 01/02}',
    'phone',
  );
  expect(banks.run.slice(0, 4).map(({ text }) => text)).toEqual([
    'cq.wav',
    '59.wav #',
    '',
    'CQ-up.wav {FREQROUND} {CAT1HEX 01/02}',
  ]);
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
