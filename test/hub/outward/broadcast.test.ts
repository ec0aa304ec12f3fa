import { expect, test } from 'vitest';
import { type RunningHub, startHub, startRoundup } from '../../support/hub.ts';
import { cabrillo } from '../../support/log-files.ts';
import { eventually, startReceiver } from '../../support/outward.ts';

const change = (hub: RunningHub, n1mm: object) =>
  hub.api('PATCH', 'settings', { outward: { n1mm } });
const work = (hub: RunningHub, call: string) =>
  hub.api('POST', 'qsos', { call, exchange: '599 MA' });
const lampOf = async (hub: RunningHub) => (await hub.api('GET', 'lamps')).N1MM;

async function broadcasting({ on = true } = {}) {
  const [hub, receiver] = await Promise.all([startRoundup(), startReceiver()]);
  const to = [receiver.address];
  await change(hub, { contacts: to, radio: to, score: to, ...(on && { on }) });
  const contacts = () => receiver.heard('contact').map(({ root, call }) => `${root} ${call}`);
  return { hub, receiver, contacts };
}

test('nothing is sent and no lamp shows while it is off', async () => {
  const { hub, receiver, contacts } = await broadcasting({ on: false });
  await work(hub, 'K1OFF');
  expect(await lampOf(hub)).toBeUndefined();
  await change(hub, { on: true });
  await work(hub, 'K1ON');
  expect(await lampOf(hub)).toEqual({ state: 'up', why: `sending to ${receiver.address}.` });
  await change(hub, { on: false });
  await work(hub, 'K2OFF');
  expect(await lampOf(hub)).toBeUndefined();
  await change(hub, { on: true });
  await work(hub, 'K2ON');
  await eventually(() => expect(contacts()).toEqual(['contactinfo K1ON', 'contactinfo K2ON']));
});

test('a QSO is logged, edited after a restart and deleted, under one ID', async () => {
  const { hub, receiver, contacts } = await broadcasting();
  const { id } = await work(hub, 'K1ABC');
  await receiver.hears({ root: 'dynamicresults', score: '1' });
  await hub.stop();
  const again = await startHub({ data: hub.data });
  await again.api('PATCH', `qsos/${id}`, { exchange: '599 MA' });
  await again.api('PATCH', `qsos/${id}`, { exchange: '599 ME' });
  await again.api('DELETE', `qsos/${id}`);
  await eventually(() =>
    expect(contacts()).toEqual([
      'contactinfo K1ABC',
      'contactreplace K1ABC',
      'contactdelete K1ABC',
    ]),
  );
  const [first, ...later] = receiver.heard('contact');
  const same = { ID: id.replaceAll('-', ''), contestnr: first.contestnr };
  expect(later).toMatchObject([{ ...same, exchange1: 'ME' }, same]);
});

test('each kind of message goes to all of its addresses, and to no other', async () => {
  const { hub, receiver } = await broadcasting({ on: false });
  const [map, antennas] = await Promise.all([startReceiver(), startReceiver()]);
  const contacts = [receiver.address, map.address, map.address];
  await change(hub, { on: true, contacts, radio: [antennas.address] });
  await work(hub, 'K1ABC');
  await hub.api('PUT', 'radio', { hz: 7_045_000 });
  await antennas.hears({ Freq: '704500', Mode: 'RTTY', mycall: 'W9XYZ' });
  await receiver.hears({ root: 'contactinfo' });
  await receiver.hears({ root: 'dynamicresults' });
  expect(map.heard()).toMatchObject([{ root: 'contactinfo' }]);
  expect(receiver.heard('RadioInfo')).toEqual([]);
});

test('split and the operator are told', async () => {
  const { hub, receiver } = await broadcasting();
  await hub.api('PATCH', 'settings', { sharing: { operator: 'N9AAA' } });
  await hub.api('PUT', 'radio', { hz: 7_045_000, splitHz: 7_047_000 });
  await receiver.hears({ Freq: '704500', TXFreq: '704700', IsSplit: 'True', OpCall: 'N9AAA' });
});

test('a radio that stands still is told again', async () => {
  const { receiver } = await broadcasting();
  await eventually(() => expect(receiver.heard('RadioInfo').length).toBeGreaterThan(1));
});

test('neither the QSOs of practice nor its frequency or sending leave the program', async () => {
  const { hub, receiver, contacts } = await broadcasting();
  await hub.api('POST', 'practice', { call: 'N0SIM', sent: 'MN' });
  await hub.api('PUT', 'radio', { hz: 21_085_000 });
  await work(hub, 'K1SIM');
  await hub.api('POST', 'send', { text: 'CQ CQ CQ' });
  await hub.api('DELETE', 'practice');
  await work(hub, 'K1ABC');
  await receiver.hears({ root: 'dynamicresults', score: '1' });
  expect(contacts()).toEqual(['contactinfo K1ABC']);
  expect(JSON.stringify(receiver.heard())).not.toMatch(/N0SIM|2108500|"IsTransmitting":"True"/);
});

test('imported QSOs are not broadcast, nor are changes to them', async () => {
  const { hub, receiver, contacts } = await broadcasting();
  const lines = Array.from(
    { length: 12_000 },
    (_, n) => `QSO: 14085 RY 2024-01-06 1800 W9XYZ 599 IL DL${n}A 599 001`,
  );
  await hub.api('POST', 'import', Buffer.from(cabrillo('ARRL-RTTY', ...lines)));
  const [last, nextToLast] = (await hub.api('GET', 'qsos')).reverse();
  await hub.api('PATCH', `qsos/${last.id}`, { call: 'DL1FIX' });
  await hub.api('DELETE', `qsos/${nextToLast.id}`);
  await work(hub, 'K1ABC');
  await receiver.hears({ call: 'K1ABC' });
  await hub.api('POST', 'log/undo');
  await work(hub, 'K2ABC');
  await receiver.hears({ call: 'K2ABC' });
  expect(contacts()).toEqual(['contactinfo K1ABC', 'contactinfo K2ABC']);
});

test('a change to many QSOs goes out at a steady pace, behind what the operator does', async () => {
  const { hub, receiver, contacts } = await broadcasting();
  const ids = [];
  for (let n = 0; n < 40; n++) ids.push((await work(hub, `DL${n}A`)).id);
  await hub.api('POST', 'qsos/delete', { ids });
  await work(hub, 'K1ABC');
  await eventually(async () => expect(contacts()).toHaveLength(81));
  await receiver.hears({ call: 'K1ABC' });
  expect(contacts().at(-1)).toBe('contactdelete DL39A');
});

test('the lamp says when the other program is gone, and recovers when it is back', async () => {
  const { hub, receiver } = await broadcasting();
  await receiver.close();
  await work(hub, 'K1ABC');
  const why = expect.stringContaining(`nothing listened on ${receiver.address}`);
  await eventually(async () => expect(await lampOf(hub)).toEqual({ state: 'failed', why }));
  const restarted = await startReceiver(receiver.port);
  await work(hub, 'K2ABC');
  await restarted.hears({ call: 'K2ABC' });
  await eventually(async () => expect((await lampOf(hub)).state).toBe('up'));
});
