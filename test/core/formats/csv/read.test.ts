import { expect, test } from 'vitest';
import { library, logOf, read, sample, withoutIds, written } from '../../../support/log-files.ts';

const inContest = (id: string, ...rows: string[]) =>
  read(rows.join('\r\n'), { contest: library.contest(id), call: 'W9XYZ' });
const timesOf = (...rows: string[]) =>
  read(['Date;Time;Call', ...rows.map((row) => `${row};K1ABC`)].join('\n')).log.qsos.map(
    ({ time }) => time.slice(0, 19).replace('T', ' '),
  );

test('a paper log that names no contest and no own call is a general log', () => {
  const file = read(
    'date,time,call,freq,mode,sent,received\n2024-01-06,19.03,W9XYZ,14085,RTTY,599 MA,599 IL\n',
  );
  expect(file).toMatchObject({ format: 'csv', problems: [] });
  expect(written('csv', file).text).toContain('19:03:00,W9XYZ,20m,14085,RTTY,599,MA,599,IL');
});

test.each([
  ['Date,Time,Call,Freq,Mode,Sent,Rcvd', '2024-01-06,1903,K1ABC,14085.5,RY,599 IL,579 MA'],
  [
    'sep=;\nMy log;;\n\nDatum;Zeit (UTC);Rufzeichen;QRG [MHz];Mode;RST S;Exch S;RST R;Exch R',
    '06.01.2024;19:03;k1abc;14,0855;rtty;599;IL;579;MA',
  ],
  [
    'Nr\tCallsign\tDate/Time\tkHz\tRST sent\tQTH sent\tRST rcvd\tState',
    '1\tK1ABC\t1/6/24 7:03 PM\t14,085.50\t599\tIL\t579\tMA',
  ],
  [
    'CALL,QSO_DATE,TIME_ON,FREQ,BAND,MODE,RST_SENT,MY_STATE,RST_RCVD,SRX_STRING',
    'K1ABC,20240106,190300,14.0855,20M,RTTY,599,IL,579,MA',
  ],
  [
    '"UTC","Worked","Frequency\n(kHz)","Exchange sent","Exchange received"',
    '"2024-01-06T19:03:00Z","K1ABC","14 085,5","599 IL","579 MA"',
  ],
])('the headings %j find their columns', (headings, row) => {
  const { log, problems } = inContest('ARRL-RTTY', headings, row, '', '');
  expect(problems).toEqual([]);
  expect(log.qsos).toMatchObject([
    {
      time: '2024-01-06T19:03:00.000Z',
      call: 'K1ABC',
      hz: 14_085_500,
      mode: 'RTTY',
      sent: { rst: '599', qth: 'IL' },
      received: { rst: '579', qth: 'MA' },
    },
  ]);
});

test("columns are found by the contest's own captions, and lost zeros come back", () => {
  const { log } = inContest(
    'ARRL-SS-CW',
    '#,Date,Time,Band,Call,Sent Nr,Nr,Prec,Ck,Sect,Antenna',
    '1,2 Nov 2024,2101,20,KØABC,1,23,B,5,MN,Yagi',
  );
  expect(log.qsos[0]).toMatchObject({
    call: 'K0ABC',
    sent: { serial: '1' },
    received: { serial: '23', precedence: 'B', check: '05', section: 'MN' },
    adif: { APP_STUNTBOX_COLUMN_ANTENNA: 'Yagi' },
  });
});

test.each([
  '31.1.24',
  '31/01/2024',
  '1/31/2024',
  '31-Jan-24',
  'Jan 31, 2024',
  'Wednesday, 31st January 2024',
  '31. Januar 2024',
  '2024/1/31',
  '2024年1月31日',
  '2024-01-31 00:00:00',
  '45322',
])('the date %s is 31 January', (date) => {
  expect(timesOf(`${date};1903`)).toEqual(['2024-01-31 19:03:00']);
});

test.each([
  ['3 45 903 1903', '00:03:00 00:45:00 09:03:00 19:03:00'],
  ['300 4500 90300 190310', '00:03:00 00:45:00 09:03:00 19:03:10'],
  ['0,05 9,03 19 19,3', '00:05:00 09:03:00 19:00:00 19:30:00'],
  ['0.5 0.79375', '12:00:00 19:03:00'],
  ['12:03AM 9h03 1903Z 21:04+02:00', '00:03:00 09:03:00 19:03:00 19:04:00'],
])('a column of the times %s is %s', (cells, times) => {
  const found = timesOf(...cells.split(' ').map((time) => `2024-01-06;${time}`));
  expect(found.map((time) => time.slice(11)).join(' ')).toBe(times);
});

test('a date that is written once holds for the rows below, until midnight', () => {
  expect(timesOf('2024-01-06;2358', ';2359', ';1', ';2')).toEqual([
    '2024-01-06 23:58:00',
    '2024-01-06 23:59:00',
    '2024-01-07 00:01:00',
    '2024-01-07 00:02:00',
  ]);
});

