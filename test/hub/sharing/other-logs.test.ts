import { once } from 'node:events';
import { expect, onTestFinished, test } from 'vitest';
import { WebSocket } from 'ws';
import { blankDraft } from '../../../src/core/entry/draft.ts';
import type { EntryState } from '../../../src/core/entry/situation.ts';
import { freeAddress } from '../../links/loopback.ts';
import { soon } from '../../support/browser.ts';
import { type RunningHub, startHub, startRoundup } from '../../support/hub.ts';
import { cabrillo } from '../../support/log-files.ts';
import { joinFlags, startSharing } from '../../support/sharing.ts';

const calls = (hub: RunningHub) => async () =>
  (await hub.api('GET', 'qsos')).map(({ call }: { call: string }) => call).sort();
const work = (hub: RunningHub, call: string, more = {}) =>
  hub.api('POST', 'qsos', { call, exchange: '599 MA', ...more });
const met = (hub: RunningHub) =>
  soon(async () => (await hub.api('GET', 'sharing')).stations).toHaveLength(1);
const daysAgo = (days: number) => new Date(Date.now() - days * 86_400_000).toISOString();

async function join(hub: RunningHub, address: string) {
  await hub.api('PUT', 'sharing', { key: 'club secret' });
  await hub.api('PATCH', 'settings', { sharing: { enabled: true, share: '', join: address } });
}

test('a log that was once shared at home takes the host’s details, however new its own are', async () => {
  const { hub, address } = await startSharing();
  await hub.api('PUT', 'station', {
    call: 'W9XYZ',
    sent: 'IL',
    header: { 'CATEGORY-POWER': 'HIGH' },
  });
  const { hub: guest, address: home } = await startSharing({ sent: 'WI' });
  const friend = await startHub({ args: joinFlags(home) });
  await met(guest);
  await guest.api('PUT', 'station', {
    call: 'W9XYZ',
    sent: 'WI',
    header: { 'CATEGORY-POWER': 'LOW' },
  });
  await Promise.all([friend.stop(), guest.stop()]);
  const atClub = await startHub({ data: guest.data, args: joinFlags(address) });
  await met(hub);
  for (const either of [atClub, hub])
    expect(await either.api('GET', 'station')).toMatchObject({
      sent: 'IL',
      header: { 'CATEGORY-POWER': 'HIGH' },
    });

  await atClub.stop();
  const alone = await startHub({ data: guest.data });
  await alone.api('PUT', 'station', { call: 'W9XYZ', sent: 'MN' });
  await join(alone, address);
  await soon(async () => (await alone.api('GET', 'station')).sent).toBe('IL');
  expect((await hub.api('GET', 'station')).sent).toBe('IL');
});

test.each([
  ['a two-day-old test log', daysAgo(2), ['K1HST']],
  ['last year’s log, while the host is empty', '2020-01-04T19:00:00Z', []],
])(
  'a station with %s gets a fresh log from the host’s, and its own stays',
  async (_, time, hosts) => {
    const { hub, address } = await startSharing({ contest: 'WFD', sent: '1H IL' });
    for (const call of hosts) await work(hub, call);
    const guest = await startHub();
    const { name } = await guest.api('POST', 'logs', { contest: 'WFD', call: 'W9XYZ' });
    await work(guest, 'K2OLD', { time });
    await join(guest, address);
    await met(guest);
    await work(guest, 'K3NEW');
    for (const either of [hub, guest]) await soon(calls(either)).toEqual([...hosts, 'K3NEW']);
    expect(guest.stderr()).toContain(`${name} stays as it was, with the QSO with K2OLD`);

    await guest.api('PUT', 'log', { name });
    await soon(async () => (await guest.api('GET', 'lamps')).stations.why).toMatch(
      /Nothing is merged/,
    );
    expect([await calls(guest)(), await calls(hub)()]).toEqual([['K2OLD'], [...hosts, 'K3NEW']]);
  },
);

test.each([0, 1])(
  'after a test, a fresh log at station %i is a fresh log for all, also for one that was off',
  async (at) => {
    const { hub, address } = await startSharing({ contest: 'GENERAL', sent: '' });
    const hubs = [hub, await startHub({ args: joinFlags(address) })];
    const off = await startHub({ args: joinFlags(address) });
    await work(hub, 'K1TST');
    for (const other of [hubs[1]!, off]) await soon(calls(other)).toEqual(['K1TST']);
    await off.stop();
    await hubs[at]!.api('POST', 'logs', { contest: 'GENERAL', call: 'W9XYZ' });
    await work(hubs[at]!, 'K2NEW');
    hubs.push(await startHub({ data: off.data, args: joinFlags(address) }));
    await soon(calls(hubs[2]!)).toEqual(['K2NEW']);
    await work(hubs[2]!, 'K3NEW');
    for (const each of hubs) await soon(calls(each)).toEqual(['K2NEW', 'K3NEW']);
  },
);

