import { expect, test } from 'vitest';
import type { Qso } from '../../../src/core/log/qso.ts';
import { inventCaller } from '../../../src/core/practice/callers.ts';
import type { Contact } from '../../../src/core/practice/contact.ts';
import { checkLog } from '../../../src/core/practice/report.ts';
import { Runner } from '../../../src/core/practice/runner.ts';
import { seededRandom } from '../../../src/core/random.ts';
import { practiceSchema } from '../../../src/core/settings/practice.ts';
import { rulesFor } from '../../support/log-files.ts';

const scene = { rules: rulesFor('CQ-WPX-RTTY'), mode: 'RTTY', band: '20m' };

function runnerOf(seed: number, settings = {}) {
  const contacts: Contact[] = [];
  const band = practiceSchema.parse({ fills: false, ...settings });
  const runner = new Runner({ scene, random: seededRandom(seed), settings: () => band, contacts });
  const callHim = () => {
    while (!runner.hear('W9XYZ W9XYZ')?.startsWith('W9XYZ 599')) runner.unanswered();
  };
  return { runner, contacts, callHim };
}

test('a running station gives us his exchange, a fill and TU, and knows us the second time', () => {
  const { runner, contacts, callHim } = runnerOf(1);
  expect(runner.hear('599 001 001')).toBeUndefined();
  callHim();
  const { call, exchange } = runner.caller;
  expect(runner.hear('NR? NR?')).toBe(`${exchange} ${exchange} ${exchange}`);
  expect(runner.hear('TU 599 001 001 W9XYZ', -12)).toMatch(new RegExp(`TU (DE )?${call}`));
  expect(contacts).toMatchObject([{ caller: { call, exchange }, finished: true, offHz: 12 }]);
  expect(Number(runner.caller.exchange)).toBe(Number(exchange) + 1);
  while (runner.otherAnswer()) runner.unanswered();
  expect(runner.hear('W9XYZ')).toContain('QSO B4');
});

test('he works others with rising serials, and they answer him', () => {
  const { runner } = runnerOf(2);
  const first = Number(runner.caller.exchange);
  const overs = Array.from({ length: 60 }, () => [runner.unanswered(), runner.otherAnswer()?.text]);
  const picks = overs.filter(([his]) => his.includes(' 599'));
  expect(picks.length).toBeGreaterThan(5);
  for (const [count, [his, theirs]] of picks.entries()) {
    expect(Number(/ 599.(\d+)/.exec(his)![1])).toBe(first + count);
    expect(theirs).toContain('599');
  }
});

test('a runner who misses our number asks for it, and without it we are not in his log', () => {
  const [helped, left] = Array.from({ length: 60 }, (_, seed) => {
    const band = runnerOf(seed, { fills: true, conditions: 'fading' });
    band.callHim();
    return { ...band, answer: band.runner.hear('TU 599 001 001 W9XYZ')! };
  }).filter(({ answer }) => /NR|AGN/.test(answer));
  const verdictAfter = ({ contacts }: typeof left, serial: string) => {
    const { call, sends } = contacts[0]!.caller;
    const qso = { call, received: sends, sent: { rst: '599', serial } } as unknown as Qso;
    return checkLog([qso], contacts, scene.rules)[0]!.verdict;
  };
  expect(helped.runner.hear('001 001 001')).toContain('TU');
  expect([verdictAfter(helped, '001'), verdictAfter(helped, '002')]).toEqual([
    'right',
    'notInHisLog',
  ]);
  expect(left.runner.hear('W9XYZ W9XYZ')).toMatch(/NR|AGN/);
  expect(left.runner.unanswered()).toMatch(/NR|AGN/);
  expect(left.runner.unanswered()).toContain('CQ');
  expect(verdictAfter(left, '001')).toBe('notInHisLog');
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
