import { expect, test } from 'vitest';
import { addFileTo } from '../../../src/core/history/add-file.ts';
import { CallHistory } from '../../../src/core/history/call-history.ts';
import { cabrillo, readOptions, rulesFor, sample } from '../../support/log-files.ts';

/** A history made of files, each for the contest named beside it. */
function merged(...files: [contest: string, content: string | Uint8Array][]) {
  const history = new CallHistory();
  const problems = files.flatMap(
    ([contest, content]) =>
      addFileTo(history, Buffer.from(content), 'h.txt', rulesFor(contest), readOptions).problems,
  );
  return {
    problems,
    prefill: (contest) => history.prefill(rulesFor(contest)),
    offered: (contest, call) =>
      Object.values(history.prefill(rulesFor(contest))[call]?.exchange ?? {}),
    exported: (contest) => history.exportFor(rulesFor(contest)).trimEnd().split('\r\n'),
  };
}

const roundup = (year, state) =>
  cabrillo('ARRL-RTTY', `QSO: 14085 RY ${year}-01-06 1801 W9XYZ 599 IL K1ABC 599 ${state}`);

test('a file prefills the exchange, and gives the name and the note', () => {
  const prefill = merged(['ARRL-RTTY', sample('history.txt')]).prefill('ARRL-RTTY');
  expect(prefill.N0ABC).toEqual({ exchange: { qth: 'MN' }, name: 'JOSÉ', note: 'Señor op' });
  expect(prefill.W7ABC).toEqual({ exchange: {}, name: 'SUE' });
});

test.each([
  ['the default order', 'K1ABC,Ann,,,,MA,-1,1900-01-01'],
  ['semicolons and spaces', '!!order!!; CALL ;state;NAME; \n k1abc ; ma ; ann ; extra'],
  ['tabs', '!!Order!!\tCall\tName\tState\nK1ABC\tAnn\tMA'],
  ["a spreadsheet's titles and quotes", '"State","Call sign","Name"\n"MA","K1ABC","Ann"\n,,'],
  ['a second order', '# note\n!!Order!!,Call,Name\nK1ABC,Ann\n\n!!Order!!,State,Call\nMA,K1ABC'],
  ['UTF-16', Buffer.from('\ufeff!!Order!!,Call,Name,State\rK1ABC,Ann,MA', 'utf16le')],
])('a file with %s is read', (_, content) => {
  const { offered, problems } = merged(['NAQP-RTTY', content]);
  expect([offered('NAQP-RTTY', 'K1ABC').sort(), problems]).toEqual([['ANN', 'MA'], []]);
});

test('junk is reported by its line, and hides no good value', () => {
  const text =
    '!!Order!!,Call,CqZone,Shoe\nK1ABC,5\nK1ABC,KE\n599,5\n!!Polish!!\n!!Order!!,Name\nAnn';
  const { offered, problems } = merged(['CQ-WW-CW', text]);
  expect(offered('CQ-WW-CW', 'K1ABC')).toEqual(['05']);
  expect(problems).toEqual([
    'h.txt, line 1: "Shoe" is not a known column, so it was skipped.',
    'h.txt, line 3: "KE" is not a valid CQ zone, so it was left out for K1ABC.',
    'h.txt, line 4: "599" is not a call, so the line was skipped.',
    'h.txt, line 5: "!!Polish!!" is not a known directive, so it was skipped.',
    'h.txt, line 6: the order has no Call column, so its rows were skipped.',
  ]);
});

test('directives change the rows below them', () => {
  const text = '!!MapStateToSect!!,!!Order!!,Call,State,UserText\nW9ABC,IL,One\nW9ABC,,Two';
  expect(merged(['ARRL-FD', text]).prefill('ARRL-FD').W9ABC?.note).toBe('One Two');
  expect(merged(['ARRL-FD', text]).offered('ARRL-FD', 'W9ABC')).toEqual(['IL']);
  expect(merged(['ARRL-FD', `!!NoAppendUserText!!\n${text}`]).prefill('ARRL-FD').W9ABC?.note).toBe(
    'Two',
  );
});

