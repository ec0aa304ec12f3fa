import { copyFileSync, cpSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { Database } from '../../../src/store/sqlite.ts';
import { soon } from '../../support/browser.ts';
import { TestClock } from '../../support/clock.ts';
import { stuntbox } from '../../support/command.ts';
import { scratchFolder } from '../../support/scratch.ts';
import { hubHere } from '../../support/hub-here.ts';
import { type RunningHub, startHub } from '../../support/hub.ts';
import { countryFileOf } from '../../support/lists.ts';
import { joinFlags, startSharing } from '../../support/sharing.ts';

// DL1ABC and DL0NEW make one multiplier and 2 points, or by the newer file two and 4.
const NEWER = countryFileOf('20900101');
const DAY_MS = 24 * 3600_000;
const PAST_ROUNDUP = '2024-01-06T19:00:00Z';
const LATER = () => new TestClock('2027-02-01T00:00:00Z');

type Hub = Pick<Awaited<ReturnType<typeof hubHere>> | RunningHub, 'api'>;
const scoreOf = async (hub: Hub) => (await hub.api('GET', 'score')).score;
const work = (hub: Hub, call: string, time?: string) =>
  hub.api('POST', 'qsos', { call, exchange: '599 001', time });

/** At the start of the Roundup of 2027. */
async function roundup({ contest = 'ARRL-RTTY', clock = new TestClock() } = {}) {
  const hub = await hubHere({ clock });
  const { name } = await hub.api('POST', 'logs', { contest, call: 'W9XYZ', sent: 'IL' });
  await work(hub, 'DL1ABC');
  const { id } = await work(hub, 'DL0NEW');
  return { ...hub, name, id };
}

async function finishedRoundup() {
  const first = await roundup();
  await first.close();
  const hub = await hubHere({ data: first.data, clock: LATER() });
  const { said } = await hub.api('POST', 'countries', NEWER);
  return { ...hub, name: first.name, id: first.id, said };
}

test('a log in progress takes a new country file, says what that does, and keeps it afterwards', async () => {
  const hub = await roundup();
  expect((await hub.api('POST', 'countries', NEWER)).said).toContain('the score goes from 2 to 4');
  await hub.close();
  rmSync(join(hub.data, 'cty.dat'));
  expect(await scoreOf(await hubHere({ data: hub.data, clock: LATER() }))).toBe(4);
});

test('a log in progress opens with the score that it had, and takes the newer file at its next QSO', async () => {
  const first = await roundup();
  await first.close();
  writeFileSync(join(first.data, 'cty.dat'), NEWER);
  const hub = await hubHere({ data: first.data });
  expect(await scoreOf(hub)).toBe(2);
  await work(hub, 'DL2ABC');
  expect(await scoreOf(hub)).toBe(6);
  expect(hub.told).toEqual(['With the country file of 2090-01-01, the score goes from 3 to 6.']);
});

test('a log that was made ahead of its contest begins with the newest file', async () => {
  const hub = await hubHere();
  const start = () => hub.api('POST', 'logs', { contest: 'ARRL-RTTY', call: 'W9XYZ', sent: 'IL' });
  const { name } = await start();
  await start();
  await hub.api('POST', 'countries', NEWER);
  await hub.api('PUT', 'log', { name });
  expect(await (await hub.request('GET', 'log/countries')).text()).toBe(NEWER);
});

test('a trial from yesterday keeps its score too', async () => {
  const first = await roundup({ clock: LATER() });
  await first.close();
  const clock = new TestClock(new Date(first.clock.nowMs() + DAY_MS).toISOString());
  const hub = await hubHere({ data: first.data, clock });
  await hub.api('POST', 'countries', NEWER);
  expect(await scoreOf(hub)).toBe(2);
});

test('a finished log keeps its score in Cabrillo and on the command line, and the next log has the new file', async () => {
  const hub = await finishedRoundup();
  expect(hub.said).toContain('The open log is finished, and keeps its country file and its score.');
  expect(await scoreOf(hub)).toBe(2);
  await hub.close();
  const { stdout } = await stuntbox('export', '--to', 'cabrillo', '--data', hub.data);
  expect(stdout).toContain('CLAIMED-SCORE: 2\r');
  const file = join(scratchFolder(), 'w9xyz.log');
  writeFileSync(file, stdout);
  const scored = async (...flags: string[]) =>
    JSON.parse((await stuntbox('score', file, '--json', '--data', hub.data, ...flags)).stdout)
      .score;
  expect([await scored(), await scored('--cty', join(hub.data, 'cty.dat'))]).toEqual([2, 4]);

  const again = await hubHere({ data: hub.data, clock: LATER() });
  await again.api('POST', 'logs', { contest: 'ARRL-RTTY', call: 'W9XYZ', sent: 'IL' });
  for (const call of ['DL1ABC', 'DL0NEW']) await work(again, call);
  expect(await scoreOf(again)).toBe(4);
});

test('a call that is corrected in a finished log is judged by the log’s own file', async () => {
  const hub = await finishedRoundup();
  await hub.api('PATCH', `qsos/${hub.id}`, { call: 'F5ABC' });
  expect(await scoreOf(hub)).toBe(4);
  await hub.api('PATCH', `qsos/${hub.id}`, { call: 'DL0NEW' });
  expect(await scoreOf(hub)).toBe(2);
});

test('the operator may rescore a finished log, and undo that', async () => {
  const hub = await finishedRoundup();
  expect((await hub.api('PUT', 'log/countries')).said).toContain('from 2 to 4');
  await hub.api('POST', 'log/undo');
  expect(await scoreOf(hub)).toBe(2);
  await hub.api('POST', 'log/redo');
  expect(await scoreOf(hub)).toBe(4);
});

test.each(['.sqlite', '.backups/journal.txt'])(
  'its %s file alone gives the same score on another computer',
  async (ending) => {
    const hub = await roundup();
    await hub.api('POST', 'countries', NEWER);
    await hub.close();
    const data = scratchFolder();
    const path = join('logs', hub.name + ending);
    cpSync(join(hub.data, path), join(data, path));
    const other = await hubHere({ data, clock: LATER() });
    await other.api('PUT', 'log', { name: hub.name });
    expect(await scoreOf(other)).toBe(4);
  },
);

/** TO3E is in France by the file of May 2023, and has been on Martinique since. */
const OLD_CONTEST = `START-OF-LOG: 3.0
CONTEST: ARRL-RTTY
CALLSIGN: W9XYZ
QSO: 14080 RY 2024-01-06 1900 W9XYZ 599 IL F5ABC 599 001
QSO: 14080 RY 2024-01-06 1901 W9XYZ 599 IL TO3E 599 001
QSO: 14080 RY 2024-01-06 1902 W9XYZ 599 IL DL1ABC 599 001
QSO: 14080 RY 2024-01-06 1903 W9XYZ 599 IL DL0NEW 599 001
END-OF-LOG:
`;

test.each(['import?new', 'import'])(
  'an old contest that comes in today by %s is scored with the file of its time',
  async (route) => {
    const hub = await hubHere();
    await hub.api('POST', 'countries', NEWER);
    await hub.api('POST', 'logs', { contest: 'ARRL-RTTY', call: 'W9XYZ', sent: 'IL' });
    expect((await hub.api('POST', route, OLD_CONTEST)).scoreAfter).toBe(4 * 2);
    expect(await scoreOf(hub)).toBe(4 * 2);
    expect((await hub.api('PUT', 'log/countries')).said).toContain('from 8 to 16');
  },
);

test.each([
  ['the file that it shipped', undefined, 4 * 2],
  ['the operator’s own file', countryFileOf('20240101'), 4 * 4],
])('a log of release 0.1 keeps the score that %s gave it', async (_, own, score) => {
  const maker = await hubHere();
  const { newLog: name } = await maker.api('POST', 'import?new', OLD_CONTEST);
  await maker.close();
  const data = scratchFolder();
  const path = join(data, 'logs', `${name}.sqlite`);
  mkdirSync(join(data, 'logs'));
  copyFileSync(join(maker.data, 'logs', `${name}.sqlite`), path);
  new Database(path).exec("DELETE FROM facts WHERE name LIKE 'countryFile%'").close();
  if (own) writeFileSync(join(data, 'cty.dat'), own);

  // The operator's file is replaced before the log is ever opened.
  const next = join(scratchFolder(), 'cty.dat');
  writeFileSync(next, NEWER.replace('=DL0NEW,', ''));
  await stuntbox('countries', '--load', next, '--data', data);
  const hub = await hubHere({ data });
  await hub.api('PUT', 'log', { name });
  expect(await scoreOf(hub)).toBe(score);
  await hub.close();
  rmSync(join(data, 'countries'), { recursive: true });
  expect(await scoreOf(await hubHere({ data }))).toBe(score);
});

const withNewer = () => {
  const data = scratchFolder();
  writeFileSync(join(data, 'cty.dat'), NEWER);
  return data;
};

test.each([
  ['newer', scratchFolder, withNewer, 2],
  ['older', withNewer, scratchFolder, 4],
])(
  'a station whose file is %s shows a finished log with its own score',
  async (_, ours, theirs, score) => {
    const { hub, address } = await startSharing({ data: ours() });
    for (const call of ['DL1ABC', 'DL0NEW']) await work(hub, call, PAST_ROUNDUP);
    const other = await startHub({ data: theirs(), args: joinFlags(address) });
    await soon(() => other.api('GET', 'qsos')).toHaveLength(2);
    await soon(() => scoreOf(other)).toBe(score);
    await other.stop();
    expect(await scoreOf(await startHub({ data: other.data }))).toBe(score);
    expect(await scoreOf(hub)).toBe(score);
  },
);

test('a file that one station installs in mid-contest reaches the others, and stays', async () => {
  const { hub, address } = await startSharing();
  for (const call of ['DL1ABC', 'DL0NEW']) await work(hub, call);
  const other = await startHub({ args: joinFlags(address) });
  await soon(() => scoreOf(other)).toBe(2);
  await other.api('POST', 'countries', Buffer.from(NEWER));
  await soon(() => scoreOf(hub)).toBe(4);
  await work(hub, 'DL2ABC');
  await soon(() => scoreOf(other)).toBe(6);
  expect(await scoreOf(hub)).toBe(6);
});