test('one file imported at both stations is there once', async () => {
  const { hub, address } = await startSharing();
  const other = await startRoundup();
  const lines = ['K1AAA', 'K1BBB', 'K1BBB'].map(
    (call) => `QSO: 14085 RY 2024-01-06 1801 W9XYZ 599 IL ${call} 599 MA`,
  );
  for (const either of [hub, other])
    await either.api('POST', 'import', Buffer.from(cabrillo('ARRL-RTTY', ...lines)));
  await work(other, 'K2END', { time: '2024-01-06T19:00:00Z' });
  await join(other, address);
  await met(hub);
  await work(hub, 'K3END', { time: '2024-01-06T19:00:00Z' });
  for (const either of [hub, other])
    await soon(calls(either)).toEqual(['K1AAA', 'K1BBB', 'K1BBB', 'K2END', 'K3END']);
});

async function twoInWpx({ asProgram = false } = {}) {
  const { hub, address } = await startSharing({ contest: 'CQ-WPX-SSB', sent: '', asProgram });
  const other = await startHub({ args: joinFlags(address), asProgram });
  await work(hub, 'K1AAA');
  await soon(calls(other)).toEqual(['K1AAA']);
  await work(other, 'K1BBB');
  await soon(calls(hub)).toHaveLength(2);
  return [hub, other] as const;
}

test('by microphone at two stations, each is shown his own number, and that is logged', async () => {
  const hubs = await twoInWpx();
  const pages = await Promise.all(
    hubs.map(async (hub, n) => {
      const socket = new WebSocket(`${hub.url}ws/page`);
      onTestFinished(() => socket.terminate());
      const page = {
        socket,
        entry: {} as EntryState,
        draft: blankDraft(crypto.randomUUID(), `DL${n}ABC`),
      };
      socket.on('message', (data: Buffer) => {
        const { type, radio, entry } = JSON.parse(data.toString());
        if (type === 'entry' && radio === 0) page.entry = entry;
      });
      await once(socket, 'open');
      return page;
    }),
  );
  for (const { socket, draft } of pages)
    socket.send(JSON.stringify({ type: 'draft', radio: 0, draft }));
  await soon(() => pages.every(({ entry }) => entry.isSerialReserved)).toBe(true);
  const shown = pages.map(({ entry }) => entry.nextSerial);
  expect(new Set(shown).size).toBe(2);
  const action = { kind: 'message', text: '{FORCELOG}' };
  for (const { socket, draft } of pages.toReversed())
    socket.send(JSON.stringify({ type: 'act', radio: 0, draft, action }));
  await soon(calls(hubs[0])).toHaveLength(4);
  const qsos = await hubs[0].api('GET', 'qsos');
  const serialOf = (call: string) => Number(qsos.find((qso) => qso.call === call).sent.serial);
  expect([serialOf('DL0ABC'), serialOf('DL1ABC')]).toEqual(shown);
});

test('while the network is cut no serial is sent at both, and a station that has left gives its own up', async () => {
  const [hub, other] = await twoInWpx({ asProgram: true });
  const serialsAt = async (at: RunningHub, ...some: string[]) => {
    const serials = [];
    for (const call of some) serials.push(Number((await work(at, call)).sent.serial));
    return serials;
  };
  // Each in turn is frozen, so that neither hears of the other's QSOs.
  other.signal('SIGSTOP');
  const here = await serialsAt(hub, 'K2AAA', 'K2BBB', 'K2CCC');
  hub.signal('SIGSTOP');
  await other.stop('SIGKILL');
  const again = await startHub({
    data: other.data,
    args: joinFlags(`127.0.0.1:${(await freeAddress()).port}`),
  });
  const there = await serialsAt(again, 'K3AAA', 'K3BBB', 'K3CCC');
  expect([...here, ...there].sort((a, b) => a - b)).toEqual([3, 4, 5, 6, 7, 8]);
  hub.signal('SIGCONT');
  for (const either of [hub, again]) await soon(calls(either)).toHaveLength(8);

  await again.stop();
  await soon(() => hub.api('GET', 'sharing')).toMatchObject({ stations: [], cutOff: [] });
  expect(await serialsAt(hub, 'K4AAA', 'K4BBB')).toEqual([9, 10]);
});