test('the later file wins, but its empty values change nothing', () => {
  const { exported } = merged(['NAQP-CW', 'K1ABC,ANN,,,,MA'], ['NAQP-CW', 'K1ABC,,,,,NH']);
  expect(exported('NAQP-RTTY')).toEqual([
    '!!Order!!,Call,Name,State',
    '# NAQP-RTTY',
    'K1ABC,ANN,NH',
  ]);
});

test('the later QSO wins, in whatever order the logs come', () => {
  const [older, newer] = [roundup(2018, 'MA'), roundup(2024, 'NH')];
  for (const logs of [
    [older, newer],
    [newer, older],
  ]) {
    const { offered } = merged(['GENERAL', logs[0]!], ['GENERAL', logs[1]!]);
    expect(offered('ARRL-RTTY', 'K1ABC')).toEqual(['NH']);
  }
});

test('adding a log again does not undo a file that came after it', () => {
  const log = roundup(2018, 'MA');
  const { offered } = merged(['GENERAL', log], ['ARRL-RTTY', 'K1ABC,,,,,NH'], ['GENERAL', log]);
  expect(offered('ARRL-RTTY', 'K1ABC')).toEqual(['NH']);
});

test('a log gives no report, serial or unclaimed QSO', () => {
  const { prefill } = merged(['GENERAL', sample('roundup.log')]);
  expect(prefill('ARRL-RTTY')).toEqual({
    K1ABC: { exchange: { qth: 'MA' } },
    VE3ABC: { exchange: { qth: 'ON' } },
  });
});

test('a column means different things in different contests', () => {
  const { offered } = merged(
    ['ARRL-FD', '!!Order!!,Call,Exch1,Sect\nK1ABC,2A,EMA'],
    ['IARU-HF', '!!Order!!,Call,Sect\nK1ABC,8'],
    ['ARRL-FD', '# CW-OPS\n!!Order!!,Call,Exch1\nK1ABC,1234'],
    ['NAQP-CW', '!!Order!!,Call,State\nI2ABC,MI'],
  );
  expect(offered('ARRL-FD', 'K1ABC').sort()).toEqual(['2A', 'EMA']);
  expect(offered('ARRL-SS-CW', 'K1ABC')).toEqual(['EMA']);
  expect(offered('IARU-HF', 'K1ABC')).toEqual(['08']);
  expect(offered('CW-OPS', 'K1ABC')).toEqual(['1234']);
  expect(offered('ARRL-RTTY', 'I2ABC')).toEqual([]);
});

test('a new locator moves the old one to Loc2', () => {
  const { exported } = merged(['WW-DIGI', 'PA0ABC,,JO22,JO33'], ['WW-DIGI', 'PA0ABC,,JO21']);
  expect(exported('WW-DIGI')).toEqual([
    '!!Order!!,Call,Loc1,Loc2',
    '# WW-DIGI',
    'PA0ABC,JO21,JO22',
  ]);
});

test("an export has the contest's columns and omits calls with nothing in them", () => {
  expect(merged(['ARRL-RTTY', sample('history.txt')]).exported('ARRL-RTTY')).toEqual([
    '!!Order!!,Call,State,UserText',
    '# ARRL-RTTY',
    'K1ABC,MA,',
    'N0ABC,MN,Señor op',
    'VE3ABC,ON,',
    'W6ABC,CA,Uses 75 baud',
  ]);
});

test('a list of calls is not taken for a history', () => {
  expect(() => merged(['ARRL-RTTY', 'K1AA\nK1BB\nK1CC\nK1DD\nK1EE\n'])).toThrow(
    'h.txt: this seems to be a list of calls, not a call history or a log.',
  );
});
