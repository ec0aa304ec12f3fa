import { expect, test } from 'vitest';
import { library, read, sample, totalsOf } from '../../../support/log-files.ts';

const WHEN = '<QSO_DATE:8>20240106<TIME_ON:4>1801';
const fieldsOf = (values) =>
  Object.entries<string>(values)
    .map(([name, value]) => `<${name}:${value.length}>${value}`)
    .join(' ');
const record = (values) =>
  `${fieldsOf({ CALL: 'K1ABC', QSO_DATE: '20240106', TIME_ON: '1801', BAND: '20m', MODE: 'RTTY', ...values })} <EOR>\n`;

test("another program's export scores as its Cabrillo file does", () => {
  const file = read(sample('roundup.adi'));
  const twin = read(sample('roundup.log'));
  const exchanges = ({ log }) =>
    log.qsos.map(({ sent, received, unclaimed }) => [sent, received, unclaimed]);
  expect(file).toMatchObject({
    format: 'adif',
    problems: [],
    log: { station: { call: 'W9XYZ', sent: 'IL' } },
  });
  expect(exchanges(file)).toEqual(exchanges(twin));
  expect(totalsOf(file)).toEqual(totalsOf(twin));
  expect(file.log.qsos[1]).toMatchObject({ time: '2024-01-06T18:02:45.000Z', hz: 14_086_040 });
  expect(file.log.qsos[1]?.adif).toEqual({ NAME: 'Jürgen', QTH: 'München', NOTES: 'Two\nlines' });
});

test.each([
  ['bytes', Buffer.from('<NAME:5>René<BAND:3>20m'), 'René'],
  ['characters', Buffer.from('<NAME:4>René<BAND:3>20m'), 'René'],
  ['bytes, before a space', Buffer.from('<NAME:6>東京 <BAND:3>20m'), '東京'],
  ['characters, before a space', Buffer.from('<NAME:2>東京 <BAND:3>20m'), '東京'],
  ['whole emoji', Buffer.from('<NAME:2>😀😀<BAND:3>20m'), '😀😀'],
  ['Windows-1252', Buffer.from('<NAME:4>René<BAND:3>20m', 'latin1'), 'René'],
  ['line ends that grew since', Buffer.from('<NAME:3>A\r\nB<BAND:3>20m'), 'A\nB'],
  ['line ends that shrank since', Buffer.from('<NAME:4>A\nB<BAND:3>20m'), 'A\nB'],
  [
    'a value with tags in it',
    Buffer.from('<name:14:S>a<eor><CALL:1><band:3>20M'),
    'a<eor><CALL:1>',
  ],
  ['a value before a remark', Buffer.from('<NAME:3>Ann // hi\n and more <BAND:3>20m'), 'Ann'],
])('a length that counts %s gives the whole value', (_, middle, NAME) => {
  const bytes = Buffer.concat([
    Buffer.from(`<CALL:5>K1ABC${WHEN}`),
    middle,
    Buffer.from('<MODE:2>CW<EOR>'),
  ]);
  expect(read(bytes)).toMatchObject({
    problems: [],
    log: { qsos: [{ band: '20m', adif: { NAME } }] },
  });
});

test.each([
  [{ MODE: 'FT4' }, 'FT4'],
  [{ MODE: 'MFSK', SUBMODE: 'FT4' }, 'FT4'],
  [{ MODE: 'psk', SUBMODE: 'bpsk63' }, 'PSK63'],
  [{ MODE: 'PSK31' }, 'PSK31'],
  [{ MODE: 'USB' }, 'SSB'],
  [{ MODE: 'SSB', SUBMODE: 'LSB' }, 'SSB'],
  [{ MODE: 'CW', SUBMODE: 'FT4' }, 'CW'],
  [{ MODE: 'OLIVIA', SUBMODE: 'OLIVIA 8/250' }, 'OLIVIA'],
])('%j is %s', (values, mode) => {
  expect(read(record(values)).log.qsos[0]?.mode).toBe(mode);
});

test.each([
  [{ FREQ: '14,085' }, 14_085_000],
  [{ FREQ: '14085' }, 14_085_000],
  [{ FREQ: '14.085', BAND: '' }, 14_085_000],
  [{ FREQ: '0' }, 14_000_000],
])('%j is on 20 m', (values, hz) => {
  expect(read(record(values))).toMatchObject({
    problems: [],
    log: { qsos: [{ band: '20m', hz }] },
  });
});

