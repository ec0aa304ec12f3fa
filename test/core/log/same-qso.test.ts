import { expect, test } from 'vitest';
import { underCall } from '../../../src/core/log/admission.ts';
import { cabrillo, logOf, newTo, read, sample } from '../../support/log-files.ts';

const at = (hhmmss, more = {}) => ({ time: `2024-01-06T${hhmmss}.000Z`, ...more });
const log = (...qsos) => logOf('ARRL-RTTY', { sent: 'IL' }, qsos).log;
const serial = (number) => ({ sent: { rst: '599', serial: number } });

test.each([
  ['roundup.log', 'roundup.log'],
  ['roundup.log', 'roundup.adi'],
  ['roundup.adi', 'roundup.log'],
])('after %s, %s adds nothing', (first, second) => {
  const plan = newTo(read(sample(first)).log, read(sample(second)).log);
  expect(plan).toEqual({ qsos: [], qtcs: [], alreadyThere: 7 });
});

test.each([
  ['with its seconds dropped', at('18:01:45'), at('18:01:00')],
  ['with its seconds rounded', at('18:01:45'), at('18:02:00')],
  ['timed by its end', at('18:01:15', { adif: { TIME_OFF: '180315' } }), at('18:03:00')],
  ['as DG', at('18:01:15', { mode: 'FT4' }), at('18:01:00', { mode: 'DATA' })],
  ['with an unpadded serial', at('18:01:00', serial('007')), at('18:01:00', serial('7'))],
  ['as it was before a correction', at('18:01:00'), at('18:01:00', { received: { qth: 'ME' } })],
])('the same QSO %s is already there', (_, held, incoming) => {
  expect(newTo(log(held), log(incoming))).toMatchObject({ qsos: [], alreadyThere: 1 });
});

test.each([
  ['a minute later', at('18:01:00'), at('18:02:00')],
  ['seconds later', at('18:01:10'), at('18:01:50')],
  ['with the next serial', at('18:01:00', serial('007')), at('18:01:00', serial('008'))],
  ['on another band', at('18:01:00'), at('18:01:00', { band: '40m' })],
  ['in FT4 after FT8', at('18:01:00', { mode: 'FT8' }), at('18:01:00', { mode: 'FT4' })],
])('a second QSO %s is added', (_, held, incoming) => {
  expect(newTo(log(held), log(incoming)).qsos).toHaveLength(1);
});

test('of two QSOs in one minute, the one that the log lacks is added', () => {
  const [inMaine, inMassachusetts] = [at('18:01:00', { received: { qth: 'ME' } }), at('18:01:00')];
  expect(newTo(log(inMassachusetts), log(inMaine, inMassachusetts)).qsos).toMatchObject([inMaine]);
  expect(newTo(log(), log(inMaine, inMaine)).qsos).toHaveLength(2);
});

test('a QSO made under another call says so', () => {
  const theirs = logOf('ARRL-RTTY', { call: 'K9AA' }, [{}, { myCall: 'W9XYZ' }]).log;
  expect(theirs.qsos.map((qso) => underCall(qso, 'K9AA', 'W9XYZ').myCall)).toEqual([
    'K9AA',
    undefined,
  ]);
});

test('only the QTCs that the log lacks are added', () => {
  const qtc = (call) => `QTC: 14085 RY 2024-11-09 1802 W9XYZ 1/2 DL1ABC 1750 ${call} 012`;
  const withQtcs = (...calls) => read(cabrillo('DARC-WAEDC-RTTY', ...calls.map(qtc))).log;
  const { qtcs } = newTo(withQtcs('G4ABC'), withQtcs('G4ABC', 'F5ABC'));
  expect(qtcs).toMatchObject([{ report: { call: 'F5ABC' } }]);
});
