import { readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { ScorePoster } from '../../../src/hub/outward/score-poster.ts';
import { Lamps } from '../../../src/hub/server/lamps.ts';
import { Screen } from '../../../src/hub/server/pages.ts';
import { Passwords } from '../../../src/hub/settings/passwords.ts';
import { scratchFolder } from '../../support/scratch.ts';
import { type RunningHub, startHub, startRoundup } from '../../support/hub.ts';
import { sample } from '../../support/log-files.ts';
import { eventually, readXml, startBoard } from '../../support/outward.ts';
import { createLog, storedIn } from '../../support/stored.ts';

const PASSWORD = 'correct-horse';
const PASSWORD_FILE = 'scoreboard-passwords.json';

const change = (hub: RunningHub, scoreboard: object) =>
  hub.api('PATCH', 'settings', { outward: { scoreboard } });
const lampOf = async (hub: RunningHub) => (await hub.api('GET', 'lamps')).scoreboard;
const lampSays = (hub: RunningHub, state: string, why: RegExp) =>
  eventually(async () =>
    expect(await lampOf(hub)).toEqual({ state, why: expect.stringMatching(why) }),
  );
const postNow = (hub: RunningHub) => hub.api('POST', 'scoreboard/post');

async function withBoard() {
  const [hub, board] = await Promise.all([startRoundup(), startBoard()]);
  await change(hub, { url: board.url });
  await hub.api('PUT', 'scoreboard/password', { password: PASSWORD });
  return { hub, board };
}

test('the score is posted once switched on, on demand, and again after a restart', async () => {
  const { hub, board } = await withBoard();
  await expect(postNow(hub)).rejects.toThrow('Not posted: posting is switched off.');
  expect(await lampOf(hub)).toBeUndefined();
  await change(hub, { on: true });
  await lampSays(hub, 'up', /^posted a score of 0 /);
  await hub.api('POST', 'qsos', { call: 'K1ABC', exchange: '599 MA' });
  await postNow(hub);
  await hub.stop();
  await lampSays(await startHub({ data: hub.data }), 'up', /^posted a score of 1 /);
  expect(board.posts.map(({ login, xml }) => `${login} ${readXml(xml).score}`)).toEqual(
    [0, 1, 1].map((score) => `W9XYZ:${PASSWORD} ${score}`),
  );
});

test('the password is in one private file, and in no answer even if the board repeats it', async () => {
  const { hub, board } = await withBoard();
  board.answer = (response) => response.end(`Error! ${PASSWORD} is wrong`);
  await change(hub, { on: true });
  await lampSays(hub, 'failed', /refused the score: "Error! \*\*\* is wrong"$/);
  await expect(postNow(hub)).rejects.toThrow('*** is wrong');
  const url = board.url.replace('//', `//me:${PASSWORD}@`);
  await expect(change(hub, { url })).rejects.toThrow('Leave the user name and password out');

  expect(await hub.api('GET', 'scoreboard')).toEqual({ hasPassword: true });
  expect(JSON.stringify(await hub.api('GET', 'settings')) + hub.stderr()).not.toContain(PASSWORD);
  await hub.stop();
  const holders = readdirSync(hub.data, { recursive: true, encoding: 'utf8' }).filter((name) => {
    const path = join(hub.data, name);
    return statSync(path).isFile() && readFileSync(path).includes(PASSWORD);
  });
  expect(holders).toEqual([PASSWORD_FILE]);
  if (process.platform !== 'win32') {
    expect(statSync(join(hub.data, PASSWORD_FILE)).mode & 0o777).toBe(0o600);
  }
});

test("another board is not given the first one's password, and a forgotten one is gone", async () => {
  const { hub, board } = await withBoard();
  const other = await startBoard();
  await change(hub, { on: true, url: other.url });
  await eventually(() => expect(other.posts).toMatchObject([{ login: '' }]));
  await change(hub, { url: board.url, user: 'club' });
  await eventually(() => expect(board.posts).toMatchObject([{ login: `club:${PASSWORD}` }]));
  await hub.api('PUT', 'scoreboard/password', { password: '' });
  expect(readFileSync(join(hub.data, PASSWORD_FILE), 'utf8')).toBe('{}');
});

test('a damaged password file is reported without being quoted', async () => {
  const data = scratchFolder();
  writeFileSync(join(data, PASSWORD_FILE), PASSWORD);
  const hub = await startHub({ data });
  await eventually(() => expect(hub.stderr()).toContain('give its passwords again'));
  expect(hub.stderr()).not.toContain(PASSWORD);
});

test('practice and a general log are never posted, and an old log only on demand', async () => {
  const { hub, board } = await withBoard();
  await hub.api('POST', 'logs', { contest: 'GENERAL', call: 'W9XYZ' });
  await hub.api('POST', 'practice');
  await change(hub, { on: true });
  await expect(postNow(hub)).rejects.toThrow('End practice first');
  await hub.api('DELETE', 'practice');
  await expect(postNow(hub)).rejects.toThrow('a general log has no score');
  await hub.api('POST', 'import?new', Buffer.from(sample('roundup.log')));
  await lampSays(hub, 'off', /over a day old/);
  expect(board.posts).toEqual([]);
  await postNow(hub);
  expect(board.posts).toHaveLength(1);
});

test('a board that hangs holds up neither logging nor switching off', async () => {
  const { hub, board } = await withBoard();
  let isDropped = false;
  board.answer = (response) => response.on('close', () => (isDropped = true));
  await change(hub, { on: true });
  await eventually(() => expect(board.posts).toHaveLength(1));
  await hub.api('POST', 'qsos', { call: 'K1ABC', exchange: '599 MA' });
  await change(hub, { on: false });
  await eventually(() => expect(isDropped).toBe(true));
  expect(await lampOf(hub)).toBeUndefined();
});

test.each(['board', 'ftp://127.0.0.1/', 'http://'])('%s is refused as an address', async (url) => {
  await expect(change(await startHub(), { url })).rejects.toThrow('has a web address');
});

test('posts follow every two minutes, after a failure too', async () => {
  const board = await startBoard();
  const stored = storedIn(scratchFolder(), expect.unreachable);
  createLog(stored, 'ARRL-RTTY', 'W9XYZ', 'IL');
  stored.settings.change({ outward: { scoreboard: { on: true, url: board.url } } });
  const lamps = new Lamps(new Screen());
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  const passwords = new Passwords(join(stored.dataDir, PASSWORD_FILE), stored.report);
  const poster = new ScorePoster({ ...stored, lamps }, passwords);
  const posts = vi.spyOn(poster, 'postNow');
  onTestFinished(() => {
    poster.close();
    vi.useRealTimers();
  });
  const after = async (ms: number) => {
    vi.advanceTimersByTime(ms);
    await posts.mock.results.at(-1)?.value;
    return `${board.posts.length} ${lamps.all.scoreboard?.state}`;
  };

  board.answer = (response) => response.writeHead(503, { Connection: 'close' }).end();
  expect(await after(0)).toBe('1 failed');
  board.answer = (response) => response.end('OK');
  expect(await after(119_999)).toBe('1 failed');
  expect(await after(1)).toBe('2 up');
});
