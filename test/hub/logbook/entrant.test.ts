import { expect, onTestFinished, test, vi } from 'vitest';
import { scoreDocument } from '../../../src/bridges/n1mm/score.ts';
import { rememberedSent } from '../../../src/core/log/entrant.ts';
import { logOf, rulesFor, written } from '../../support/log-files.ts';
import { records, withLog } from '../../support/records.ts';

const IN_CQ_WW = { time: '2024-09-28T12:00:00Z' };
const zones = async (hub: ReturnType<typeof records>) =>
  (await hub.qsos()).map(({ sent }) => sent.zone);

async function startedInZone15() {
  const hub = await withLog('CQ-WW-RTTY', { call: 'DL1XYZ', sent: '15' });
  for (const call of ['F5AAA', 'F5BBB']) await hub.work(call, '14', IN_CQ_WW);
  return hub;
}

test('a zone that was wrong is corrected on every QSO, in one step', async () => {
  const hub = await startedInZone15();
  await hub.api('PUT', 'station', { call: 'DL1XYZ', sent: '14', earlier: 'correct' });
  expect(await zones(hub)).toEqual(['14', '14']);
  expect(await hub.warnings()).not.toMatch(/zone/i);
  await hub.api('POST', 'log/undo');
  expect([await zones(hub), (await hub.api('GET', 'station')).sent]).toEqual([['15', '15'], '15']);
});

test('the question outlasts half-typed values and a restart, and a move is warned of at export', async () => {
  const first = await startedInZone15();
  await first.api('PUT', 'station', { call: 'DL1XYZ', sent: '1' });
  const { warnings } = await first.api('PUT', 'station', { call: 'DL1XYZ', sent: '14' });
  expect(warnings).toContain(
    '2 QSOs have 15 as sent. Say whether that was wrong, or you have moved.',
  );
  await first.work('F5CCC', '14', IN_CQ_WW);
  const hub = first.again();
  expect(hub.logbook.log.contents.station.sentBefore).toBe('15');
  const kept = await hub.api('PUT', 'station', { call: 'DL1XYZ', sent: '14', earlier: 'keep' });
  expect(kept.warnings.join()).not.toMatch(/moved/);
  expect(await zones(hub)).toEqual(['15', '15', '14']);
  expect(await hub.warnings()).toMatch(/Your CQ zone is 14, but is logged as 15 in 2 of the QSOs/);
});

test.each([
  ['CQ-WW-CW', 'DL1XYZ', '5', {}, /^Zone 5 is not in .*Germany: expected 14/],
  ['CQ-WW-RTTY', 'DL1XYZ', '14 NY', {}, /^You send NY, but stations in .*Germany send no state/],
  ['ARRL-RTTY', 'VE3XYZ', 'IL', {}, /^You send IL, which is not in Canada/],
  ['CQ-WPX-CW', 'DL1XYZ', '', { LOCATION: 'IL' }, /^Your location is IL, but DL1XYZ is in/],
  ['CQ-WPX-CW', 'W9XYZ', '', { LOCATION: 'DX' }, /^Your location is DX/],
  ['CQ-WW-CW', 'W9XYZ', '3', { LOCATION: 'SCV' }, /^$/],
])(
  'in %s, %s sending "%s" with %o is queried as %s',
  async (contest, call, sent, header, query) => {
    const hub = records();
    const { warnings } = await hub.api('POST', 'logs', { contest, call, sent, header });
    const { notes } = hub.logbook.log.rules.contest;
    expect(warnings.filter((one: string) => !notes.includes(one)).join()).toMatch(query);
  },
);

test('no category is made up, in Cabrillo or on a scoreboard', async () => {
  const hub = await withLog('CQ-WPX-RTTY');
  await hub.work('F5AAA', '1');
  const board = scoreDocument(hub.logbook.log, { version: '1', nowMs: 0 });
  for (const text of [await hub.exported('cabrillo'), board])
    expect(text).not.toMatch(/HIGH|ASSISTED/);
  expect((await hub.api('GET', 'station')).missing).toEqual([
    'LOCATION',
    'CATEGORY-ASSISTED',
    'CATEGORY-POWER',
  ]);
});

