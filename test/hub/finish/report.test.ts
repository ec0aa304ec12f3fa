import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { SpotBoard } from '../../../src/core/spots/board.ts';
import type { Sighting } from '../../../src/core/spots/spot.ts';
import { ChanceNotes, chancesIn, MOST_ON_A_PAGE, PAGES } from '../../../src/hub/finish/chances.ts';
import { TestClock } from '../../support/clock.ts';
import { stuntbox } from '../../support/command.ts';
import { scratchFolder } from '../../support/scratch.ts';
import { hubHere } from '../../support/hub-here.ts';
import { cabrillo } from '../../support/log-files.ts';
import { logCalls } from '../../support/online-logbooks.ts';
import { station } from '../../support/station.ts';
import { eventually } from '../../support/wsjtx.ts';

type Hub = Awaited<ReturnType<typeof hubHere>>;

const textOf = (html: string) => html.replace(/<[^>]*>/g, ' ').replace(/\s+/g, ' ');
const reportOf = async (hub: Hub, more = '') =>
  textOf(await (await hub.request('GET', `export?to=report${more}`)).text());

async function roundup(hub: Hub, from: string, calls: string[], call = 'W9XYZ') {
  const { name } = await hub.api('POST', 'logs', { contest: 'ARRL-RTTY', call, sent: 'IL' });
  await logCalls(hub, calls, `${from}T18:01:00Z`);
  return name as string;
}

test('a report compares with our last running, and lists days later what was on the band map and never worked', async () => {
  const before = await hubHere();
  await roundup(before, '2026-01-03', ['K1AAA']);
  const older = await roundup(before, '2025-01-04', ['K1AAA', 'K1BBB']);
  await roundup(before, '2026-01-03', ['K1AAA', 'K1BBB'], 'K3MM');
  await roundup(before, '2026-12-20', ['K1AAA']);
  await roundup(before, '2027-01-02', ['K1AAA']);
  for (const [call, khz, mode] of [
    ['ZL1AAA', 14_081, 'RTTY'],
    ['DL1AAA', 14_083, 'RTTY'],
    ['VK2AAA', 14_020, 'CW'],
  ] as const)
    await before.api('POST', 'spots', { call, hz: 1000 * khz, mode });
  await before.clock.advance(6000);
  await before.api('POST', 'qsos', { call: 'DL2BBB', exchange: '599 1', hz: 7_040_000 });
  await before.close();

  const hub = await hubHere({ data: before.data, clock: new TestClock('2027-01-09T12:00:00Z') });
  const report = await reportOf(hub);
  expect(report).toMatch(/Compared with W9XYZ [^.]* 2026\./);
  expect(report).toContain('With 1 more QSO, the score would be 9 (+5).');
  expect(report).toMatch(/ZL ZL1AAA 14081\S* RTTY Heard here Sat 1800/);
  expect(await reportOf(hub, `&against=${older}`)).toMatch(/Compared with W9XYZ [^.]* 2025\./);
  await expect(hub.api('GET', 'export?to=report&against=gone')).rejects.toThrow(
    'no log named gone',
  );
  await hub.close();
  const alone = await stuntbox('export', '--to', 'report', '--against', '', '--data', hub.data);
  expect(alone.stdout).toContain('ZL1AAA');
  expect(alone.stdout).not.toContain('Compared with');
});

test('convert compares two files, and writes over neither', async () => {
  const data = scratchFolder();
  const [now, then] = ['2024-01-06', '2023-01-07'].map((day) => {
    const path = join(data, `${day}.log`);
    writeFileSync(
      path,
      cabrillo('ARRL-RTTY', `QSO: 14085 RY ${day} 1801 W9XYZ 599 IL K1AAA 599 MA`),
    );
    return path;
  });
  const convert = (...more: string[]) =>
    stuntbox('convert', now!, '--against', then!, '--data', data, ...more);
  expect((await convert('--to', 'report')).stdout).toMatch(
    /Compared with W9XYZ [^.]* 2023\..*class="land"/s,
  );
  expect((await convert('--to', 'report', '--out', then!)).stderr).toContain(
    'the file that was read',
  );
  expect(readFileSync(then!, 'utf8')).toContain('START-OF-LOG');
});

