import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { WebSocket } from 'ws';
import { eventually, freeAddress } from '../../links/loopback.ts';
import { clusterNode, DIALECTS, spotLine } from '../../support/cluster.ts';
import { stuntbox } from '../../support/command.ts';
import { type RunningHub, startHub, startRoundup } from '../../support/hub.ts';

const callsOn = async (hub: RunningHub) =>
  (await hub.api('GET', 'spots')).map(({ call }: { call: string }) => call);
const lampOf = async (hub: RunningHub) => (await hub.api('GET', 'lamps')).cluster;
const isUp = (hub: RunningHub) => eventually(() => lampOf(hub)).toMatchObject({ state: 'up' });

test('spots from two nodes are listed, and ours goes to the one that is no skimmer', async () => {
  const [rbn, node] = await Promise.all([clusterNode({ dialect: DIALECTS.RBN }), clusterNode()]);
  const hub = await startRoundup({ args: ['--cluster', `${rbn.place},${node.place}`] });
  await rbn.say(
    spotLine(14100, '4U1UN', { by: 'N0AAA-#', comment: 'CW 12 dB 22 WPM NCDXF B' }),
    spotLine(14091.6, 'G4ABC', { by: 'N0AAA-#', comment: 'RTTY 29 dB 45 BPS CQ' }),
  );
  await node.say(spotLine(14000, 'F6ABC'), spotLine(7035, 'K1ABC'));
  await eventually(() => hub.api('GET', 'spots')).toMatchObject([
    { call: 'K1ABC', hz: 7_035_000, band: '40m', mode: 'RTTY', source: 'cluster' },
    { call: 'G4ABC', hz: 14_091_600, source: 'skimmer' },
  ]);

  await hub.api('PATCH', 'settings', {
    radios: { 0: { hz: 14_085_000, rig: { rttyMode: 'LSB' } } },
  });
  await hub.api('POST', 'spots/send', { call: 'p49x' });
  await eventually(() => node.heard).toEqual(['W9XYZ', 'DX 14082.9 P49X RTTY']);
  await hub.api('PUT', 'station', {
    call: 'W9XYZ',
    sent: 'IL',
    header: { 'CATEGORY-ASSISTED': 'ASSISTED' },
  });
  await hub.api('POST', 'send', { text: '{RUN}{SPOTME}{TELNET sh/dx 5}' });
  await eventually(() => node.heard.slice(2)).toEqual(['DX 14082.9 W9XYZ RTTY', 'sh/dx 5']);

  const [k1abc, g4abc] = await hub.api('GET', 'spots');
  await hub.api('POST', 'spots/tune', g4abc);
  expect(await hub.api('GET', 'radio')).toMatchObject({ hz: 14_093_725, signalHz: 14_091_600 });
  await hub.api('POST', 'spots/tune', { ...k1abc, qsxHz: 7_037_000 });
  expect(await hub.api('GET', 'radio')).toMatchObject({ hz: 7_037_125, signalHz: 7_037_000 });
  await hub.api('POST', 'spots/run');
  expect(await hub.api('GET', 'radio')).toMatchObject({ hz: 14_085_000 });

  await hub.api('PATCH', 'settings', { spots: { blockedCalls: ['K1ABC'] } });
  expect(await callsOn(hub)).toEqual(['G4ABC']);
  await hub.api('POST', 'cluster/command', { text: 'bye' });
  await eventually(() => node.heard.at(-1)).toBe('BYE');
  expect(await hub.api('GET', 'cluster')).toMatchObject([
    { lamp: { state: 'up' } },
    { lamp: { state: 'off' } },
  ]);
});

