import { describe, expect, test } from 'vitest';
import { OFFER } from '../../../src/core/qtc/series.ts';
import { sheetOf, tidied, withCells } from '../../../src/core/qtc/sheet.ts';
import { stepByEar, stepInPrint } from '../../../src/core/qtc/steps.ts';
import { block, incoming, printed, seen, TEN_LINES } from '../../support/qtc.ts';
import { rulesFor } from '../contest/support.ts';

const rules = rulesFor('DARC-WAEDC-RTTY', 'W9XYZ');
const WHOLE = ['3/10', ...TEN_LINES];
type Overs = Parameters<typeof incoming>[0];
const read = (...overs: Overs) => seen(incoming(overs), rules);
const enter = (...overs: Overs) =>
  stepInPrint(incoming(overs), sheetOf(incoming(overs), rules)).say;
const answer = (line: number, text: string) => ({ asked: line - 1, panes: [printed(text)] });
const spoilt = (from: string, to: string) => block().replace(from, to);

describe('good copy', () => {
  test.each([' ', '-', '/'])(
    'lines joined by "%s" fill the series, and Enter confirms',
    (joint) => {
      expect(read(block(TEN_LINES, { joint }))).toEqual(WHOLE);
      expect(enter(block(TEN_LINES, { joint }))).toEqual({ what: 'thanks' });
    },
  );

  test('the QSO before it, a padded header and the chatter around it are no lines', () => {
    const series = block(TEN_LINES, { header: '003/10' });
    expect(read(`W9XYZ 599 045 045\nXQ?Z\nW9XYZ DE DL1ABC${series}W9XYZ DE DL1ABC K\nVMX`)).toEqual(
      WHOLE,
    );
  });

  test('a line sent twice is one line, and lines that run together are two', () => {
    expect(
      read(
        block(
          TEN_LINES.map((line) => `${line}  ${line}`),
          { joint: ' ' },
        ),
      ),
    ).toEqual(WHOLE);
    expect(read(block(TEN_LINES.map((line) => `${line}\n${line}`)))).toEqual(WHOLE);
    expect(read(block().replaceAll('\n', ' '))).toEqual(WHOLE);
  });

  test('neighbours that are nearly alike stay apart, also over midnight', () => {
    const lines = ['2359 DR1A 002', '2359 DR2A 002', '0000 DR2B 003'];
    expect(read(block(lines), block(lines))).toEqual(['3/3', ...lines]);
  });
});

