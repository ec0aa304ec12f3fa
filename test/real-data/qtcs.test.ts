import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { ScoredLog } from '../../src/core/log/scored-log.ts';
import { loggedSeries, reportOf, unreportedQsos } from '../../src/core/qtc/ledger.ts';
import { readHeader, reportKey } from '../../src/core/qtc/report.ts';
import { reportOfRow, sheetOf } from '../../src/core/qtc/sheet.ts';
import { read } from '../support/log-files.ts';
import { asText, block, incoming } from '../support/qtc.ts';
import { realData } from '../support/real-data.ts';

const FILES = ['wae-cw_2024_aa3b.log', 'wae-cw_2024_9a5y.log', 'wae-cw_2025_om2vl.log'];
const textOf = (file: string) => readFileSync(realData('cabrillo', file), 'utf8');

describe.each(FILES)('%s', (file) => {
  test('each series, printed as RTTY, is read line for line', () => {
    const { log, rules } = read(textOf(file));
    const misread = loggedSeries(log.qtcs).flatMap((qtcs) => {
      const [{ call, series }] = qtcs;
      const lines = qtcs.map(({ report }) => asText(report));
      const header = `${readHeader(series)?.number}/${lines.length}`;
      const { rows } = sheetOf(incoming([block(lines, { header })], call), rules);
      const copied = rows.map((row) => asText(reportOfRow(row)));
      // OM2VL logged one line that he never copied as `X 0000`.
      return lines
        .filter((line) => !copied.includes(line) && !line.endsWith(' X 0000'))
        .map((line) => `${call}: ${line}`);
    });
    expect(misread).toEqual([]);
  });
});

test('we would offer the QSOs that AA3B reported, and none of them again', () => {
  const { log, rules } = read(textOf(FILES[0]!));
  const unsent = (qtcs: typeof log.qtcs) => {
    const scored = new ScoredLog(
      { ...log, qtcs },
      { contest: rules.contest, countries: rules.countries, nowMs: 0 },
    );
    return new Set(unreportedQsos(scored).map((qso) => reportKey(reportOf(scored, qso))));
  };
  const reported = log.qtcs.map(({ report }) => reportKey(report));
  const [before, after] = [unsent([]), unsent(log.qtcs)];
  // This one went out with serial 0, and the QSO was corrected afterwards.
  expect(reported.filter((key) => !before.has(key))).toEqual(['2150 PC0A ']);
  expect(after.size).toBe(before.size - reported.length);
});