test('the category and location are remembered for the same call, but not a single band', async () => {
  const lasting = {
    'CATEGORY-POWER': 'LOW',
    'CATEGORY-ASSISTED': 'NON-ASSISTED',
    LOCATION: 'IL',
    CLUB: 'Prairie',
  };
  const hub = await withLog('CQ-WPX-RTTY', { header: { ...lasting, 'CATEGORY-BAND': '20M' } });
  const headerOf = async (log: object) => {
    await hub.api('POST', 'logs', { contest: 'ARRL-RTTY', call: 'W9XYZ', sent: 'IL', ...log });
    return (await hub.api('GET', 'station')).header;
  };
  expect(await headerOf({ call: 'K9CLB' })).toEqual({});
  expect(await headerOf({})).toEqual(lasting);
  expect(await headerOf({ sent: 'WI', header: { 'CATEGORY-POWER': 'QRP' } })).toEqual({
    ...lasting,
    LOCATION: undefined,
    'CATEGORY-POWER': 'QRP',
  });
});

test.each([
  ['WW-DIGI', 'EN52', undefined],
  ['CQ-WPX-RTTY', '', undefined],
  ['CQ-WW-RTTY', '4 IL', 'NON-ASSISTED'],
  ['GENERIC-SERIAL', '', 'NON-ASSISTED'],
])(
  'after an unassisted entry, the file of %s sending "%s" claims %s',
  async (contest, sent, claim) => {
    const header = { 'CATEGORY-POWER': 'LOW', 'CATEGORY-ASSISTED': 'NON-ASSISTED' };
    const hub = await withLog('ARRL-RTTY', { sent: 'IL', header });
    await hub.api('POST', 'logs', { contest, call: 'W9XYZ', sent });
    const file = await hub.exported('cabrillo');
    expect(file).toContain('CATEGORY-POWER: LOW');
    expect(/CATEGORY-ASSISTED: (\S+)/.exec(file)?.[1]).toBe(claim);
  },
);

test('the exchange is put together from what earlier contests asked for', () => {
  const earlier = [
    { contestId: 'NAQP-CW', call: 'W9XYZ', sent: 'ANN IL', header: {} },
    { contestId: 'CQ-WW-CW', call: 'W9XYZ', sent: '4', header: {} },
    { contestId: 'ARRL-SS-CW', call: 'W9XYZ', sent: 'A 67 IL', header: {} },
  ];
  const sentIn = (contest: string, call = 'W9XYZ') =>
    rememberedSent(earlier, rulesFor(contest, { call }), (entry) =>
      rulesFor(entry.contestId, entry),
    );
  expect([sentIn('CQ-WW-RTTY'), sentIn('ARRL-RTTY'), sentIn('ARRL-SS-CW')]).toEqual([
    '04 IL',
    'IL',
    'A 67 IL',
  ]);
  expect(sentIn('ARRL-RTTY', 'K9CLB')).toBe('');
});

test('29 hours of a 24-hour contest are warned of at export', () => {
  const qsos = Array.from({ length: 29 * 3 + 1 }, (_, n) => ({
    call: `K${n}AB`,
    time: new Date(Date.UTC(2024, 0, 6, 18, 20 * n)).toISOString(),
  }));
  const { warnings } = written('cabrillo', logOf('ARRL-RTTY', { sent: 'IL' }, qsos));
  expect(warnings.join()).toMatch(/Operating time is 29 h 1 min, over the limit of 24 h/);
});

test('a log of two stations is multi-operator, and is warned of if it says otherwise', () => {
  const qsos = [{ station: 'run' }, { station: 'mult', call: 'K2ABC' }];
  const exported = (header: Record<string, string>) =>
    written('cabrillo', logOf('ARRL-RTTY', { sent: 'IL', header }, qsos));
  expect(exported({}).text).toContain('CATEGORY-OPERATOR: MULTI-OP');
  expect(exported({}).text).not.toContain('CATEGORY-TRANSMITTER');
  expect(exported({ 'CATEGORY-OPERATOR': 'SINGLE-OP' }).warnings).toContain(
    'CATEGORY-OPERATOR is SINGLE-OP, but 2 stations made its QSOs.',
  );
});

test('QSOs that were begun in last year’s log come along into the new one', async () => {
  vi.useFakeTimers({ toFake: ['Date'], now: Date.parse('2025-01-04T18:05:00Z') });
  onTestFinished(() => void vi.useRealTimers());
  const entry = { contest: 'ARRL-RTTY', call: 'W9XYZ', sent: 'IL' };
  const hub = await withLog(entry.contest, entry);
  await hub.work('K1ABC', 'MA', { time: '2024-01-06T19:00:00Z' });
  const { warnings } = await hub.api('PUT', 'log', { name: hub.logbook.name });
  expect(warnings[0]).toMatch(/contest is over/);
  await hub.work('K1ABC', 'MA');
  await hub.api('POST', 'logs', entry);
  expect(await hub.qsos()).toMatchObject([{ time: '2025-01-04T18:05:00.000Z', points: 1 }]);
});
