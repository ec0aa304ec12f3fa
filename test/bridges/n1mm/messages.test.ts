import fc from 'fast-check';
import { expect, test } from 'vitest';
import { contactMessages } from '../../../src/bridges/n1mm/contact.ts';
import { radioInfo } from '../../../src/bridges/n1mm/radio-info.ts';
import { scoreDocument } from '../../../src/bridges/n1mm/score.ts';
import { bandOf } from '../../../src/core/log/band.ts';
import type { Qso, Station } from '../../../src/core/log/qso.ts';
import { ScoredLog } from '../../../src/core/log/scored-log.ts';
import { logOf, rulesFor } from '../../support/log-files.ts';
import { readXml } from '../../support/outward.ts';

const NOW_MS = Date.UTC(2024, 0, 6, 18, 30);

/** Each QSO is a line of `kHz call exchange`, and whatever else it has. */
function scored(contest: string, station: Partial<Station>, lines: [string, Partial<Qso>?][]) {
  const reader = rulesFor(contest, station);
  const qsos = lines.map(([line, more]) => {
    const [khz, call = '', ...words] = line.split(' ');
    const [hz, mode] = [Math.round(Number(khz) * 1000), more?.mode ?? reader.contest.modes[0]!];
    const received = reader.readExchange(words.join(' '), { call, mode }).exchange;
    return { call, hz, band: bandOf(hz), mode, received, ...more };
  });
  const { log, rules } = logOf(contest, station, qsos);
  return new ScoredLog(log, { contest: rules.contest, countries: rules.countries, nowMs: NOW_MS });
}

const tell = (log: ScoredLog, was: Qso | undefined, now: Qso | undefined) =>
  contactMessages({
    computer: 'SHACK',
    logName: 'mine',
    log,
    was,
    now: now && { ...now, running: true },
  });
const newest = (log: ScoredLog) => readXml(tell(log, undefined, log.qsos.at(-1))[0]!);
const roundup = (more?: Partial<Qso>) =>
  scored('ARRL-RTTY', { sent: 'IL' }, [['14085.126 K1ABC 599 MA', more]]);
const scoreOf = (log: ScoredLog) =>
  readXml(scoreDocument(log, { version: '1.2.3', nowMs: NOW_MS }));
const namesIn = (message: object) => Object.keys(message).slice(1).join(' ');

test("a new QSO has N1MM's fields, in its order and units", () => {
  const message = newest(roundup({ id: 'f9ffac4f-cd3e-479c-a86e-137df1338531' }));
  expect(namesIn(message)).toBe(
    'app contestname contestnr timestamp mycall band rxfreq txfreq operator mode call ' +
      'countryprefix wpxprefix stationprefix continent snt sntnr rcv rcvnr gridsquare exchange1 ' +
      'section comment qth name power misctext zone prec ck ismultiplier1 ismultiplier2 ' +
      'ismultiplier3 points radionr run1run2 RoverLocation RadioInterfaced NetworkedCompNr ' +
      'IsOriginal NetBiosName IsRunQSO StationName ID IsClaimedQso oldtimestamp oldcall SentExchange',
  );
  expect(message).toMatchObject({
    root: 'contactinfo',
    contestname: 'ARRL-RTTY',
    timestamp: '2024-01-06 18:01:00',
    mycall: 'W9XYZ',
    band: '14',
    rxfreq: '1408513',
    txfreq: '1408513',
    mode: 'RTTY',
    call: 'K1ABC',
    countryprefix: 'K',
    wpxprefix: 'K1',
    continent: 'NA',
    snt: '599',
    sntnr: '0',
    rcv: '599',
    rcvnr: '0',
    exchange1: 'MA',
    ismultiplier1: '1',
    ismultiplier2: '0',
    points: '1',
    IsOriginal: 'True',
    IsRunQSO: '1',
    ID: 'f9ffac4fcd3e479ca86e137df1338531',
    IsClaimedQso: '1',
    SentExchange: 'IL',
  });
});

