import { expect, test } from 'vitest';
import {
  cabrillo,
  library,
  read,
  sample,
  totalsOf,
  withoutIds,
} from '../../../support/log-files.ts';

const CLEAN = sample('roundup.log');
const START = 'QSO: 14085 RY 2024-01-06 1801 W9XYZ';
const onlyQso = (contest, columns) => {
  const { log, problems } = read(cabrillo(contest, `${START} ${columns}`));
  return { ...log.qsos[0]!, problems };
};

test('a log gives its entrant, QSOs and claim', () => {
  const file = read(CLEAN);
  expect(file).toMatchObject({ format: 'cabrillo', claimed: 20, problems: [] });
  expect(file.log.station).toEqual({
    call: 'W9XYZ',
    sent: 'IL',
    header: {
      LOCATION: 'IL',
      'CATEGORY-OPERATOR': 'SINGLE-OP',
      'CATEGORY-ASSISTED': 'NON-ASSISTED',
      'CATEGORY-POWER': 'LOW',
      NAME: 'René Müller',
      SOAPBOX: 'Fine conditions.\nSee you next year.',
    },
  });
  expect(withoutIds(file.log.qsos)[1]).toEqual({
    time: '2024-01-06T18:02:00.000Z',
    call: 'DL1ABC',
    hz: 14_086_000,
    band: '20m',
    mode: 'RTTY',
    sent: { rst: '599', qth: 'IL' },
    received: { rst: '579', serial: '007' },
  });
  expect(file.log.qsos.filter((qso) => qso.unclaimed).map((qso) => qso.call)).toEqual(['N0ABC']);
  expect(totalsOf(file)).toMatchObject({ qsos: 6, dupes: 1, points: 5, mults: 4, score: 20 });
});

test.each([
  ['in lower case', CLEAN.toLowerCase()],
  ['with tabs', CLEAN.replaceAll(/ +/g, '\t')],
  ['with no-break spaces', CLEAN.replaceAll(' ', '\u00a0')],
  ['with blank lines and indents', CLEAN.replaceAll('\n', ' \n\n  ')],
  ['inside a mail', `From: me\nContest: fun\nQSO: 6 in all\n\nHi,\n\n${CLEAN}\n73, Ann\nName: no`],
  ['quoted in a reply', CLEAN.replaceAll(/^/gm, '> ')],
  ['as UTF-16 with CRLF', Buffer.from(`\ufeff${CLEAN.replaceAll('\n', '\r\n')}`, 'utf16le')],
  ['as Windows-1252 with CR', Buffer.from(CLEAN.replaceAll('\n', '\r'), 'latin1')],
  ['with colons in its times', CLEAN.replaceAll(/ (\d\d)(\d\d) W9/g, ' $1:$2 W9')],
  ['with no CALLSIGN', CLEAN.replace('CALLSIGN: W9XYZ', 'CALLSIGN:')],
  ['with no first line', CLEAN.replace('START-OF-LOG: 3.0\n', '')],
  ['under another name of the contest', CLEAN.replace('ARRL-RTTY', 'RTTY Roundup')],
])('a log %s reads like the clean one', (_, content) => {
  const { log, problems, claimed } = read(content);
  expect([problems, claimed, log.contestId, log.station.call]).toEqual([
    [],
    20,
    'ARRL-RTTY',
    'W9XYZ',
  ]);
  expect(withoutIds(log.qsos)).toEqual(withoutIds(read(CLEAN).log.qsos));
});

