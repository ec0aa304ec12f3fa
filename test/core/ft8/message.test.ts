import { expect, test } from 'vitest';
import { readMessage } from '../../../src/core/ft8/message.ts';

test.each([
  ['CQ K1ABC FN42', 'cq', undefined, 'K1ABC', 'FN42'],
  ['CQ RU K1ABC FN42', 'cq', undefined, 'K1ABC', 'FN42'],
  ['CQ 290 K1ABC/R FN42', 'cq', undefined, 'K1ABC/R', 'FN42'],
  ['CQ PJ4/K1ABC', 'cq', undefined, 'PJ4/K1ABC', ''],
  ['CQ WW K1ABC FN42                    ? a1', 'cq', undefined, 'K1ABC', 'FN42'],
  ['W9XYZ K1ABC R 579 WI', 'qso', 'W9XYZ', 'K1ABC', 'WI'],
  ['TU; JA1XYZ DL1ABC R 569 0123', 'qso', 'JA1XYZ', 'DL1ABC', '0123'],
  ['W9XYZ K1ABC R 6A EMA', 'qso', 'W9XYZ', 'K1ABC', '6A EMA'],
  ['W9XYZ K1ABC R-07 a3', 'qso', 'W9XYZ', 'K1ABC', ''],
  ['<PA9XYZ> <G4ABC> R 570123 IO91NP', 'qso', 'PA9XYZ', 'G4ABC', '0123 IO91NP'],
  ['<...> K1ABC FN42', 'qso', undefined, 'K1ABC', 'FN42'],
  ['W9XYZ <...> -10', 'qso', 'W9XYZ', undefined, ''],
  ['K1ABC RR73; W9XYZ <KH1/KH7Z> -08', 'qso', 'W9XYZ', 'KH1/KH7Z', ''],
  ['K1ABC W9XYZ RR73', 'signOff', 'K1ABC', 'W9XYZ', ''],
  ['K1ABC W9XYZ 73', 'signOff', 'K1ABC', 'W9XYZ', ''],
  ['TNX BOB 73 GL', 'text', undefined, undefined, ''],
  ['CQ TEST', 'text', undefined, undefined, ''],
  ['', 'text', undefined, undefined, ''],
])('%s', (line, kind, to, from, words) => {
  expect(readMessage(line)).toEqual({ kind, to, from, words: words.match(/\S+/g) ?? [] });
});
