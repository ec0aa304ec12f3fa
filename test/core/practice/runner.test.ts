import { expect, test } from 'vitest';
import type { Qso } from '../../../src/core/log/qso.ts';
import { inventCaller } from '../../../src/core/practice/callers.ts';
import type { Contact } from '../../../src/core/practice/contact.ts';
import { checkLog } from '../../../src/core/practice/report.ts';
import { Runner } from '../../../src/core/practice/runner.ts';
import { seededRandom } from '../../../src/core/random.ts';
import { rulesFor } from '../../support/log-files.ts';

const scene = { rules: rulesFor('CQ-WPX-RTTY'), mode: 'RTTY', band: '20m' };

test('a running station gives us his exchange, a fill and TU, and knows us the second time', () => {
  const contacts: Contact[] = [];
  const runner = new Runner({ scene, random: seededRandom(1), sloppy: false, contacts });
  expect(runner.hear('599 001 001')).toBeUndefined();
  while (!runner.hear('W9XYZ W9XYZ')?.startsWith('W9XYZ 599')) runner.unanswered();
  const { call, exchange } = runner.caller;
  expect(runner.hear('NR? NR?')).toBe(`${exchange} ${exchange} ${exchange}`);
  expect(runner.hear('TU 599 001 001 W9XYZ')).toBe(`TU ${call} CQ`);
  expect(contacts).toMatchObject([{ caller: { call, exchange }, finished: true }]);
  expect(Number(runner.caller.exchange)).toBe(Number(exchange) + 1);
  expect(runner.hear('W9XYZ')).toContain('QSO B4');
});

test('the report checks our log against theirs', () => {
  const contact = (call: string, serial: string, finished = true): Contact => ({
    caller: { ...inventCaller(scene, seededRandom(1), false), call, sends: { rst: '599', serial } },
    hasOurExchange: finished,
    sentHis: finished,
    finished,
  });
  const qso = (call: string, serial: string) =>
    ({ call, received: { rst: '599', serial } }) as unknown as Qso;
  const report = checkLog(
    [qso('K1ABC', '7'), qso('N6RO', '102'), qso('DL1ABD', '044'), qso('JA1ZZZ', '001')],
    [
      contact('K1ABC', '007'),
      contact('N6RO', '120'),
      contact('DL1ABC', '044'),
      contact('G4XYZ', '300'),
      contact('VE3XY', '009', false),
    ],
    scene.rules,
  );
  expect(report.map(({ verdict, sent, logged }) => [verdict, sent?.call, logged?.call])).toEqual([
    ['right', 'K1ABC', 'K1ABC'],
    ['wrongExchange', 'N6RO', 'N6RO'],
    ['wrongCall', 'DL1ABC', 'DL1ABD'],
    ['notInHisLog', undefined, 'JA1ZZZ'],
    ['notLogged', 'G4XYZ', undefined],
  ]);
});