test('a bad line is named and costs only itself', () => {
  const { log, problems } = read(
    cabrillo(
      'ARRL-RTTY',
      'QSO: 14O85 RY 2024-01-06 1801 W9XYZ 599 IL K1AA 599 MA',
      'QSO: 14085 RY 2024-02-30 1801 W9XYZ 599 IL K1BB 599 MA',
      'QSO: 14085 RY 01/06/2024 1801 W9XYZ 599 IL K1CC 599 MA',
      'QSO: 14085 RY 2024-01-06 1861 W9XYZ 599 IL K1DD 599 MA',
      'QSO: 14085 2024-01-06 1801 W9XYZ 599 IL K1EE 599 MA',
      'QSO: 14085 RY',
      `${START} 599 IL`,
      'K1FF 599 MA',
      `${START} 599 IL K1GG 599`,
      `${START} 599 IL K1HH 599 MA`,
    ),
  );
  expect(problems).toEqual([
    'my.log, line 4: "14O85" is not a frequency in kHz or a band, so the line was skipped.',
    'my.log, line 5: "2024-02-30" is not a date of the form yyyy-mm-dd, so the line was skipped.',
    'my.log, line 6: "01/06/2024" is not a date of the form yyyy-mm-dd, so the line was skipped.',
    'my.log, line 7: "1861" is not a time of the form hhmm, so the line was skipped.',
    'my.log, line 8: "2024-01-06" is not a mode, so the line was skipped.',
    'my.log, line 9: the date and time are missing, so the line was skipped.',
    'my.log, line 10: the call worked is missing, so the line was skipped.',
    'my.log, line 11: "K1FF 599 MA" has no tag, so it was skipped.',
    'my.log, line 12: the received exchange "599" lacks a column; the QSO was kept.',
  ]);
  expect(log.qsos.map((qso) => qso.call)).toEqual(['K1GG', 'K1HH']);
});

test('a file that was cut short, or holds a second log, says so', () => {
  expect(read(CLEAN.replace('END-OF-LOG:', '')).problems).toEqual([
    expect.stringContaining('cut short'),
  ]);
  const twice = read(CLEAN + CLEAN);
  expect(twice.problems).toEqual(['my.log, line 20: a second log starts here, and was not read.']);
  expect(twice.log.qsos).toHaveLength(7);
});

test("version 2's category and section become version 3's tags", () => {
  const { log } = read(
    cabrillo('ARRL-RTTY', 'CATEGORY: multi-two all low rtty', 'ARRL-SECTION: il'),
  );
  expect(log.station.header).toEqual({
    LOCATION: 'IL',
    'CATEGORY-OPERATOR': 'MULTI-OP',
    'CATEGORY-TRANSMITTER': 'TWO',
    'CATEGORY-BAND': 'ALL',
    'CATEGORY-POWER': 'LOW',
    'CATEGORY-MODE': 'RTTY',
  });
});

test.each([
  ['50', '6m', 50e6],
  ['432', '70cm', 420e6],
  ['1.2G', '23cm', 1240e6],
  ['144200', '2m', 144.2e6],
  ['14085.5', '20m', 14_085_500],
  ['14.085', '20m', 14_085_000],
  ['40M', '40m', 7e6],
  ['3450', '', 3_450_000],
])('the frequency %s is on band "%s"', (word, band, hz) => {
  const { log } = read(
    cabrillo('ARRL-VHF-JAN', `QSO: ${word} PH 2024-01-20 1901 W9XYZ EN61 K9ABC EN52`),
  );
  expect(log.qsos).toMatchObject([{ band, hz, mode: 'SSB' }]);
});

test.each([
  [
    'grids that look like calls',
    'ARRL-VHF-JAN',
    'EN61AB K9ABC EN52XX',
    'K9ABC',
    { grid: 'EN52XX' },
  ],
  ['a busted call', 'CQ-WW-CW', '599 04 K1 599 05', 'K1', { zone: '05' }],
  ['a one-digit zone', 'CQ-WW-CW', '599 04 KL7AA 599 1', 'KL7AA', { zone: '01' }],
  ['a one-digit serial', 'CQ-WPX-RTTY', '599 1 K1ABC 599 1', 'K1ABC', { serial: '1' }],
  ['no location for DX', 'NAQP-RTTY', 'ANN IL DL1ABC HANS', 'DL1ABC', { name: 'HANS' }],
  ['no reports', 'ARRL-RTTY', 'IL K1ABC MA', 'K1ABC', { qth: 'MA' }],
  ['reports that the contest lacks', 'BARTG-SPRINT', '599 4 K1ABC 599 1', 'K1ABC', { serial: '1' }],
])('a line with %s is split in the right place', (_, contest, columns, call, received) => {
  const qso = onlyQso(contest, columns);
  expect(qso).toMatchObject({ call, received, problems: [] });
  expect(qso.transmitter).toBeUndefined();
});

