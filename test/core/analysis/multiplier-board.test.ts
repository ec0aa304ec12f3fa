import { expect, test } from 'vitest';
import { boardsOf } from '../../../src/core/analysis/multiplier-board.ts';
import { exampleStation } from '../../../src/core/contest/examples.ts';
import { Rules } from '../../../src/core/contest/rules.ts';
import type { ScoredLog } from '../../../src/core/log/scored-log.ts';
import { countries, library, rulesFor } from '../contest/support.ts';
import { logOf } from '../log/support.ts';

const boards = (log: ScoredLog, band = '20m', mode = log.rules.edition.modes[0]!) =>
  boardsOf(log, { band, mode }, Date.UTC(2024, 0, 6, 18));
const valuesOf = ({ groups }: ReturnType<typeof boards>[number]) =>
  groups.flatMap(({ values }) => values);

test('zones, countries and states are shown for each band', () => {
  const rules = rulesFor('CQ-WW-RTTY', 'W9XYZ IL');
  const [zones, entities, states] = boards(
    logOf(rules, '20m DL1ABC 14', '20m K1ABC 5 MA', '40m K6AB 3 CA'),
  );
  expect(zones?.slots.map(({ name, worked }) => [name, ...worked].join(' '))).toEqual([
    '80m',
    '40m 3',
    '20m 14 5',
    '15m',
    '10m',
  ]);
  expect([zones?.size, entities?.size, states?.size]).toEqual([40, countries.entities.length, 63]);
  expect([...states!.here.worked]).toEqual(['MA']);
  expect(entities?.groups.find(({ name }) => name === 'Europe')?.values).toEqual(
    expect.arrayContaining(['DL', 'IT9']),
  );
});

test.each([
  ['ARRL-RTTY', 'W9XYZ IL', ['KH6', 'I'], ['K', 'VE', 'IT9']],
  ['ARRL-DX-CW', 'W9XYZ IL', ['DL', 'KL'], ['K', 'VE']],
  ['NAQP-CW', 'W9XYZ ANN IL', ['XE', 'KP4'], ['DL', 'K']],
  ['DARC-WAEDC-CW', 'W9XYZ', ['DL', 'IT9'], ['JA', 'K']],
])('%s lists only the countries that count for %s', (contest, me, needed, absent) => {
  const values = boards(logOf(rulesFor(contest, me)))
    .filter(({ fullNames }) => fullNames.size > 0)
    .flatMap(valuesOf);
  expect([...needed, ...absent].filter((value) => values.includes(value))).toEqual(needed);
});

test('prefixes are an open set, counted once', () => {
  const [prefixes] = boards(logOf(rulesFor('CQ-WPX-CW', 'W9XYZ'), '20m K1ABC 1', '40m DL1A 2'));
  expect(prefixes).toMatchObject({ size: undefined, slots: [{ name: '' }] });
  expect(valuesOf(prefixes!)).toEqual(['DL1', 'K1']);
});

test('multipliers that count on each mode are shown by mode', () => {
  const log = logOf(rulesFor('ARRL-10', 'W9XYZ IL'), ['10m K1ABC MA', { mode: 'SSB' }]);
  const [states] = boards(log, '10m', 'CW');
  expect(states?.slots.map(({ name, worked }) => [name, worked.size])).toEqual([
    ['CW', 0],
    ['SSB', 1],
  ]);
  expect(boards(log, '10m', 'FM')[0]?.here.name).toBe('SSB');
});

test.each(library.contests())(
  '$id has a board for each kind of multiplier, wherever the radio is',
  (contest) => {
    const rules = new Rules({ contest, station: exampleStation(contest), countries, year: 2024 });
    const found = boards(logOf(rules), '', 'AM');
    expect(found.map(({ label }) => label)).toEqual(rules.scoring.pools.map(({ label }) => label));
    for (const { size, slots, here } of found) {
      expect(size).not.toBe(0);
      expect(slots).toContain(here);
    }
  },
);
