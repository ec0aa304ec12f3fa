import { expect, test } from 'vitest';
import {
  cabrillo,
  logOf,
  read,
  sample,
  totalsOf,
  withoutIds,
  written,
} from '../../../support/log-files.ts';

const recordOf = (contest, qso, sent = 'IL') =>
  written('adif', logOf(contest, { sent }, [qso])).text.split('<EOH>\r\n')[1];

test('a QSO is written in the fields that other programs read', () => {
  expect(recordOf('ARRL-RTTY', { time: '2024-01-06T18:01:15.000Z' })).toBe(
    '<CALL:5>K1ABC <QSO_DATE:8>20240106 <TIME_ON:6>180115 <BAND:3>20m <FREQ:9>14.085000 <MODE:4>RTTY ' +
      '<STATION_CALLSIGN:5>W9XYZ <CONTEST_ID:9>ARRL-RTTY <RST_SENT:3>599 <MY_STATE:2>IL <STX_STRING:2>IL ' +
      '<RST_RCVD:3>599 <STATE:2>MA <SRX_STRING:2>MA <EOR>\r\n',
  );
});

test.each([
  ['FT8', '<MODE:3>FT8 <STATION'],
  ['FT4', '<MODE:4>MFSK <SUBMODE:3>FT4'],
  ['PSK31', '<MODE:3>PSK <SUBMODE:5>PSK31'],
])('%s is written as %s', (mode, fields) => {
  expect(recordOf('GENERAL', { mode, received: {} })).toContain(fields);
});

test('a value that a typed field would not take goes only into the exchange text', () => {
  const text = recordOf('ARRL-DX-CW', { call: 'DL1ABC', received: { rst: '599', power: 'KW' } });
  expect(text).toContain('<SRX_STRING:2>KW');
  expect(text).not.toContain('RX_PWR');
});

test('an edit wins over the fields that were imported', () => {
  const adif = { CQZ: '5', SRX_STRING: '5 MA', STATE: 'ma', QSL_SENT: 'Y' };
  const text = recordOf('CQ-WW-RTTY', { received: { rst: '599', zone: '03', qth: 'MA' }, adif });
  for (const field of ['<CQZ:1>3', '<SRX_STRING:5>03 MA', '<QSL_SENT:1>Y'])
    expect(text).toContain(field);
});

test('accents are respelled with a warning, and come back whole', () => {
  const file = read(sample('roundup.adi'));
  const { text, warnings } = written('adif', file);
  expect(text).toMatch(/^[ -~\r\n]+$/);
  expect(text).toContain('<NAME:6>Jurgen <QTH:7>Munchen <NOTES:10>Two\r\nlines');
  expect(warnings).toEqual([
    'QSO with DL1ABC at 2024-01-06 1802Z: NAME "Jürgen" was written as "Jurgen".',
    'QSO with DL1ABC at 2024-01-06 1802Z: QTH "München" was written as "Munchen".',
  ]);
  expect(withoutIds(read(text).log.qsos)).toEqual(withoutIds(file.log.qsos));
  expect(read(text.replace('>Jurgen', '>Gunter')).log.qsos[1]?.adif?.NAME).toBe('Gunter');
});

test('a miscopied exchange and a note with tags in it come back as they were', () => {
  const file = logOf('ARRL-RTTY', { sent: 'IL' }, [
    {
      received: { qth: '12?' },
      note: '<EOR><CALL:4>N0NE\nx',
      operator: 'K9AA',
      transmitter: 1,
      myCall: 'W9XYZ/P',
    },
  ]);
  expect(withoutIds(read(written('adif', file).text).log.qsos)).toEqual(withoutIds(file.log.qsos));
});

test('QTCs survive without becoming records', () => {
  const file = read(
    cabrillo(
      'DARC-WAEDC-RTTY',
      'QSO: 14085 RY 2024-11-09 1801 W9XYZ 599 001 DL1ABC 599 020',
      'QTC: 14085 RY 2024-11-09 1802 W9XYZ 1/2 DL1ABC 1750 G4ABC 012',
      'X-QTC: 14085 RY 2024-11-09 1802 DL1ABC 1/1 W9XYZ 1751 F5ABC 013',
    ),
  );
  const { text } = written('adif', file);
  expect(text.match(/<EOR>/g)).toHaveLength(1);
  expect(withoutIds(read(text).log.qtcs)).toEqual(withoutIds(file.log.qtcs));
  expect(totalsOf(read(text))).toMatchObject({ qtcs: 1, score: 4 });
});

test("the entrant's name stays out of the file, and the category goes in", () => {
  const { text } = written('adif', read(sample('roundup.log')));
  expect(text).not.toMatch(/Ren|conditions/);
  expect(read(text).log.station.header).toMatchObject({ 'CATEGORY-POWER': 'LOW', LOCATION: 'IL' });
});