test('an unassisted entry loses its outside spots and is told why; practice calls nobody', async () => {
  const node = await clusterNode();
  const hub = await startHub({ args: ['--cluster', node.place] });
  expect((await lampOf(hub)).why).toContain('waiting for a log');
  await hub.api('POST', 'logs', { contest: 'CQ-WW-RTTY', call: 'W9XYZ', sent: '4 IL' });
  await node.say(spotLine(14091.6, 'G4ABC'));
  await hub.api('POST', 'spots', { call: 'K1ABC', hz: 14_095_000 });
  await eventually(() => callsOn(hub)).toEqual(['G4ABC', 'K1ABC']);

  await isUp(hub);
  const selfSpot = 'forbids spotting yourself';
  await expect(hub.api('POST', 'spots/send', { call: 'W9XYZ/P' })).rejects.toThrow(selfSpot);
  await expect(hub.api('POST', 'cluster/command', { text: 'dx w9xyz 14085' })).rejects.toThrow(
    selfSpot,
  );
  await expect(hub.api('POST', 'cluster/command', { text: 'a\r\nb' })).rejects.toThrow('one line');

  await hub.api('POST', 'practice');
  await hub.api('POST', 'send', { text: 'CQ{TELNET SH/DX}' });
  await expect(hub.api('POST', 'spots/send', { call: 'K1ABC' })).rejects.toThrow(
    'End practice first',
  );
  expect(node.heard).toEqual(['W9XYZ']);
  expect(await callsOn(hub)).toEqual([]);
  await hub.api('DELETE', 'practice');

  expect(await callsOn(hub)).toEqual(['G4ABC', 'K1ABC']);
  await hub.api('PUT', 'station', {
    call: 'W9XYZ',
    sent: '4 IL',
    header: { 'CATEGORY-ASSISTED': 'NON-ASSISTED' },
  });
  expect(await callsOn(hub)).toEqual(['K1ABC']);
  expect(await lampOf(hub)).toEqual({ state: 'off', why: expect.stringContaining('NON-ASSISTED') });
  await eventually(node.users).toBe(0);
});

test('pages get each spot once, in batches, and never the password', async () => {
  const node = await clusterNode({ password: 'sesame' });
  const hub = await startRoundup();
  const page = new WebSocket(`${hub.url.replace('http', 'ws')}ws/page`);
  onTestFinished(() => page.terminate());
  const told: string[] = [];
  page.on('message', (data: Buffer) => told.push(data.toString()));
  await once(page, 'open');
  const nodes = (on: boolean) => ({
    spots: { nodes: [{ address: node.place, on, commands: ['SH/DX 5'] }] },
  });
  await hub.api('PATCH', 'settings', nodes(false));
  await hub.api('PUT', 'cluster/password', { address: node.place, password: 'sesame' });
  expect(node.calls()).toBe(0);
  await hub.api('PATCH', 'settings', nodes(true));

  const batches = () =>
    told.map((json) => JSON.parse(json)).filter(({ type, afresh }) => type === 'spots' && !afresh);
  await node.say(
    ...Array.from({ length: 500 }, (_, index) => spotLine(14080 + index / 10, `K${index}A`)),
  );
  await eventually(() => batches().flatMap(({ spots }) => spots).length).toBe(500);
  expect(batches().length).toBeLessThan(10);
  await node.say(spotLine(7040, 'G4ABC'));
  await eventually(() => batches().at(-1).spots).toMatchObject([{ call: 'G4ABC' }]);
  await eventually(() => told.join()).toContain('You said SH/DX 5');
  expect(told.join() + readFileSync(join(hub.data, 'settings.json'), 'utf8')).not.toContain(
    'sesame',
  );
});

test('a dead node is a lamp, and a bad address one sentence', async () => {
  const { host, port } = await freeAddress();
  const hub = await startRoundup({ args: ['--cluster', `${host}:${port}`] });
  await eventually(async () => (await lampOf(hub)).why).toContain('nothing listens');
  await hub.api('POST', 'qsos', { call: 'K1ABC', exchange: '599 MA' });
  expect(await stuntbox('--cluster', 'nowhere')).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('a host and a port'),
  });
});
