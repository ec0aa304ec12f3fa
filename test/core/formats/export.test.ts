import { expect, test } from 'vitest';
import { logOf, read, sample, written } from '../../support/log-files.ts';

test('CSV has a row for each QSO, with what it scored', () => {
  const rows = written('csv', read(sample('roundup.log'))).text.split('\r\n');
  expect(rows.slice(0, 5)).toEqual([
    'date,time,call,band,khz,mode,sent_rst,sent_qth,received_rst,received_qth,received_serial,' +
      'points,new_mults,status,my_call,operator,transmitter,note,contest',
    '2024-01-06,18:01:00,K1ABC,20m,14085,RTTY,599,IL,599,MA,,1,MA,,W9XYZ,,,,ARRL-RTTY',
    '2024-01-06,18:02:00,DL1ABC,20m,14086,RTTY,599,IL,579,,007,1,DL,,W9XYZ,,,,ARRL-RTTY',
    '2024-01-06,18:05:00,K1ABC,20m,14086,RTTY,599,IL,599,MA,,0,,dupe,W9XYZ,,,,ARRL-RTTY',
    '2024-01-06,23:10:00,N0ABC,40m,7045,RTTY,599,IL,599,MN,,0,,X-QSO,W9XYZ,,,,ARRL-RTTY',
  ]);
});

test.each([
  ['=1+1', "'=1+1"],
  [' @SUM(A1)', "' @SUM(A1)"],
  ['-2+3', "'-2+3"],
  ['a;=1', `"a;'=1"`],
  ['-11', '-11'],
  ['said "hi",\nleft', '"said ""hi"",\nleft"'],
])('the note %j is the cell %j', (note, cell) => {
  const { text } = written('csv', logOf('ARRL-RTTY', {}, [{ note }]));
  expect(text.split('W9XYZ,,,')[1]).toBe(`${cell},ARRL-RTTY\r\n`);
});

test('CSV with accents starts with the mark that Excel needs', () => {
  expect(written('csv', read(sample('roundup.adi'))).text).toMatch(/^\ufeffdate,.*Jürgen/s);
});

test('JSON is the QSOs, oldest first', () => {
  const file = logOf('ARRL-RTTY', {}, [{ time: '2024-01-07T00:00:00.000Z' }, {}]);
  expect(JSON.parse(written('json', file).text)).toEqual(file.log.qsos.toReversed());
});

test('the summary sheet adds up by band and mode, and shows header text as text', () => {
  const { text } = written('summary', read(sample('roundup.log').replace('Fine', '<script>Fine')));
  const rows = [...text.matchAll(/<tr>(.*?)<\/tr>/g)].map(([, row]) =>
    row!.replaceAll(/<.*?>/g, ' ').trim().split(/ +/).join(' '),
  );
  expect(rows.slice(1, 5)).toEqual([
    '80m RTTY 1 0 1 0',
    '40m RTTY 2 0 2 2',
    '20m RTTY 3 1 2 2',
    'Total 6 1 5 4',
  ]);
  expect(text).toContain('Claimed score: 20');
  expect(text).toContain('René Müller');
  expect(text).not.toMatch(/<script|src=|href=/);
});
