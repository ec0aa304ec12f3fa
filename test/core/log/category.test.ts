import { expect, test } from 'vitest';
import { exampleStation } from '../../../src/core/contest/examples.ts';
import { Rules } from '../../../src/core/contest/rules.ts';
import { writeCabrillo } from '../../../src/core/formats/cabrillo/write.ts';
import { categoryQuestions, categoryTags } from '../../../src/core/log/category-questions.ts';
import {
  answering,
  categoryFaults,
  chosenCategory,
  mainCategories,
  picking,
  withCategory,
} from '../../../src/core/log/category.ts';
import { blankLog, missingTags, rememberedHeader } from '../../../src/core/log/entrant.ts';
import { isWsjtxMode } from '../../../src/core/log/mode.ts';
import type { Qso } from '../../../src/core/log/qso.ts';
import { countries, fromYaml, library } from '../contest/support.ts';

const LAKES = `id: LAKES
name: Lakes
bands: [80m, 40m, 20m]
modes: [CW, SSB]
exchange: [rst]
assistance: []
categories:
  All bands: SINGLE-OP ALL HIGH|LOW MIXED|CW
  One band: SINGLE-OP 80M|40M POWER=MEDIUM|LOW
  Six hours: SINGLE-OP ALL LOW 6-HOURS
  Club: MULTI-OP ONE HIGH
  School: MULTI-OP ONE HIGH
  Rookie overlay: SINGLE-OP LOW OVERLAY=ROOKIE
`;
const contest = fromYaml(LAKES);
type Header = Record<string, string>;
const rulesWith = (header: Header = {}) =>
  new Rules({ contest, countries, year: 2024, station: { call: 'DL1ABC', sent: '', header } });
const rules = rulesWith();

/** Each step is a category's name, or TAG=WORD. */
function after(...steps: string[]) {
  return steps.reduce<Header>((header, step) => {
    const [tag, word] = step.split('=');
    const category = mainCategories(rules).find(({ name }) => name === step);
    const changes = category
      ? picking(category, rules, header)
      : answering(`CATEGORY-${tag}`, word!, rules, header);
    return { ...header, ...changes };
  }, {});
}
const asked = (header: Header) =>
  categoryQuestions(rules, header).map(
    ({ label, answers }) => `${label}: ${[...answers.values()].join(' ')}`,
  );
const wordsOf = (header: Header) =>
  Object.entries(categoryTags(rules, header))
    .flatMap(([tag, word]) => (tag.startsWith('X-') ? [] : word))
    .sort()
    .join(' ');
function warningsFor(header: Header, qsos: Qso[] = []) {
  const own = rulesWith(categoryTags(rules, header));
  return writeCabrillo({ ...blankLog(own), qsos }, own, '1').warnings.filter(
    (one) => !/no QSOs/.test(one),
  );
}

test('only what the category leaves open is asked', () => {
  expect(asked({})).toEqual(['Power: High Low', 'Mode: Mixed CW', 'Overlay: None Rookie']);
  expect(asked(after('One band'))).toEqual([
    'Power: Medium Low',
    'Band: 80m 40m',
    'Overlay: None Rookie',
  ]);
  expect([asked(after('Club')), wordsOf(after('Club'))]).toEqual([[], 'HIGH MULTI-OP ONE']);
});

test('a change of category leaves nothing of the last one behind', () => {
  expect(wordsOf(after('Six hours', 'All bands'))).toBe('ALL LOW SINGLE-OP');
  expect(wordsOf(after('One band', 'BAND=40M', 'OVERLAY=ROOKIE', 'Club'))).toBe(
    'HIGH MULTI-OP ONE',
  );
});

test('of two categories with the same tags, the one that was picked is kept', () => {
  for (const name of ['Club', 'School'])
    expect(chosenCategory(rules, categoryTags(rules, after(name)))?.name).toBe(name);
});

test('an overlay brings what it demands, and goes when that does', () => {
  expect(wordsOf(after('OVERLAY=ROOKIE'))).toBe('LOW ROOKIE SINGLE-OP');
  expect(wordsOf(after('OVERLAY=ROOKIE', 'POWER=HIGH'))).toBe('HIGH SINGLE-OP');
});

test('a word of the sponsor’s own passes the check, and a choice that is left open does not', () => {
  expect(warningsFor(after('One band', 'POWER=MEDIUM', 'BAND=80M'))).toEqual([]);
  const open = after('One band', 'POWER=LOW');
  expect(warningsFor(open)).toEqual([
    'CATEGORY-BAND is not set. For "One band" it is one of 80M, 40M.',
  ]);
  expect(missingTags(blankLog(rulesWith(open)), rulesWith(open))).toEqual(['CATEGORY-BAND']);
});

