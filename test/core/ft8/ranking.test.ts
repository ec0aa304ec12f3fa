import { expect, test } from 'vitest';
import { Periods } from '../../../src/core/ft8/periods.ts';
import { rankPeriod } from '../../../src/core/ft8/ranking.ts';
import { steadyRows } from '../../../src/core/ft8/steady-rows.ts';
import { clockWarning } from '../../../src/core/ft8/warnings.ts';
import { IN_WW_DIGI, logged, scoredLog } from './logs.ts';

const isMine = (call?: string) => call === 'W9XYZ';
const worked = scoredLog('WW-DIGI', 'EN52', [logged({ received: { exchange: 'FN42' } })]);

/** Each line is the second of its period's start, and a message. */
function heard(lines: string[], { periodMs = 15_000, deltaTime = 0.1 } = {}) {
  const periods = new Periods();
  for (const [id, text] of lines.entries()) {
    const [, seconds, message = ''] = /^(\d+) (.*)/.exec(text) ?? [];
    const line = { snr: 0, deltaTime, deltaFrequency: 1000, mode: '~', lowConfidence: false };
    const o = { periodMs, isReplay: false, isMine };
    periods.add(id, { ...line, timeMs: Number(seconds) * 1000, message }, o);
  }
  return periods;
}

function ranked(lines: string[], more: object = {}) {
  const where = { band: '20m', mode: 'FT8', nowMs: Date.parse(IN_WW_DIGI) };
  return rankPeriod(heard(lines).newest!, { log: worked, history: {}, isMine, ...where, ...more });
}

test('callers come first, then multipliers, points and dupes, and last what has no sender', () => {
  const rows = ranked([
    '0 TNX 73 GL',
    '0 CQ WW K1ABC FN42',
    '0 N0AAA K1BBB FN31',
    '0 CQ WW K1CCC FN31',
    '0 CQ WW K4DDD EM73',
    '0 CQ WW JA1XYZ PM95',
    '0 W9XYZ K1EEE FN43',
  ]);
  expect(rows.map(({ call, status, points, doing }) => [call, status, points, doing])).toEqual([
    ['K1EEE', 'new', 1, 'callingUs'],
    ['JA1XYZ', 'mult', 4, 'free'],
    ['K4DDD', 'mult', 1, 'free'],
    ['K1CCC', 'new', 1, 'free'],
    ['K1BBB', 'new', 1, 'busy'],
    ['K1ABC', 'dupe', 0, 'free'],
    ['', 'zero', 0, 'busy'],
  ]);
});

test('a dupe on one band is a multiplier on the next', () => {
  expect(ranked(['0 CQ WW K1ABC FN42'], { band: '40m' })).toMatchObject([{ mults: ['FN'] }]);
});

test('RR73 is no grid, and a grid heard before still counts', () => {
  expect(ranked(['0 K1ABC G4ABC RR73'])).toMatchObject([{ status: 'maybeMult', mults: [] }]);
  expect(ranked(['0 CQ WW G4ABC IO91', '30 K1ABC G4ABC RR73'])).toMatchObject([{ mults: ['IO'] }]);
});

test('a state comes from the air, or else from the call history, and never from a grid', () => {
  const history = { K2AAA: { exchange: { qth: 'NJ' } }, K3AAA: { exchange: { qth: 'PA' } } };
  const lines = ['0 CQ RU K1AAA FN42', '0 CQ RU K2AAA FN20', '0 N0AAA K3AAA 559 MD'];
  const rows = ranked(lines, { log: scoredLog('FT8-RU', 'IL'), history });
  expect(rows.map(({ mults }) => mults)).toEqual([['NJ'], ['MD'], []]);
});

test('a caller stays for a while, until it is worked or turns to somebody else', () => {
  const callers = ['0 W9XYZ K1ABC FN42', '0 W9XYZ K2AAA FN20', '0 W9XYZ K3AAA FN10'];
  const rows = ranked([
    ...callers,
    '0 CQ K5AAA EM10',
    '30 N0AAA K2AAA FN20',
    '30 W9XYZ K4AAA FN11',
  ]);
  expect(rows.map(({ call, doing }) => `${call} ${doing}`)).toEqual([
    'K4AAA callingUs',
    'K3AAA callingUs',
    'K2AAA busy',
  ]);
  expect(ranked([...callers, '120 CQ K5AAA EM10'])).toHaveLength(1);
});

test("FT4's periods alternate although their half seconds are cut, also over midnight", () => {
  const periods = heard(['86392 CQ K1AAA FN42', '0 CQ K2AAA FN20'], { periodMs: 7500 });
  expect(periods.both.map((period) => period?.timeMs)).toEqual([0, 86_392_000]);
  expect(periods.newest?.timeMs).toBe(0);
});

test('a flood of decodes takes bounded room', () => {
  const flood = Array.from({ length: 2000 }, (_, number) => `0 W9XYZ K${number}AA FN42`);
  expect(heard(flood).decodes).toHaveLength(300);
});

test('the row under the pointer keeps its place and takes its latest decode', () => {
  const [, under] = ranked(['0 CQ JA1XYZ PM95', '0 CQ K1CCC FN31']);
  const next = ranked(['30 W9XYZ K1EEE FN43', '30 CQ JA1XYZ PM95', '30 CQ K1CCC FN31']);
  expect(steadyRows(next, new Map([[1, under!]]))).toEqual([next[0], next[2], next[1]]);
  expect(steadyRows([], new Map([[1, under!]]))).toEqual([null, under]);
});

test('the clock is doubted when most stations seem late or early, but not for one or two', () => {
  const lines = ['0 CQ K1AAA', '0 CQ K2AAA', '0 CQ K3AAA', '0 CQ K4AAA'];
  expect(clockWarning(heard(lines, { deltaTime: 1.4 }).decodes)).toMatch(/1.4 s late.* fast/);
  expect(clockWarning(heard(lines, { deltaTime: -1.2 }).decodes)).toMatch(/1.2 s early.* slow/);
  expect(clockWarning(heard(lines, { deltaTime: 0.4 }).decodes)).toBeUndefined();
  expect(clockWarning(heard(lines.slice(2), { deltaTime: 2 }).decodes)).toBeUndefined();
});