test.each([
  ['ARRL-RTTY', 'IL', 'DL1ABC 599 007', { rcvnr: '7', exchange1: '', ismultiplier2: '1' }],
  ['CQ-WW-RTTY', '4 IL', 'K1ABC 599 05 MA', { zone: '5', exchange1: 'MA', ismultiplier3: '1' }],
  [
    'ARRL-SS-CW',
    'A 72 IL',
    'K1ABC 123 B 68 EMA',
    { sntnr: '1', rcvnr: '123', prec: 'B', ck: '68', section: 'EMA' },
  ],
  ['ARRL-FD', '1D IL', 'K1ABC 2A CT', { exchange1: '2A', section: 'CT' }],
  ['NAQP-RTTY', 'AL IL', 'K1ABC BOB MA', { name: 'BOB', exchange1: 'MA' }],
  ['WW-DIGI', 'EN52', 'K1ABC FN42', { gridsquare: 'FN42', SentExchange: 'EN52' }],
])('the exchange of %s goes where a logbook looks for it', (contest, sent, line, fields) => {
  expect(newest(scored(contest, { sent }, [[`14085 ${line}`]]))).toMatchObject(fields);
});

test.each([
  [1840, '1.8', 'LSB'],
  [3790, '3.5', 'LSB'],
  [5357, '5', 'USB'],
  [7200, '7', 'LSB'],
  [24_950, '24', 'USB'],
  [432_100, '420', 'USB'],
])('SSB on %i kHz is band %s, %s', (khz, band, mode) => {
  const log = scored('GENERAL', {}, [[`${khz} K1ABC 59`, { mode: 'SSB' }]]);
  expect(newest(log)).toMatchObject({ contestname: 'DX', band, mode });
});

test('an imported QSO brings its grid, name and reports, and an X-QSO says that it is one', () => {
  const adif = { GRIDSQUARE: 'FN42ab', NAME: 'Zoë', RST_RCVD: '579', CQZ: 'five' };
  expect(newest(roundup({ adif, unclaimed: true }))).toMatchObject({
    gridsquare: 'FN42ab',
    name: 'Zoë',
    rcv: '599',
    zone: '0',
    points: '0',
    IsClaimedQso: '0',
    ID: expect.stringMatching(/^[\da-f]{32}$/),
  });
});

test('a corrected exchange is a replace, and a corrected call also takes the busted one back', () => {
  const log = roundup();
  const now = log.qsos[0]!;
  const { ID } = newest(log);
  expect(tell(log, { ...now, received: { qth: 'ME' } }, now).map(readXml)).toMatchObject([
    { root: 'contactreplace', ID, exchange1: 'MA' },
  ]);
  const renamed = tell(log, { ...now, call: 'K1ABD' }, now).map(readXml);
  expect(renamed).toMatchObject([
    { root: 'contactdelete', ID, call: 'K1ABD' },
    { root: 'contactreplace', ID, call: 'K1ABC', oldcall: 'K1ABD' },
  ]);
  expect(namesIn(renamed[0])).toBe('app timestamp mycall band call contestnr StationName ID');
});

