import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { newTo, read, totalsOf, withoutIds, written } from '../support/log-files.ts';
import { realData } from '../support/real-data.ts';

const [, ...rows] = readFileSync(realData('adif', 'expected.tsv'), 'utf8').trim().split('\n');
const open = (file, o = {}) => read(readFileSync(realData('adif', file)), o);

test.each(rows.map((row) => row.split('\t')))(
  '%s gives %s QSOs, and the same when written out',
  (file, count) => {
    const original = open(file);
    expect(original.problems).toEqual([]);
    expect(original.log.qsos).toHaveLength(Number(count));
    expect(withoutIds(read(written('adif', original).text).log.qsos)).toEqual(
      withoutIds(original.log.qsos),
    );
  },
);

test.each([
  'fldigi-4.1.23.adi',
  'hamrs-utf8-chars.adi',
  'psk-mixed-utf8.adi',
  'qrz-utf8-bytes.adi',
])('%s keeps each accented value whole', (file) => {
  const text = readFileSync(realData('adif', file), 'utf8');
  const accented = [...text.matchAll(/>([^<>]*\P{ASCII}[^<>]*)/gu)].map(([, value]) =>
    value!.trim(),
  );
  const values = open(file).log.qsos.flatMap((qso) => [qso.note, ...Object.values(qso.adif ?? {})]);
  expect(accented.length).toBeGreaterThan(0);
  expect(values).toEqual(expect.arrayContaining(accented));
});

test("N1MM's ADIF and Cabrillo files of one contest are the same QSOs, with the same score", () => {
  const fromAdif = open('n1mm-arrl-dx.adi', { sent: 'NY' });
  const fromCabrillo = read(readFileSync(realData('cabrillo', 'arrl-dx-cw_2022_ki2d.log')));
  expect(totalsOf(fromAdif).score).toBe(fromCabrillo.claimed);
  expect(fromAdif.log.qsos.map((qso) => qso.received)).toEqual(
    fromCabrillo.log.qsos.map((qso) => qso.received),
  );
  expect(newTo(fromCabrillo.log, fromAdif.log).qsos).toEqual([]);
  expect(newTo(fromAdif.log, fromCabrillo.log).qsos).toEqual([]);
});

test("DXLog's ADIF scores the points and multipliers that DXLog marked in it", () => {
  const file = open('dxlog-cwt.adi');
  const marked = file.log.qsos.map((qso) => qso.adif ?? {});
  expect(totalsOf(file)).toMatchObject({
    points: marked.reduce((sum, fields) => sum + Number(fields.APP_DXLOG_POINTS), 0),
    mults: marked.filter((fields) => fields.APP_DXLOG_MULT1).length,
  });
  expect(written('cabrillo', file).text).toMatch(/N9UNX +CHAD +3151 +NJ6Q +JER +2617\r/);
});

test('a logbook that holds a Roundup is a general log, from which the Roundup can be picked', () => {
  expect(open('loghx-rtty-roundup.adi').log.contestId).toBe('GENERAL');
  const { log } = open('loghx-rtty-roundup.adi', { contestOnly: true });
  expect([log.contestId, log.qsos.length]).toEqual(['ARRL-RTTY', 21]);
});
