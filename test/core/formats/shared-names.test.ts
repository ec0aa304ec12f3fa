import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { readLog } from '../../../src/core/formats/read-log.ts';
import { Library } from '../../../src/hub/lists/library.ts';
import { scratchFolder } from '../../support/scratch.ts';
import { cabrillo } from '../../support/log-files.ts';

const EDITIONS = {
  'LAKES-CW': 'modes: [CW]\ndates: 1 Mar\naliases: [GLC]',
  'LAKES-SSB': 'modes: [SSB]\ndates: 2 Mar\naliases: [GLC]',
  'AUTUMN-LAKES': 'modes: [CW]\ndates: 1 Oct\ncabrilloName: GLC',
  SHORES: 'modes: [CW]\ndates: 1 Apr',
  'SHORES-RTTY': 'modes: [RTTY]\ndates: 1 May',
  'SHORES-JUNE': 'modes: [CW]\ndates: 1 Jun\ncabrilloName: SHORES',
};

function libraryOfEditions() {
  const data = scratchFolder();
  mkdirSync(join(data, 'contests'));
  for (const [id, keys] of Object.entries(EDITIONS)) {
    const text = `id: ${id}\nname: The ${id} test\nbands: [40m]\nexchange: [rst, serial]\n${keys}\n`;
    writeFileSync(join(data, 'contests', `${id}.yaml`), text);
  }
  return new Library(data);
}

const contestOf = (text: string) =>
  readLog(Buffer.from(text), 'my.log', libraryOfEditions().readOptions()).log.contestId;

test.each([
  ['GLC', 'CW', '03-01', 'LAKES-CW'],
  ['GLC', 'PH', '03-02', 'LAKES-SSB'],
  ['GLC', 'CW', '10-01', 'AUTUMN-LAKES'],
  ['GLC', 'PH', '10-01', 'LAKES-SSB'],
  ['GLC', 'CW', '03-09', 'LAKES-CW'],
  ['Lakes Contest 2024', 'PH', '03-02', 'LAKES-SSB'],
  ['LAKES', 'RY', '03-01', 'GENERAL'],
  ['SHORES', 'RY', '05-01', 'SHORES-RTTY'],
  ['SHORES', 'CW', '06-01', 'SHORES-JUNE'],
  ['SHORES', 'CW', '05-30', 'SHORES'],
])('a log that says %s, with a %s QSO on %s, is of %s', (name, mode, day, id) => {
  const line = `QSO: 7040 ${mode} 2024-${day} 1200 W9XYZ 599 1 K1ABC 599 7`;
  expect(contestOf(cabrillo(name, line))).toBe(id);
});

test('ADIF and CSV choose in the same way', () => {
  const adif =
    '<EOH><CALL:5>K1ABC<QSO_DATE:8>20240302<TIME_ON:4>1200<BAND:3>40m<MODE:3>SSB<CONTEST_ID:3>GLC<EOR>';
  const csv = 'Date,Time,Band,Mode,Call,Contest\n2024-03-01,1200,40m,CW,K1ABC,GLC\n';
  expect([contestOf(adif), contestOf(csv)]).toEqual(['LAKES-SSB', 'LAKES-CW']);
});

test('a new log is not begun by a name that several share', () => {
  expect(() => libraryOfEditions().listed('lakes')).toThrow('did you mean LAKES-CW or LAKES-SSB?');
});
