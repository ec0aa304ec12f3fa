import { expect, test } from 'vitest';
import { findCalls } from '../../../src/core/copy/calls.ts';
import { readKnownCalls } from '../../../src/core/copy/known-calls.ts';
import { library } from '../../support/log-files.ts';

const known = new Set(['K1AB', 'K1ABC', 'N6RO', 'W9XY', 'HG19AB', 'K1A']);
const context = {
  countries: library.countries(),
  myCall: 'W9XYZ',
  isKnown: (call: string) => known.has(call),
};
const offered = (text: string) => findCalls(text, context).map((call) => call.text);

test.each([
  '5K3W',
  'P49X',
  '9A1A',
  '3DA0RU',
  '2E0ABC',
  'S50A',
  'LY1000X',
  'F6/K1ABC',
  'K1ABC/4',
  'VP2V/K1AB',
  'DL1ABC/P',
  'K1ABC/MM',
  'HG19AB',
])('%s is offered', (call) => expect(offered(`CQ DE ${call} CQ`)).toEqual([call]));

test.each([
  '599',
  '5NN',
  '5NN5NN',
  'RYRY',
  'RYRYRYRY',
  'FN42',
  'FN42AB',
  'RR73',
  '599MA',
  'TU599MA',
  '599-012-012',
  'B4',
  '73',
  'Q1ABC',
  'W9XYZ',
  'W9XYZ/4',
  'W9XYZQ',
  'QW9XYZ',
  'ZZK1AQQQQQQ',
])('%s is not offered', (word) => expect(offered(`TU ${word} TU`)).toEqual([]));

test('known calls are found inside garbage, the longest first, each at its place', () => {
  expect(findCalls('RY QZK1ABCVX7N6ROQ', context)).toEqual([
    { text: 'K1ABC', start: 5, end: 10 },
    { text: 'N6RO', start: 13, end: 17 },
  ]);
});

test('a known short call does not mask the longer one that was sent', () => {
  expect(offered('K1ABD N6ROB')).toEqual(['K1ABD', 'N6ROB']);
});

test('a call touching punctuation, or in lower case, is still a call', () => {
  expect(offered('K1ABC? (n6ro) DL1ABC-599')).toEqual(['K1ABC', 'N6RO', 'DL1ABC']);
});

test('MASTER.SCP gives its calls, without comments or its date', () => {
  expect(readKnownCalls('# Release\nVER20230502\nk1abc \n\nF6/K1ABC\n')).toEqual([
    'K1ABC',
    'F6/K1ABC',
  ]);
});
