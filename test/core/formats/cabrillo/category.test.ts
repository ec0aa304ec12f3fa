import { expect, test } from 'vitest';
import { sponsorLines } from '../../../../src/core/formats/cabrillo/header-defaults.ts';
import { cabrillo, logOf, read, rulesFor, written } from '../../../support/log-files.ts';
import { fromYaml } from '../../contest/support.ts';

function categoryOf(...lines: string[]) {
  const { log, problems } = read(cabrillo('CQ-WW-CW', ...lines));
  const tags = Object.entries(log.station.header).filter(([tag]) => tag.startsWith('CATEGORY-'));
  return { values: tags.map(([, value]) => value).join(' '), problems };
}

test.each([
  ['CATEGORY: Single Operator, Low Power, not assisted', 'SINGLE-OP LOW NON-ASSISTED'],
  ['CATEGORY: Multi op, two transmitters', 'MULTI-OP TWO'],
  ['CATEGORY: SINGLE-OP-ASSISTED 20M HIGH', 'SINGLE-OP ASSISTED 20M HIGH'],
  ['CATEGORY: Single op, single band 40 m, non assisted', 'SINGLE-OP NON-ASSISTED 40M'],
  ['CATEGORY: A - Single Operator HP', 'SINGLE-OP HIGH'],
  ['CATEGORY: M/2 HP', 'MULTI-OP TWO HIGH'],
  ['CATEGORY: Single Operator Unlimited', 'SINGLE-OP ASSISTED'],
  ['CATEGORY-POWER: Low power (100 W)', 'LOW'],
  ['CATEGORY-ASSISTED: Not assisted', 'NON-ASSISTED'],
  ['CATEGORY-ASSISTED: no', 'NON-ASSISTED'],
  ['CATEGORY-OPERATOR: Multi-Single', 'MULTI-OP ONE'],
  ['CATEGORY-OVERLAY: Limited overlay', 'LIMITED'],
  ['CATEGORY-BAND: 20 meters', '20M'],
])('"%s" is %s', (line, values) => {
  expect(categoryOf(line)).toEqual({ values, problems: [] });
});

test.each([
  ['CATEGORY: Single op, one dipole 20m high', 'SINGLE-OP'],
  ['CATEGORY: Single op low power with a mast 20m high', 'SINGLE-OP LOW'],
  ['CATEGORY: Single op, dipoles for 40m, 20m', 'SINGLE-OP'],
  ['CATEGORY: Single op, assisted by my wife', 'SINGLE-OP'],
  ['CATEGORY: Single op, never high power', 'SINGLE-OP'],
  ['CATEGORY: SINGLE-OP 20M 40M LOW', 'SINGLE-OP LOW'],
  ['CATEGORY: multi op next year', ''],
  ['CATEGORY-POWER: Low (the tower is not)', 'LOW'],
  ['CATEGORY-POWER: low power, then high power', ''],
  ['CATEGORY-POWER: 100 W', ''],
  ['CATEGORY-BAND: mostly 20m', ''],
  ['CATEGORY-BAND: 20m (and some 40m)', ''],
  ['CATEGORY-STATION: one wire, 20m high', ''],
])('"%s" is only "%s", and a warning names it', (line, values) => {
  const tag = line.split(':')[0];
  expect(categoryOf(line)).toEqual({ values, problems: [expect.stringContaining(`${tag} "`)] });
});

test("version 3's tag wins over prose", () => {
  expect(categoryOf('CATEGORY: high power', 'CATEGORY-POWER: LOW').values).toBe('LOW');
});

test('what was not understood is written out again where no robot reads it', () => {
  const { text } = written('cabrillo', read(cabrillo('CQ-WW-CW', 'CATEGORY-BAND: mostly 20m')));
  expect(text).toContain('X-CATEGORY-BAND: mostly 20m\r\n');
});

test.each([
  { 'CATEGORY-STATION': 'LOW DIPOLE ON 20M' },
  { 'CATEGORY-ANTENNA': '20M LOW' },
  { CATEGORY: 'A LOW DIPOLE, 20M' },
])('%j in a stored header restricts no band and earns no factor', (header) => {
  const { scoring, edition } = rulesFor('ARRL-FD', { header });
  expect([scoring.enteredBand, edition.factor]).toEqual([undefined, undefined]);
});

test("Winter Field Day's header has the class that we send now, whatever the file said", () => {
  const line = 'QSO: 14035 CW 2024-01-27 1901 W9XYZ 1O IL K1ABC 2H CT';
  const { text } = written('cabrillo', read(cabrillo('WFD', 'X-EXCHANGE: 3I', line)));
  expect(text.match(/X-EXCHANGE.*/g)).toEqual(['X-EXCHANGE: 1O']);
});

test.each([
  ['ARRL-FD', { sent: '1D IL' }],
  ['WFD', {}],
  ['WFD', { sent: '1O IL', header: { 'X-EXCHANGE': '1O' } }],
])('%s with %j needs no line added', (contest, station) => {
  const { log, rules } = logOf(contest, station, []);
  expect(sponsorLines(log, rules)).toEqual([]);
});

test.each([
  ['{ QSO: class }', '"QSO" is not a tag of the sponsor'],
  ['{ X-EXCHANGE: clas }', '"clas" is not a field'],
])('a contest file with the header %s is refused', (header, message) => {
  const text = `id: MINE\nname: Mine\nextends: WFD\ncabrilloHeader: ${header}\n`;
  expect(() => fromYaml(text)).toThrow(message);
});
