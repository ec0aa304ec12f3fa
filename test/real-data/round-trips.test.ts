import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { newTo, read, totalsOf, withoutIds, written } from '../support/log-files.ts';
import { realData } from '../support/real-data.ts';

const [, ...rows] = readFileSync(realData('cabrillo', 'expected.tsv'), 'utf8').trim().split('\n');
const logs = rows
  .map((row) => row.split('\t'))
  .map(([file, , , qsos]) => [file!, Number(qsos)] as const);

describe.each(logs)('%s', (file, qsoLines) => {
  // A bonus and a factor are declared for every log, to show that they come back too.
  const open = () => read(readFileSync(realData('cabrillo', file)), { bonus: 150, factor: 2 });

  test('reads every line', () => {
    const { log, problems } = open();
    expect(problems).toEqual([]);
    expect(log.qsos.filter((qso) => !qso.unclaimed)).toHaveLength(qsoLines);
  });

  test('keeps its QSOs through csv', () => {
    const original = open();
    const again = read(written('csv', original).text, { call: original.log.station.call });
    expect(again.problems).toEqual([]);
    expect(withoutIds(again.log.qsos)).toEqual(withoutIds(original.log.qsos));
  });

  test.each(['cabrillo', 'adif'] as const)(
    'keeps its QSOs, QTCs and score through %s',
    (format) => {
      const original = open();
      const again = read(written(format, original).text);
      expect(again.problems).toEqual([]);
      expect(withoutIds(again.log.qsos)).toEqual(withoutIds(original.log.qsos));
      expect(withoutIds(again.log.qtcs)).toEqual(withoutIds(original.log.qtcs));
      expect(totalsOf(again)).toEqual(totalsOf(original));
      const alreadyThere = original.log.qsos.length;
      expect(newTo(original.log, again.log)).toEqual({ qsos: [], qtcs: [], alreadyThere });
    },
  );
});