describe('rough copy', () => {
  test.each([
    ['a letter that the decoder doubts', 'G4AAA', 'G4AxA', '1159 G4AXA? 033'],
    ['a time in letters', '1159-G4AAA', 'QQTOAG4AAA', '1159? G4AAA 033'],
    ['a serial in letters', 'G4AAA-033', 'G4AAAAPEE', '1159 G4AAA 033?'],
    ['a digit of the call in letters', 'G4AAA', 'GRAAA', '1159 G4AAA? 033'],
    ['a time that is none', '1159-G4', '1189-G4', '1189? G4AAA 033'],
    ['a serial that has lost a digit', '-033', '-03', '1159 G4AAA 03?'],
    ['a lost time', '1159-G4', 'G4', 'G4AAA 033'],
    ['a line of junk', '1159-G4AAA-033', 'XM?(VVK;', ''],
  ])('%s is marked, and Enter asks for that line', (_, from, to, shown) => {
    const over = spoilt(from, to);
    expect(read(over)).toEqual(WHOLE.with(3, shown));
    expect(enter(over)).toEqual({ what: 'line', row: 2 });
    expect(read(over, answer(3, '\n1159-G4AAA-033 1159-G4AAA-033 '))).toEqual(WHOLE);
  });

  test('a time out of order is doubted', () => {
    expect(read(spoilt('1207', '1107'))[7]).toBe('1107? PY2CC 061');
  });

  test('two decoders that disagree are doubted, and a third copy settles it', () => {
    const over = { panes: [printed(block()), printed(spoilt('N6DD', 'N6DF'))] };
    expect(read(over)[8]).toMatch(/^1210 N6D.\? 340$/);
    expect(read(over, '1210-N6DD-340 ')).toEqual(WHOLE);
  });

  test('two spoilt runs through the series make one good one', () => {
    const first = spoilt('1159-JA1XYZ-104\n', '').replace('PY2CC', 'PY2cV');
    const second = spoilt('1210-N6DD-340\n', '')
      .replace('K1ABC', 'K1qBC')
      .replace('PY2CC', 'PY2CC');
    expect(read(first, second, block(TEN_LINES.slice(0, 7), { header: '3/10' }))).toEqual(WHOLE);
  });

  test('a line lost without a trace shows when the last is repeated, and Enter asks for all', () => {
    const overs = [spoilt('1201-VE3QQ-007\n', ''), answer(10, '1213-ZS6FF-019 ')];
    expect(enter(overs[0]!)).toEqual({ what: 'line', row: 9 });
    expect(enter(...overs)).toEqual({ what: 'all' });
    expect(read(...overs, block())).toEqual(WHOLE);
  });

  test('the wrong line sent in answer does not replace the one asked for', () => {
    const over = spoilt('G4AAA', 'G4AxA');
    expect(read(over, answer(3, '1210-N6DD-340 '))).toEqual(read(over));
  });

  test('a series that breaks off goes on where it stopped', () => {
    const [first, rest] = [TEN_LINES.slice(0, 4), TEN_LINES.slice(4)];
    expect(read(block(first, { header: '3/10' }), rest.join('\n'))).toEqual(WHOLE);
  });

  test('without a header Enter asks for it', () => {
    expect(enter(TEN_LINES.join('\n'))).toEqual({ what: 'header' });
    expect(read(TEN_LINES.join('\n'), 'QTC EXQP QTC 3/10')).toEqual(WHOLE);
  });
});

describe('typing', () => {
  test('is never replaced, and stays with its line when a late line moves it down', () => {
    const before = incoming([spoilt('1201-VE3QQ-007\n', '')]);
    const typed = withCells(before.typed, sheetOf(before, rules), 5, { call: 'PY2CX' });
    const after = { ...incoming([...before.overs, block()]), typed };
    expect(seen(after, rules)).toEqual(WHOLE.with(7, '1207 PY2CX 061'));
  });

  test('by ear: cut numbers and minutes alone are filled out, and Enter asks for what is missing', () => {
    let series = incoming([]);
    const type = (row: number, hhmm: string, call: string, serial: string) => {
      const typed = withCells(series.typed, sheetOf(series, rules), row, { hhmm, call, serial });
      series = { ...series, typed };
    };
    const sheet = () => tidied(sheetOf(series, rules));
    expect(stepByEar(sheet(), OFFER).say).toEqual({ what: 'header' });
    series = { ...series, typed: { ...series.typed, header: '1T/3' } };
    expect(stepByEar(sheet(), OFFER)).toEqual({ say: { what: 'ready' }, toRow: 0 });
    type(0, '2358', 'K1ABC', '');
    expect(stepByEar(sheet(), 0).say).toEqual({ what: 'line', row: 0, field: 'serial' });
    type(0, '2358', 'K1ABC', 'TAN');
    expect(stepByEar(sheet(), 0)).toEqual({ say: { what: 'roger' }, toRow: 1 });
    type(1, '5N', 'N6DD', '7');
    type(2, 'T1', 'G4AAA', '33');
    expect(stepByEar(sheet(), 2).say).toEqual({ what: 'thanks' });
    expect(sheet().header.text).toBe('10/3');
    expect(sheet().rows.map(({ hhmm, serial }) => `${hhmm.text} ${serial.text}`)).toEqual([
      '2358 019',
      '2359 7',
      '0001 33',
    ]);
  });
});