async function noted(contest: string, sent: string, sightings: Partial<Sighting>[]) {
  const { logbook } = station({ contest, sent });
  const [clock, board] = [new TestClock(), new SpotBoard()];
  const notes = new ChanceNotes({ logbook, clock, spots: () => board.all, historyFor: () => ({}) });
  const usual = {
    call: '',
    hz: 14_085_000,
    mode: 'RTTY',
    by: 'N0AAA',
    comment: '',
    timeMs: clock.nowMs(),
  };
  for (const one of sightings) board.add({ ...usual, source: 'cluster', ...one });
  await clock.advance(6000);
  await notes.close();
  return chancesIn(logbook.loaded.file);
}

test('a grid that was decoded in FT8 is noted, though his last line had none', async () => {
  const heard = { call: 'JA1AAA', hz: 14_075_000, mode: 'FT8', source: 'heard' } as const;
  expect(await noted('WW-DIGI', 'EN52', [{ ...heard, words: ['PM95'] }, heard])).toMatchObject([
    { mults: ['PM'] },
  ]);
});

test('a flood of spots fills the notes only so far, and what we heard ourselves stays', async () => {
  const flood = Array.from({ length: 1900 }, (_, n) => ({
    call: `${'KNW'[n % 3]}${Math.floor(n / 3) + 1}AA`,
  }));
  const chances = await noted('CQ-WPX-RTTY', '', [...flood, { call: 'ZL1AAA', source: 'heard' }]);
  expect(chances.length).toBeLessThanOrEqual(PAGES * MOST_ON_A_PAGE);
  expect(chances.length).toBeGreaterThan(1400);
  expect(chances).toContainEqual(expect.objectContaining({ call: 'ZL1AAA', witness: 'heard' }));
});

test('the season has each log’s score, deadline and sending, follows a change, and is there at once after a restart', async () => {
  const hub = await hubHere();
  const old = await roundup(hub, '2026-01-03', ['K1AAA', 'K1BBB']);
  await hub.api('PUT', 'finish', { step: 'sent' });
  const open = await roundup(hub, '2027-01-02', ['K1AAA']);
  writeFileSync(join(hub.data, 'logs', 'spoiled.sqlite'), 'x');
  const scored = async () => {
    await eventually(() => hub.api('GET', 'season')).toMatchObject({ waiting: 0 });
    const { logs } = await hub.api('GET', 'season');
    return Object.fromEntries(logs.map(({ name, entries }) => [name, entries]));
  };
  expect(await scored()).toMatchObject({
    [old]: [{ score: 2, sent: { isStale: false } }],
    [open]: [{ score: 1, dueMs: Date.UTC(2027, 0, 11) }],
    spoiled: [],
  });

  await hub.api('PUT', 'log', { name: old });
  await logCalls(hub, ['K1CCC']);
  await hub.api('PUT', 'log', { name: open });
  expect((await scored())[old]).toMatchObject([{ score: 3, sent: { isStale: true } }]);
  expect(await hub.api('GET', 'logs')).toContainEqual(
    expect.objectContaining({ name: old, qsos: 3 }),
  );
  await hub.api('DELETE', 'logs/spoiled');
  await hub.close();
  expect(await (await hubHere({ data: hub.data })).api('GET', 'season')).toMatchObject({
    waiting: 0,
  });
});

test('a log of several parties has one report, with each sponsor’s score', async () => {
  const hub = await hubHere({ clock: new TestClock('2026-05-02T18:00:00Z') });
  await hub.api('POST', 'logs', { contest: '7QP', call: 'W9XYZ', sent: 'IL' });
  const parties = ['7QP', 'IN-QSO-PARTY'].map((contest) => ({ contest, sent: 'IL' }));
  await hub.api('PUT', 'parties', { parties });
  const onCw = { mode: 'CW', hz: 14_040_000 };
  await hub.api('POST', 'qsos', { call: 'K7ABC', exchange: '599 WAKNG', ...onCw });
  await hub.api('POST', 'qsos', { call: 'K9ABC', exchange: '599 INMRN', ...onCw });
  await hub.api('POST', 'spots', { call: 'K7XX', comment: 'ORMUL', ...onCw });
  await hub.clock.advance(6000);
  const report = await reportOf(hub);
  expect(report).toMatch(/Sum of the scores 5 .* 7th Call Area QSO Party 3 Indiana QSO Party 2 /);
  expect(report).toContain('the score would be 14 (+9)');
});