test('another row settles which number is the month', () => {
  expect(timesOf('01/02/2024;1903', '13/02/2024;1903')[0]).toBe('2024-02-01 19:03:00');
  expect(timesOf('01/02/2024;1903', '01/13/2024;1903')[0]).toBe('2024-01-02 19:03:00');
});

test.each(['06/01/2024', '01/06/2024'])("the contest's dates settle %s", (date) => {
  const { log } = inContest('ARRL-RTTY', 'Date,Time,Call', `${date},1903,K1ABC`);
  expect(log.qsos[0]?.time).toBe('2024-01-06T19:03:00.000Z');
});

test('a date that nothing settles is refused, with its line and the fix', () => {
  expect(() => timesOf('01/01/2024;1903', '01/02/2024;1903')).toThrow(
    'my.log, line 3: the date "01/02/2024" could be 2024-02-01 or 2024-01-02; write the dates in that form',
  );
});

test.each([
  ['Freq', '3525', 3_525_000],
  ['Freq', '10120', 10_120_000],
  ['Freq', '14.085.500', 14_085_500],
  ['Freq', '14085000', 14_085_000],
  ['Freq', '144,3 MHz', 144_300_000],
  ['Freq', '14.351', 14_351_000],
  ['Freq', '40m', 7_000_000],
  ['kHz', '14,085', 14_085_000],
  ['MHz', '10368.1', 10_368_100_000],
  ['Band', '10', 28_000_000],
  ['Band', '10 MHz', 10_100_000],
  ['Band', '18', 18_068_000],
  ['Band', '3,5', 3_500_000],
  ['Band', '20 meters', 14_000_000],
  ['Band', '432', 420_000_000],
  ['Band', '14085', 14_085_000],
])('under %s, %s is %i Hz', (heading, cell, hz) => {
  const { log, problems } = read(
    `Date;Time;Call;Mode;${heading}\n2024-01-06;1903;K1ABC;CW;${cell}`,
  );
  expect([log.qsos[0]?.hz, problems]).toEqual([hz, []]);
});

test('a bad row is named by its line and costs only itself, and no word is dropped', () => {
  const { log, problems } = inContest(
    'ARRL-RTTY',
    'Date,Time,Call,Band,Exch,Note',
    '2024-01-06,1901,K1ABC,20m,MA,"two\r\nlines"',
    '2024-01-06,2577,K1ABD,20m,MA',
    'Date,Time,Call,Band,Exch,Note',
    '2024-01-06,1903,K1ABE,20m,599 MA QRP',
    'Total,,3',
  );
  expect(log.qsos.map(({ note }) => note)).toEqual(['two\nlines', 'Also copied: QRP']);
  expect(problems).toEqual([
    expect.stringMatching(/line 4: .* the time "2577"/),
    expect.stringMatching(/line 6: .* "QRP" in the received exchange/),
    expect.stringMatching(/line 7: the call is missing/),
  ]);
});

test('a table with times but no dates says what to add', () => {
  expect(() => read('Time,Call\n1903,K1ABC\n')).toThrow('line 1: the QSOs have no dates; add');
});

test.each([
  ['a Cabrillo log', () => read(sample('roundup.log'))],
  ['an ADIF log', () => read(sample('roundup.adi'))],
  [
    'a log with every detail',
    () =>
      logOf('ARRL-RTTY', { sent: 'IL' }, [
        { note: '=1+1;@home <EOR>, "hi"', operator: 'K9AA', transmitter: 1, rxHz: 14_087_500 },
        { entity: 'KH6', received: { rst: '599', qth: 'PS' }, adif: { STATE: 'PA' } },
        { myCall: 'W9XYZ/P', hz: 14_400_000, band: '', mode: 'FT4', unclaimed: true },
      ]),
  ],
  [
    'an unknown contest',
    () =>
      logOf('GENERAL', { header: { CONTEST: 'CLUB' } }, [
        { received: { exchange: '59 BOB IL' } },
        { received: { rst: '599', exchange: 'ANN' } },
      ]),
  ],
])('our own CSV of %s comes back whole', (_, open) => {
  const original = open();
  const { log } = read(written('csv', original).text);
  expect(withoutIds(log.qsos)).toEqual(withoutIds(original.log.qsos));
  expect([log.contestId, log.station.call]).toEqual([original.log.contestId, 'W9XYZ']);
});

test("a spreadsheet's number formats and a row of totals change nothing", () => {
  const { log } = read(
    'Date,Time,Call,kHz,Mode,RST rcvd,Nr rcvd,Contest\n' +
      '2024-05-25,1903.0,Ｋ１ＡＢＣ,1.4035E+04,CW.,599.0,12.00,CQ-WPX-CW\nTotal,,1\n',
  );
  expect(log).toMatchObject({
    contestId: 'CQ-WPX-CW',
    qsos: [{ call: 'K1ABC', hz: 14_035_000, mode: 'CW', received: { rst: '599', serial: '12' } }],
  });
});