test('the transmitter column is not taken for an optional part of the exchange', () => {
  const lines = ['K1ABC JOE MA 0', 'DL1ABC HANS 1', 'N0ABC SUE MN 1'].map(
    (end) => `${START} ANN IL ${end}`,
  );
  const { qsos } = read(cabrillo('NAQP-RTTY', ...lines)).log;
  expect(qsos.map((qso) => [qso.transmitter, ...Object.values(qso.received)])).toEqual([
    [0, 'JOE', 'MA'],
    [1, 'HANS'],
    [1, 'SUE', 'MN'],
  ]);
});

test('a column too many is kept and reported', () => {
  expect(onlyQso('ARRL-RTTY', '599 IL K1ABC 599 MA NH')).toMatchObject({
    problems: [expect.stringContaining('"599 MA NH" has a column too many')],
    received: { qth: 'MA NH' },
  });
});

test('the flags supply what the file lacks', () => {
  const text = `${START} 599 K1ABC 599 MA\n`;
  const { log, problems } = read(text, {
    contest: library.contest('ARRL-RTTY'),
    sent: 'il',
    bonus: 5,
  });
  expect(problems).toEqual([]);
  expect(log).toMatchObject({
    station: { bonus: 5 },
    qsos: [{ call: 'K1ABC', sent: { qth: 'IL' } }],
  });
});

test('what the entrant sends is taken from the log, without its changing parts', () => {
  const line = `${START} 001 A 67 IL K1ABC 022 B 05 EMA`;
  expect(read(cabrillo('ARRL-SS-CW', line)).log.station.sent).toBe('A 67 IL');
});

test('one name for all editions of a contest is settled by the mode', () => {
  expect(read(cabrillo('CQ-WPX', `${START} 599 1 K1ABC 599 2`)).log.contestId).toBe('CQ-WPX-RTTY');
});

test('DG becomes a true mode only where the contest leaves no doubt', () => {
  const line = 'QSO: 14080 DG 2024-01-06 1801 W9XYZ';
  expect(read(cabrillo('EA-PSK', `${line} 599 1 K1ABC 599 2`)).log.qsos[0]?.mode).toBe('PSK63');
  expect(read(cabrillo('WW-DIGI', `${line} EN61 K1ABC FN42`)).log.qsos[0]?.mode).toBe('DATA');
});

test('QTCs are told apart by who sent them', () => {
  const { log, problems } = read(
    cabrillo(
      'WAE RTTY',
      'QTC: 14085 RY 2024-11-09 1801 DL1ABC 1/2 W9XYZ 1750 G4ABC 012',
      'X-QTC: 14085 RY 2024-11-09 1802 W9XYZ 7 / 10 JA1ABC 0101 VK2ABC 345',
      'QTC: 14085 RY 2024-11-09 1803 DL1ABC 1/2 K1ABC 1750 G4ABC 012',
      'QTC: 14085 RY 2024-11-09 1803 DL1ABC 1/2 W9XYZ 1750 G4ABC',
    ),
  );
  expect(log.qtcs).toMatchObject([
    { direction: 'sent', call: 'DL1ABC', report: { hhmm: '1750', call: 'G4ABC', serial: '012' } },
    { direction: 'received', call: 'JA1ABC', series: '7/10', unclaimed: true },
  ]);
  expect(problems).toEqual([
    expect.stringContaining('line 6: neither end'),
    expect.stringContaining('line 7: the QTC lacks'),
  ]);
});

test("an unknown contest's QSOs are kept as a general log", () => {
  const file = read(cabrillo('MOON-PARTY', `${START} 599 1 TYCHO K1ABC 579 22 PLATO 1`));
  expect(file).toMatchObject({ unknownContest: 'MOON-PARTY', log: { contestId: 'GENERAL' } });
  expect(file.log.qsos).toMatchObject([
    { call: 'K1ABC', received: { rst: '579', exchange: '22 PLATO' }, transmitter: 1 },
  ]);
});

test('a log ten times the biggest station’s is read whole', () => {
  const line =
    'QSO:   14085 RY 2024-01-06 1801 W9XYZ         599 IL     K1ABC         599 MA     0';
  const { log, problems } = read(cabrillo('ARRL-RTTY', Array(130_000).fill(line).join('\n')));
  expect([log.qsos.length, problems]).toEqual([130_000, []]);
});
