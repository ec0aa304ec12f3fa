import { expect, test } from 'vitest';
import { ScoreSheet } from '../../../src/core/contest/score-sheet.ts';
import { allValuesOf } from '../../../src/core/contest/scoring/multipliers.ts';
import { read } from '../../support/log-files.ts';
import { scoreLog } from '../../support/plain-score.ts';
import { fromYaml, qsoIn, rulesFor } from './support.ts';

const party = fromYaml(`
id: MINE
name: Mine
bands: [40m, 20m]
modes: [CW]
exchange:
  - oneOf:
      - { name: county, meaning: county, list: california, sentBy: [K] }
      - { name: qth, meaning: state, list: states, sentBy: [K] }
lists:
  states: { shared: us48, without: CA }
multipliers:
  - { of: county, oncePer: contest, label: Counties }
  - { of: my county, oncePer: contest, leastQsos: 3, unless: { same: county }, label: Counties }
bonuses:
  - { label: Activated, of: my county, oncePer: contest, leastCalls: 3, points: 300 }
`);
const rules = rulesFor(party, 'K6XYZ YOLO');
const qsosOf = (...lines: string[]) => lines.map((line) => qsoIn(rules, line));

test('a mobile earns his own county by working it, or else by enough QSOs from it, and only once', () => {
  const qsos = qsosOf('20m K1A MA', '20m K1B MA', '20m K6C YOLO', '20m K1D MA');
  const sheet = new ScoreSheet(rules, qsos);
  const mults = () => qsos.map(({ id }) => sheet.scoreOf(id)?.mults.join());
  expect(mults()).toEqual(['', '', 'YOLO', '']);
  expect(sheet.totals()).toEqual(scoreLog(rules, qsos));
  sheet.remove(qsos[2]!.id);
  expect(mults()).toEqual(['', '', undefined, 'From YOLO']);
  sheet.remove(qsos[0]!.id);
  expect(sheet.totals().mults).toBe(0);
});

test('a county is activated by three stations, not by three QSOs with two', () => {
  const qsos = qsosOf('20m K1A MA', '40m K1A MA', '20m K1B MA', '40m K1B MA', '20m K1C MA');
  const bonusOf = (count: number) =>
    new ScoreSheet(rules, qsos.slice(0, count)).bonuses()[0]?.points;
  expect([bonusOf(4), bonusOf(5)]).toEqual([0, 300]);
});

test('the party’s own state is flagged when copied, and refused as what we send', () => {
  const qsos = qsosOf('20m K6A CA');
  const doubt = 'CA is not enough: give the county';
  expect(new ScoreSheet(rules, qsos).scoreOf(qsos[0]!.id)?.flags).toEqual([doubt]);
  expect(rulesFor(party, 'K6XYZ CA').stationProblems).toEqual([
    `In the exchange you send, ${doubt}.`,
  ]);
  expect(rules.readExchange('W6', { call: 'K6A', mode: 'CW' }).exchange.qth).not.toBe('CA');
});

test('a mobile with a score for each county multiplies no county’s points by another’s multipliers', () => {
  const multipliers = [{ of: 'qth', oncePer: 'my county' }];
  const apart = rulesFor(
    { ...party, scorePer: 'my county', multipliers, bonuses: [] },
    'K6XYZ YOLO',
  );
  const moved = qsoIn(apart, '20m K1C MA', { sent: { county: 'NAPA' } });
  const qsos = [...qsosOf('20m K1A MA', '20m K1B ME', '40m K1B ME'), moved];
  const sheet = new ScoreSheet(apart, qsos);
  expect(sheet.totals()).toMatchObject({ points: 4, mults: 3, score: 3 * 2 + 1 * 1 });
  expect(sheet.totals()).toEqual(scoreLog(apart, qsos));
  sheet.remove(qsos[0]!.id);
  expect(sheet.totals().score).toBe(2 * 1 + 1 * 1);
});

test('a party’s log that leaves out its optional reports keeps its counties', () => {
  const line = 'QSO: 14035 CW 2026-03-01 1901 W1XYZ MA K4ABC WAK';
  const { log } = read(
    `START-OF-LOG: 3.0\nCONTEST: NC-QSO-PARTY\nCALLSIGN: W1XYZ\n${line}\nEND-OF-LOG:\n`,
  );
  expect(log.qsos).toMatchObject([{ sent: { qth: 'MA' }, received: { county: 'WAK' } }]);
});

test('sections that Pennsylvania gives for nothing stand on the board with the rest', () => {
  const { pools } = rulesFor('PA-QSO-PARTY', 'N3XYZ CAR').scoring;
  expect(allValuesOf(pools.find(({ label }) => label === 'Sections'))).toHaveLength(85);
});
