import { distance } from 'fastest-levenshtein';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { CallList } from '../../../src/core/check/call-list.ts';
import { needsOf } from '../../../src/core/check/needs.ts';
import { aroundDifference, findPartials } from '../../../src/core/check/partials.ts';
import type { Rules } from '../../../src/core/contest/rules.ts';
import { ScoreSheet } from '../../../src/core/contest/score-sheet.ts';
import type { Qso } from '../../../src/core/log/qso.ts';
import { qsoIn, rulesFor } from '../contest/support.ts';

const list = (calls = '') => new CallList(new Set(calls.split(' ').filter(Boolean)));
const LISTS = {
  spots: list('WK1ABC'),
  log: list('K1ABV K1AB'),
  history: list('K1ABV'),
  known: list('K1AB K1ABC K1BAC K2ABC N1XYZ VP2E/K1ABC'),
};
const callsOf = (found: readonly { call: string }[] = []) => found.map(({ call }) => call);

test('the typed call comes first, then spots, the log and the lists, each with its sources', () => {
  expect(findPartials('K1AB', LISTS, 9)?.holding).toEqual([
    { call: 'K1AB', sources: ['log', 'known'] },
    { call: 'WK1ABC', sources: ['spots'] },
    { call: 'K1ABV', sources: ['log', 'history'] },
    { call: 'K1ABC', sources: ['known'] },
    { call: 'VP2E/K1ABC', sources: ['known'] },
  ]);
  expect(findPartials('K1AB', LISTS, 2)).toMatchObject({ holding: { length: 2 }, hasMore: true });
});

test.each([
  ['K?ABC', 'WK1ABC K1ABC K2ABC VP2E/K1ABC'],
  ['N*Z', 'N1XYZ'],
  ['*YZ', 'N1XYZ'],
  ['YZ?', ''],
  ['E/', 'VP2E/K1ABC'],
  ['K.AB', ''],
  ['K?', ''],
])('%s finds "%s"', (typed, calls) => {
  expect(callsOf(findPartials(typed, LISTS, 9)?.holding).join(' ')).toBe(calls);
});

test('calls one character off are listed apart, with the difference marked', () => {
  expect(callsOf(findPartials('K1ABC', LISTS, 9)?.oneOff)).toEqual([
    'K1AB',
    'K1ABV',
    'K1BAC',
    'K2ABC',
  ]);
  expect(aroundDifference('K2ABC', 'K1ABC')).toEqual(['K', '2', 'ABC']);
  expect(aroundDifference('K1AAB', 'K1AB')).toEqual(['K1A', 'A', 'B']);
});

test('no call that holds the text or is one edit away is missed', () => {
  const call = fc.stringMatching(/^[AB1]{4,5}$/);
  fc.assert(
    fc.property(fc.uniqueArray(call, { maxLength: 60, size: 'max' }), call, (calls, typed) => {
      const lists = { spots: list(), log: list(), history: list(), known: list(calls.join(' ')) };
      const { holding, oneOff } = findPartials(typed, lists, 99)!;
      expect(callsOf(holding).sort()).toEqual(calls.filter((each) => each.includes(typed)).sort());
      const near = calls.filter((each) => distance(each, typed) === 1 && !each.includes(typed));
      expect(callsOf(oneOff)).toEqual(expect.arrayContaining(near));
    }),
    { seed: 1 },
  );
});

function needs(rules: Rules, log: Qso[], call: string, mode: string) {
  const sheet = new ScoreSheet(rules, log);
  const worthOn = (band: string, inMode: string) =>
    sheet.worth({ call, band, mode: inMode, timeMs: 0 });
  const qsos = log.filter((qso) => qso.call === call);
  return needsOf({ rules, qsos, band: '20m', mode, worthOn }).map((row) =>
    [
      row.mode,
      ...row.bands.map(({ band, worked, worth }) => `${band}:${worked ? 'worked' : worth.status}`),
    ].join(' '),
  );
}

test('a station is needed on the bands where it is not worked, as a multiplier where its zone is new', () => {
  const rules = rulesFor('CQ-WW-CW', 'W9XYZ 4');
  const log = [qsoIn(rules, '20m G4ABC 599 14'), qsoIn(rules, '40m G3XYZ 599 14')];
  expect(needs(rules, log, 'G4ABC', 'CW')).toEqual([
    'CW 160m:mult 80m:mult 40m:new 20m:worked 15m:mult 10m:mult',
  ]);
});

test('a mixed contest has a row for each mode, and a general log only what is in use', () => {
  const mixed = rulesFor('ARRL-10', 'W9XYZ IL');
  expect(needs(mixed, [qsoIn(mixed, '10m K1ABC 599 MA', { mode: 'CW' })], 'K1ABC', 'SSB')).toEqual([
    'CW 10m:worked',
    'SSB 10m:mult',
  ]);
  const general = rulesFor('GENERAL', 'W9XYZ');
  expect(needs(general, [qsoIn(general, '30m K1ABC 599')], 'K1ABC', 'RTTY')).toEqual([
    'RTTY 30m:worked 20m:new',
  ]);
});
