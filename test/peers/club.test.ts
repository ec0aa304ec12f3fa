import { expect, onTestFinished, test } from 'vitest';
import type { Qso } from '../../src/core/log/qso.ts';
import { soon } from '../support/browser.ts';
import { Club } from '../support/club.ts';
import { clubWeekend } from '../support/club-weekend.ts';

function emptyClub() {
  const club = new Club();
  onTestFinished(() => club.close());
  return club;
}

async function clubOf(hubs: number, contest = 'CQ-WPX-RTTY') {
  const club = emptyClub();
  const seats = Array.from({ length: hubs }, (_, seat) => seat);
  await club.start(0);
  await club.api(0, 'POST', 'logs', { contest, call: 'W9XYZ' });
  for (const seat of seats.slice(1)) await club.start(seat, { joins: 0 });
  await club.meet(seats);
  const work = (seat: number, call: string, more = {}) =>
    club.api(seat, 'POST', 'qsos', { call, exchange: '599 5', ...more });
  return { club, seats, work };
}

test('through cuts, crashes and a replaced computer, four hubs end with one log that lacks nothing', async () => {
  const { logged, edits, deletes, score } = await clubWeekend(emptyClub(), {
    hubs: 4,
    qsos: 400,
    mishaps: 5,
    seed: 73,
  });
  expect(logged).toBeGreaterThanOrEqual(400);
  expect(Math.min(edits, deletes, score)).toBeGreaterThan(0);
});

test('when the hub that they joined dies, the rest carry on with each other, also after a restart', async () => {
  const { club, work } = await clubOf(3);
  await club.kill(0);
  await work(1, 'K1ABC');
  await club.kill(2);
  await club.start(2, { joins: 0, keepsData: true });
  await work(2, 'K2ABC');
  await soon(async () => (await club.agreedLog([1, 2])).length).toBe(2);
});

test('cut off, two stations edit different parts of one exchange and both stand; a delete beats an edit', async () => {
  const { club, seats, work } = await clubOf(2, 'CQ-WW-RTTY');
  const [edited, gone] = [await work(0, 'K1ABC', { exchange: '599 5 MA' }), await work(0, 'K2ABC')];
  await club.agreedLog(seats);
  club.cut(() => true);
  await club.api(0, 'PATCH', `qsos/${edited.id}`, { exchange: '599 4 MA', call: 'K1ABD' });
  await club.api(1, 'PATCH', `qsos/${edited.id}`, { exchange: '599 5 NH', call: 'K1ABC' });
  await club.api(0, 'DELETE', `qsos/${gone.id}`);
  await club.api(1, 'PATCH', `qsos/${gone.id}`, { call: 'K2ABD' });
  club.mend();
  expect(await club.agreedLog(seats)).toMatchObject([
    { call: 'K1ABD', received: { zone: '04', qth: 'NH' } },
  ]);
});

test('a shared series never repeats, also between two stations that only reach each other through a third', async () => {
  const { club, seats, work } = await clubOf(3);
  const serialOf = (qso: Qso) => Number(qso.sent.serial);
  // They hear of each other through the host before they are linked, and skip numbers until they are.
  const cutOffAt = async (seat: number) =>
    (await club.api<{ cutOff: string[] }>(seat, 'GET', 'sharing')).cutOff;
  await soon(() => Promise.all(seats.map(cutOffAt))).toEqual([[], [], []]);
  const inTurn = [];
  for (const seat of [0, 1, 2, 1]) inTurn.push(serialOf(await work(seat, `K${seat}AA`)));
  expect(inTurn).toEqual([1, 2, 3, 4]);

  club.cut((a, b) => a === 1 && b === 2);
  const atOnce = await Promise.all(
    seats.flatMap((seat) => Array.from({ length: 30 }, () => work(seat, `N${seat}BB`))),
  );
  expect(new Set([...inTurn, ...atOnce.map(serialOf)]).size).toBe(94);
});

test.each([
  ['station', ['001', '001', '002']],
  ['band', ['001', '002', '001']],
])('serials by %s, chosen at one station, hold at both', async (serials, expected) => {
  const { club, seats, work } = await clubOf(2);
  await club.api(1, 'PUT', 'sharing', { serials });
  await work(1, 'K0AA', { hz: 14_085_000 });
  await club.agreedLog(seats);
  await work(0, 'K1AA', { hz: 14_085_000 });
  await work(0, 'K2AA', { hz: 7_040_000 });
  const log = await club.agreedLog(seats);
  expect(log.sort((a, b) => a.call.localeCompare(b.call)).map(({ sent }) => sent.serial)).toEqual(
    expected,
  );
});