test.each([
  ['CQ-WW-RTTY', { CQZ: '5', STATE: 'ma' }, ['05', 'MA']],
  ['CQ-WW-RTTY', { CQZ: '5', SRX_STRING: 'MA 03' }, ['03', 'MA']],
  ['CQ-WW-RTTY', { CALL: 'DL1ABC', CQZ: '14', STATE: 'NY' }, ['14']],
  ['CQ-WPX-RTTY', { SRX: '000' }, []],
  ['CQ-WPX-RTTY', { SRX: '-13' }, []],
  ['CQ-WPX-RTTY', { SRX_STRING: '599' }, ['599']],
  ['ARRL-RTTY', { CALL: 'I2ABC', STATE: 'MI', SRX: '12' }, ['012']],
  ['NAQP-RTTY', { NAME: 'Joe Smith', APP_N1MM_EXCHANGE1: 'MA' }, ['JOE', 'MA']],
  [
    'ARRL-SS-CW',
    { SRX: '9', PRECEDENCE: 'A', CHECK: '05', ARRL_SECT: 'EMA' },
    ['009', 'A', '05', 'EMA'],
  ],
  ['ARRL-FD', { CLASS: '2A', ARRL_SECT: 'EMA' }, ['2A', 'EMA']],
  ['WW-DIGI', { GRIDSQUARE: 'FN42ab' }, ['FN42']],
  ['WW-DIGI', { GRIDSQUARE: 'RR73' }, []],
])('in %s, %j is the exchange %j', (CONTEST_ID, values, expected) => {
  const { log } = read(record({ CONTEST_ID, ...values }));
  expect(log.contestId).toBe(CONTEST_ID);
  expect(Object.values(log.qsos[0]!.received)).toEqual(expected);
});

test('a bad record is named by its line and costs only itself', () => {
  const { log, problems } = read(
    [
      'Header<EOH>\n',
      record({ CALL: '' }),
      record({ CALL: 'K1AA', QSO_DATE: '20241301' }),
      record({ CALL: 'K1BB', FREQ: '7.045' }),
      record({ CALL: 'K1CC' }).replace('<CALL:4>', '<CALL:9>'),
      record({ CALL: 'K1DD' }).replace('<EOR>', ''),
      record({ CALL: 'K1EE' }).replace('<EOR>', ''),
    ].join(''),
  );
  expect(log.qsos.map((qso) => qso.call)).toEqual(['K1BB', 'K1CC', 'K1DD', 'K1EE']);
  expect(problems).toEqual([
    'my.log, line 2: a record has no CALL, so it was skipped.',
    'my.log, line 3: the QSO with "K1AA" has the date "20241301", which is not yyyymmdd, so it was skipped.',
    'my.log, line 4: the QSO with "K1BB" has the frequency "7.045", which is not in 20m; the band was kept.',
    'my.log, line 5: the length of CALL is wrong, so it was read up to the next field.',
    expect.stringContaining('line 7: an <EOR> is missing'),
    expect.stringContaining('line 7: the last QSO has no <EOR>'),
  ]);
});

test('two files joined end to end give the QSOs of both', () => {
  expect(read(sample('roundup.adi').repeat(2)).log.qsos).toHaveLength(14);
});

test("a logbook stays a general log, unless only its contest's QSOs are wanted", () => {
  const text = record({}) + record({}) + record({ CONTEST_ID: 'ARRL-RTTY', STATE: 'MA' });
  expect(read(text).log).toMatchObject({
    contestId: 'GENERAL',
    qsos: [{}, {}, { adif: { CONTEST_ID: 'ARRL-RTTY' } }],
  });
  expect(read(text, { contest: library.contest('ARRL-RTTY') }).log.qsos).toHaveLength(3);
  expect(read(text, { contestOnly: true })).toMatchObject({
    log: { contestId: 'ARRL-RTTY', qsos: [{ received: { qth: 'MA' } }] },
    problems: ['my.log: only the 1 of its 3 QSOs that name ARRL-RTTY were read.'],
  });
});