test('whatever is typed in a note or the header stays text', () => {
  const note = '</comment><call>X</call> & "a" \'b\' ]]> &amp; ü';
  expect(newest(roundup({ note }))).toMatchObject({ comment: note, call: 'K1ABC' });
  expect(newest(roundup({ note: 'a\0b\x1b\r\nc\uffffd\ud800e' })).comment).toBe('a b c d e');
  const log = scored('ARRL-RTTY', { header: { CLUB: note, 'CATEGORY-POWER': note } }, []);
  expect(scoreOf(log)).toMatchObject({ club: note, class: { power: note } });

  const outsideXml = /[^\t\n\x20-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/u;
  const one = roundup();
  const anyText = fc.string({ unit: 'binary', maxLength: 2000, size: 'max' });
  const fitsOneDatagram = fc.property(anyText, (text) => {
    const [xml = ''] = tell(one, undefined, { ...one.qsos[0]!, note: text });
    expect(readXml(xml).call).toBe('K1ABC');
    expect(outsideXml.test(xml.replaceAll(/\s/g, ' '))).toBe(false);
    expect(Buffer.byteLength(xml)).toBeLessThan(3000);
  });
  fc.assert(fitsOneDatagram, { seed: 1, numRuns: 50 });
});

test('an antenna switch is told the frequency in tens of hertz, and whether we transmit', () => {
  const radio = { computer: 'SHACK', number: 1, hz: 7_040_000, mode: 'CW', call: 'W9XYZ' };
  const message = readXml(radioInfo({ ...radio, running: false, transmitting: true }));
  expect(namesIn(message)).toBe(
    'app StationName RadioNr Freq TXFreq Mode mycall OpCall IsRunning FocusEntry EntryWindowHwnd ' +
      'Antenna Rotors FocusRadioNr IsStereo IsSplit ActiveRadioNr IsTransmitting ' +
      'FunctionKeyCaption RadioName AuxAntSelected AuxAntSelectedName IsConnected',
  );
  expect(message).toMatchObject({
    root: 'RadioInfo',
    Freq: '704000',
    TXFreq: '704000',
    Mode: 'CW',
    IsRunning: 'False',
    IsTransmitting: 'True',
  });
});

const counts = (rows: Record<string, string>[]) =>
  rows.map(({ type, band, count }) => [type, `${band}=${count}`].join(' ').trim()).join(', ');

test('the score has an element for each operator, and names the high bands as Cabrillo does', () => {
  const header = { OPERATORS: 'K1AAA, K2BBB @W9XYZ' };
  const lines = ['50125', '144200', '222100', '432100', '1296100'].map((khz): [string] => [
    `${khz} K1ABC FN42`,
  ]);
  const score = scoreOf(scored('ARRL-VHF-JUN', { sent: 'EN52', header }, lines));
  expect(score.ops).toEqual(['K1AAA', 'K2BBB']);
  expect(counts(score.breakdown.qso)).toBe('50=1, 144=1, 222=1, 432=1, 1.2G=1, total=5');
});

test('the score gives the category, and counts each band and kind of multiplier without dupes', () => {
  const header = { 'CATEGORY-POWER': 'LOW', CLUB: 'A & B', 'GRID-LOCATOR': 'en52aa' };
  const score = scoreOf(
    scored('CQ-WW-RTTY', { sent: '4 IL', header }, [
      ['14085 K1ABC 599 05 MA'],
      ['14085 K1ABC 599 05 MA'],
      ['14085 DL1ABC 599 14'],
      ['7045 F5ABC 599 14'],
      ['7045 JA1ABC 599 25', { unclaimed: true }],
    ]),
  );
  expect(score).toMatchObject({
    root: 'dynamicresults',
    contest: 'CQ-WW-RTTY',
    call: 'W9XYZ',
    ops: 'W9XYZ',
    class: { power: 'LOW', ops: 'SINGLE-OP', bands: 'ALL', mode: 'RTTY', overlay: 'N/A' },
    club: 'A & B',
    qth: { dxcccountry: 'K', cqzone: '4', iaruzone: '8', stprvoth: 'IL', grid6: 'EN52AA' },
    score: '49',
    timestamp: '2024-01-06 18:30:00',
  });
  expect(counts(score.breakdown.qso)).toBe('40=1, 20=2, total=3');
  expect(counts(score.breakdown.point)).toBe('40=3, 20=4, total=7');
  expect(counts(score.breakdown.mult).split(', ').sort().join(', ')).toBe(
    'country 20=2, country 40=1, country total=3, state 20=1, state 40=0, state total=1, ' +
      'zone 20=2, zone 40=1, zone total=3',
  );
});

test.each([
  ['CQ-WPX-RTTY', '', '14085 K1ABC 599 1', 'wpxprefix 20=1, wpxprefix total=1'],
  ['DARC-WAEDC-CW', '', '3510 DL1ABC 599 1', 'country 80=4, country total=4'],
  ['ARRL-VHF-JAN', 'EN52', '432100 K9ABC EN61', 'gridsquare 432=1, gridsquare total=1'],
])("the multipliers of %s have the boards' name and their weight", (contest, sent, line, mults) => {
  expect(counts(scoreOf(scored(contest, { sent }, [[line]])).breakdown.mult)).toBe(mults);
});
