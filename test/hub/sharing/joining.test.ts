import { once } from 'node:events';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { type AddressInfo, connect, createServer } from 'node:net';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { WebSocket } from 'ws';
import { freeAddress } from '../../links/loopback.ts';
import { soon } from '../../support/browser.ts';
import { stuntbox } from '../../support/command.ts';
import { scratchFolder } from '../../support/scratch.ts';
import { type RunningHub, startHub, startRoundup } from '../../support/hub.ts';
import { joinFlags, startSharing } from '../../support/sharing.ts';
import { fakeWsjtx, startListening, WW_DIGI } from '../../support/wsjtx.ts';

const calls = (hub: RunningHub) => async () =>
  (await hub.api('GET', 'qsos')).map(({ call }: { call: string }) => call).sort();
const lampOf = (hub: RunningHub) => async () => (await hub.api('GET', 'lamps')).stations;
const work = (hub: RunningHub, call: string, more = {}) =>
  hub.api('POST', 'qsos', { call, exchange: '599 MA', ...more });

test('a blank spare gets the contest, even the club’s own, the station’s details and every QSO', async () => {
  const data = scratchFolder();
  mkdirSync(join(data, 'contests'));
  writeFileSync(
    join(data, 'contests', 'club.yaml'),
    'id: CLUB-SPRINT\nname: Club sprint\nextends: ARRL-RTTY\npoints: 7\n',
  );
  const { hub, address } = await startSharing({ data, contest: 'CLUB-SPRINT' });
  await work(hub, 'K1ABC');
  const spare = await startHub({ args: joinFlags(address) });
  await soon(calls(spare)).toEqual(['K1ABC']);
  expect(await spare.api('GET', 'score')).toMatchObject({ contest: 'CLUB-SPRINT', score: 7 });

  await spare.api('PUT', 'station', { call: 'W9XYZ', sent: 'IL', header: { CLUB: 'Prairie' } });
  await soon(async () => (await hub.request('GET', 'export?to=cabrillo')).text()).toContain(
    'CLUB: Prairie',
  );
  expect(await work(spare, 'K2ABC')).toMatchObject({ sent: { qth: 'IL' } });
  await soon(lampOf(hub)).toMatchObject({ state: 'up' });
});

test('what each logged or deleted before sharing, or by command with the hub stopped, is merged', async () => {
  const { hub, address } = await startSharing();
  const other = await startRoundup({ args: joinFlags(address) });
  const { id } = await work(hub, 'K1ABC');
  await soon(calls(other)).toEqual(['K1ABC']);
  await other.stop();
  const alone = await startHub({ data: other.data });
  await alone.api('DELETE', `qsos/${id}`);
  await work(alone, 'K2ABC');
  await alone.stop();
  await startHub({ data: other.data, args: joinFlags(address) });
  await soon(calls(hub)).toEqual(['K2ABC']);
});

test.each([
  ['another contest', { contest: 'NAQP-RTTY', call: 'W9XYZ' }, 'has a different contest open'],
  ['another call', { contest: 'ARRL-RTTY', call: 'K9AAA' }, 'is logging as'],
])('a hub with %s open is told so, and merges nothing', async (_, log, why) => {
  const { hub, address } = await startSharing();
  await work(hub, 'K1ABC');
  const other = await startHub();
  await other.api('POST', 'logs', log);
  await work(other, 'K2ABC');
  await other.api('PUT', 'sharing', { key: 'club secret' });
  await other.api('PATCH', 'settings', { sharing: { enabled: true, join: address } });
  for (const either of [hub, other])
    await soon(lampOf(either)).toEqual({ state: 'failed', why: expect.stringContaining(why) });
  expect([await calls(hub)(), await calls(other)()]).toEqual([['K1ABC'], ['K2ABC']]);
  expect(
    JSON.stringify([await other.api('GET', 'settings'), await other.api('GET', 'sharing')]),
  ).not.toContain('club secret');
  expect(readFileSync(join(other.data, 'settings.json'), 'utf8')).not.toContain('club secret');
});

test('a hub with the wrong key is told so and gets nothing, nor does a plain WebSocket or request', async () => {
  const { hub, address } = await startSharing();
  await work(hub, 'K1ABC');
  const stranger = await startHub({ args: ['--join', address, '--key', 'a guess'] });
  await soon(lampOf(stranger)).toEqual({ state: 'failed', why: `${address} has a different key.` });
  expect(await stranger.api('GET', 'logs')).toEqual([]);
  await expect(once(new WebSocket(`ws://${address}/`), 'open')).rejects.toThrow(
    /hang up|ECONNRESET|Parse Error/,
  );
  await expect(fetch(`http://${address}/api/qsos`)).rejects.toThrow('fetch failed');
});

test('neither the key nor the log can be read on the wire', async () => {
  const { hub, address } = await startSharing();
  await work(hub, 'K1ABC');
  let overheard = '';
  const tap = createServer((caller) => {
    const called = connect(Number(address.split(':')[1]), '127.0.0.1');
    caller.pipe(called).pipe(caller);
    for (const socket of [caller, called])
      socket.on('data', (bytes) => (overheard += bytes.toString('latin1'))).on('error', () => {});
  });
  onTestFinished(() => void tap.close());
  await once(tap.listen(0, '127.0.0.1'), 'listening');
  const spare = await startHub({
    args: joinFlags(`127.0.0.1:${(tap.address() as AddressInfo).port}`),
  });
  await soon(calls(spare)).toEqual(['K1ABC']);
  expect(overheard.length).toBeGreaterThan(1000);
  expect(overheard).not.toMatch(/club secret|W9XYZ|ARRL/);
});

test('a QSO that two hubs heard from one WSJT-X while apart is there once, and stays deleted', async () => {
  const [one, two] = [await startListening(WW_DIGI), await startListening(WW_DIGI)];
  for (const hub of [one, two]) {
    const wsjtx = await fakeWsjtx(hub);
    for (const call of ['K1AAA', 'K1BBB', hub === one ? 'K1CCC' : 'K1DDD']) await wsjtx.log(call);
    await wsjtx.heartbeat();
    await hub.api('PUT', 'sharing', { key: 'club secret' });
  }
  await one.api('DELETE', `qsos/${String((await one.qsos())[0]!.id)}`);
  const address = `127.0.0.1:${(await freeAddress()).port}`;
  await one.api('PATCH', 'settings', { sharing: { enabled: true, share: address } });
  await two.api('PATCH', 'settings', { sharing: { enabled: true, join: address } });
  for (const hub of [one, two]) await soon(calls(hub)).toEqual(['K1BBB', 'K1CCC', 'K1DDD']);
});

test('sharing without a key is refused', async () => {
  const { stderr } = await stuntbox(
    'serve',
    '--data',
    scratchFolder(),
    '--share',
    '127.0.0.1:7374',
  );
  expect(stderr).toContain('need --key');
});