test.each([
  [{ 'CATEGORY-POWER': 'QRP' }, /no category for SINGLE-OP ALL QRP MIXED .* All bands; One band/],
  [{ 'CATEGORY-POWER': 'LOW', 'CATEGORY-BAND': '20M' }, /no category for SINGLE-OP 20M/],
  [{ 'CATEGORY-POWER': 'HIGH', 'CATEGORY-OVERLAY': 'ROOKIE' }, /no ROOKIE overlay/],
  [{ 'CATEGORY-POWER': 'QRP', 'CATEGORY-OPERATOR': 'CHECKLOG' }, /^The log has no QSOs/],
])('the check before export says of %j: %s', (header, warning) => {
  const own = rulesWith(header);
  expect(writeCabrillo(blankLog(own), own, '1').warnings[0]).toMatch(warning);
});

test('a CW entry is told of its phone QSOs', () => {
  const [sent, time] = [{ rst: '59' }, '2024-03-01T12:00:00.000Z'];
  const qso = {
    id: '1',
    time,
    call: 'K1ABC',
    hz: 7.1e6,
    band: '40m',
    mode: 'SSB',
    sent,
    received: sent,
  };
  expect(warningsFor(after('POWER=LOW', 'MODE=CW'), [qso])).toEqual([
    expect.stringContaining('the score leaves out 1 of the QSOs'),
  ]);
});

test('the last log’s category goes on only as far as this contest has it', () => {
  const from = (header: Header) =>
    rememberedHeader([{ contestId: 'X', call: 'DL1ABC', sent: '', header }], rules);
  expect(from({ 'CATEGORY-POWER': 'QRP', 'CATEGORY-OPERATOR': 'SINGLE-OP' })).toEqual({
    'CATEGORY-OPERATOR': 'SINGLE-OP',
  });
  expect(from({ 'CATEGORY-POWER': 'LOW' })).toEqual({ 'CATEGORY-POWER': 'LOW' });
});

test('a log whose header only names its contest does not hide the name and power of the one before', () => {
  const header = { NAME: 'Bob Example', 'CATEGORY-POWER': 'LOW' };
  const earlier = [{ CONTEST: 'MY-CLUB' }, header].map((its) => ({
    contestId: 'X',
    call: 'DL1ABC',
    sent: '',
    header: its,
  }));
  expect(rememberedHeader(earlier, rules)).toEqual(header);
});

test('a command names a category by some of its words', () => {
  expect(withCategory('six', rules)).toMatchObject({ 'CATEGORY-TIME': '6-HOURS' });
  expect(() => withCategory('band', rules)).toThrow('Give one of "One band", "All bands".');
  expect(() => withCategory('club', rulesWith({ 'CATEGORY-POWER': 'QRP' }))).toThrow(
    'is not for QRP',
  );
});

test('a file’s category with a word that Cabrillo lacks is refused', () => {
  expect(() => fromYaml(LAKES.replace('POWER=', ''))).toThrow(
    /line 9: .*"MEDIUM\|LOW", for which Cabrillo has no tag/,
  );
});

test('every category of every contest can be entered, stays chosen, and passes the check', () => {
  const wrong = library.contests().flatMap((shipped) => {
    const bare = new Rules({
      contest: shipped,
      countries,
      year: 2026,
      station: exampleStation(shipped),
    });
    return mainCategories(bare).flatMap((category) => {
      const picked = { ...picking(category, bare, {}) };
      for (const { tag, answers } of categoryQuestions(bare, picked))
        picked[tag] ||= [...answers.keys()][0]!;
      const header = categoryTags(bare, picked);
      const faults = categoryFaults(
        { ...blankLog(bare), station: { ...bare.station, header } },
        bare,
      );
      const stays = chosenCategory(bare, header)?.name === category.name;
      return stays && faults.length === 0
        ? []
        : `${shipped.id}: ${category.name}. ${faults.join(' ')}`;
    });
  });
  expect(wrong).toEqual([]);
});

test.each([
  ['CQ-WPX-RTTY', /no assisted category.* use spots from others, decoding .* or a CW decoder\./],
  ['SARTG-RTTY', /no assisted category.* use decoding many signals at once or a CW decoder\./],
  ['RSGB-80M-CC-DATA', /^$/],
  ['GENERIC-SERIAL', /^$/],
])('in %s the question about assistance has the note %s', (id, note) => {
  const listed = library.listed(id);
  const own = new Rules({
    contest: listed,
    station: exampleStation(listed),
    countries,
    year: 2026,
  });
  const [first] = mainCategories(own);
  const questions = categoryQuestions(own, first ? picking(first, own, {}) : {});
  const question = questions.find(({ tag }) => tag === 'CATEGORY-ASSISTED')!;
  expect(question.note ?? '').toMatch(note);
});

test('no FT8 or FT4 contest asks about assistance, unless a category rests on it', () => {
  const asking = library
    .summaries()
    .filter(
      ({ modes }) => modes.some(isWsjtxMode) && !modes.some((mode) => /CW|SSB|RTTY/.test(mode)),
    )
    .filter(({ id }) => {
      const contest = library.listed(id);
      const rules = new Rules({ contest, station: exampleStation(contest), countries, year: 2026 });
      const isStated = mainCategories(rules).some(({ tags }) => tags['CATEGORY-ASSISTED']);
      return rules.assistance.length > 0 && !isStated;
    });
  expect(asking.map(({ id }) => id)).toEqual([]);
});
