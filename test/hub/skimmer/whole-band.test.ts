import { EventEmitter } from 'node:events';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { blankDraft } from '../../../src/core/entry/draft.ts';
import type { Spot } from '../../../src/core/spots/spot.ts';
import {
  type BandOrder,
  type BandReport,
  startBandSkimming,
} from '../../../src/hub/skimmer/whole-band/skimming.ts';
import { until } from '../../links/loopback.ts';
import { scratchFolder } from '../../support/scratch.ts';
import { hubHere } from '../../support/hub-here.ts';
import { startBuiltThread } from '../../support/hub.ts';
import { iqOf, iqWavBytes, traffic } from '../../support/iq-band.ts';

const CENTRE_HZ = 14_085_000;
const cq = (call: string): string => `CQ TEST ${call} ${call} CQ`;

/** Stands for a worker. With `work` it does the skimmer's at once, and without it never answers. */
function standInThreads(work?: typeof startBandSkimming) {
  const threads: (EventEmitter & { orders: BandOrder[] })[] = [];
  const startThread = (script: URL, data) => {
    if (!script.pathname.includes('band-worker')) return startBuiltThread(script, data);
    const carryOut = work?.(data);
    const thread = Object.assign(new EventEmitter(), {
      orders: [],
      postMessage(order: BandOrder) {
        thread.orders.push(order);
        const report = carryOut?.(order);
        if (report) thread.emit('message', report);
      },
      terminate: async () => {},
    });
    threads.push(thread);
    return thread;
  };
  return { threads, transports: { startThread } };
}

/** The real thread. `caughtUp` waits until it has reported on all but the last of what it was sent. */
function realThread() {
  let [sentSeconds, doneSeconds] = [0, 0];
  const startThread = (script: URL, data) => {
    const thread = startBuiltThread(script, data);
    if (!script.pathname.includes('band-worker')) return thread;
    const post = thread.postMessage.bind(thread);
    thread.postMessage = (order: BandOrder) => {
      if (order.type === 'samples') sentSeconds += order.samples.length / 2 / 12_000;
      post(order);
    };
    return thread.on('message', (report: BandReport) => (doneSeconds = report.doneSeconds));
  };
  return {
    caughtUp: () => until(() => sentSeconds - doneSeconds < 1.5),
    transports: { startThread },
  };
}

async function hubHearing(iq: Float32Array, transports: object) {
  const path = join(scratchFolder(), 'band.wav');
  writeFileSync(path, iqWavBytes(iq, 12_000));
  const hub = await hubHere({
    radio: { iq: { source: 'file', file: { path, centreHz: CENTRE_HZ } } },
    transports,
  });
  await hub.api('POST', 'logs', { contest: 'CQ-WW-RTTY', call: 'W9XYZ', sent: '4 IL' });
  /** Asks again and again as the band goes by. */
  const soon = <T>(ask: () => T, stepMs = 1000) =>
    expect.poll(() => hub.clock.advance(stepMs).then(ask), { timeout: 60_000, interval: 5 });
  const spots = async (): Promise<Spot[]> => hub.api('GET', 'spots');
  const calls = async () => (await spots()).map(({ call }) => call);
  const lamp = async () => (await hub.api('GET', 'lamps')).skimmer;
  return { ...hub, soon, spots, calls, lamp };
}

test('runners reach the band map with their exchange and keying, we do not, and an unassisted entry has none', async () => {
  const iq = iqOf(
    [
      traffic(-3000, cq('K1ABC'), 1.5, 'N6RO 599 05 MA'),
      traffic(0, cq('W9XYZ')),
      traffic(3000, { baud: 75, shiftHz: -170 }, cq('DL1XYZ')),
    ],
    { seconds: 12 },
  );
  const { caughtUp, transports } = realThread();
  const hub = await hubHearing(iq, transports);
  await hub
    .soon(() => caughtUp().then(hub.spots), 500)
    .toMatchObject([
      {
        call: 'K1ABC',
        hz: expect.closeTo(CENTRE_HZ - 3000, -1),
        source: 'heard',
        overheard: [{ text: 'N6RO 599 05 MA' }],
      },
      {
        call: 'DL1XYZ',
        hz: expect.closeTo(CENTRE_HZ + 3000, -1),
        keying: { baud: 75, shiftHz: 170 },
      },
    ]);
  expect(await hub.api('GET', 'signals')).toMatchObject([
    { radio: 0, call: 'K1ABC' },
    { call: 'DL1XYZ' },
  ]);
  const modemAt = async (offsetHz: number) => {
    await hub.api('POST', 'tune', { hz: CENTRE_HZ + offsetHz });
    return (await hub.api('GET', 'settings')).radios[0].modem;
  };
  expect(await modemAt(3000)).toMatchObject({ baud: 75, reverse: true });
  expect(await modemAt(-3000)).toMatchObject({ baud: 45.45, reverse: false });

  await hub.api('PUT', 'station', {
    call: 'W9XYZ',
    sent: '4 IL',
    header: { 'CATEGORY-ASSISTED': 'NON-ASSISTED' },
  });
  expect(await hub.lamp()).toEqual({ state: 'off', why: expect.stringContaining('NON-ASSISTED') });
  expect([
    await hub.api('GET', 'signals'),
    (await hub.spots()).filter(({ by }) => by === 'Band'),
  ]).toEqual([[], []]);
}, 90_000);

test('a runner leaves the band map when he has gone', async () => {
  const hub = await hubHearing(
    iqOf([traffic(1000, cq('K1ABC'))], { seconds: 60 }),
    standInThreads(startBandSkimming).transports,
  );
  await hub.soon(hub.calls).toEqual(['K1ABC']);
  const spottedMs = hub.clock.nowMs();
  await hub.soon(hub.calls).toEqual([]);
  expect(await hub.api('GET', 'signals')).toMatchObject([{ call: null }]);
  expect(hub.clock.nowMs() - spottedMs).toBeLessThan(5 * 60_000);
}, 90_000);

test('nothing is skimmed while we transmit, nor just after', async () => {
  const { threads, transports } = standInThreads();
  const hub = await hubHearing(iqOf([], { seconds: 30 }), transports);
  hub.connect();
  await hub.soon(() => threads[0]?.orders.length, 200).toBeGreaterThan(0);
  const { orders } = threads[0]!;
  await hub.api('POST', 'send', { text: cq('W9XYZ') });
  // Before any more I/Q comes, as some radios give none while they transmit.
  expect(orders.at(-1)!.type).toBe('cut');
  const sent = orders.length;
  await hub.soon(() => hub.overs[0], 100).toContain('W9XYZ');
  await hub.clock.advance(400);
  expect(orders).toHaveLength(sent);
  await hub.soon(() => orders.length).toBeGreaterThan(sent);
});

test('while the operator types, the band is skimmed between his keys, and none of it is lost', async () => {
  const { threads, transports } = standInThreads();
  const hub = await hubHearing(iqOf([], { seconds: 30 }), transports);
  const page = hub.connect();
  await hub.soon(() => threads[0]?.orders.length, 200).toBeGreaterThan(0);
  const { orders } = threads[0]!;
  const seconds = () => orders.reduce((sum, { samples }) => sum + samples.length / 2 / 12_000, 0);
  const [before, blank] = [seconds(), blankDraft(crypto.randomUUID())];
  for (const call of ['K', 'K1', 'K1A', 'K1AB', 'K1ABC']) {
    page.say({ type: 'draft', radio: 0, draft: { ...blank, call } });
    await hub.clock.advance(30);
    const sent = orders.length;
    await hub.clock.advance(170);
    expect(orders).toHaveLength(sent);
  }
  expect(seconds() - before).toBeGreaterThan(0.6);
  await hub.soon(() => seconds() - before, 100).toBeGreaterThan(1.5);
  expect(orders.filter(({ type }) => type === 'cut')).toEqual([]);
});

test('a thread that falls behind or fails is a lamp, and is never sent more than a few seconds ahead', async () => {
  const { threads, transports } = standInThreads();
  const hub = await hubHearing(iqOf([], { seconds: 30 }), transports);
  await hub.soon(() => threads[0]?.orders.at(-1)?.type).toBe('cut');
  const values = threads[0]!.orders.reduce(
    (sum, order) => sum + (order.type === 'samples' ? order.samples.length : 0),
    0,
  );
  expect(values / 2 / 12_000).toBeCloseTo(12, 0);
  threads[0]!.emit('message', { signals: [], doneSeconds: 1, awake: 50 });
  expect(await hub.lamp()).toEqual({
    state: 'failed',
    why: expect.stringContaining('the weakest signals are not read'),
  });

  threads[0]!.emit('error', new Error('out of memory'));
  expect(await hub.lamp()).toEqual({
    state: 'failed',
    why: 'restarting after a fault: out of memory',
  });
  await hub.soon(() => threads.length).toBe(2);
  threads[1]!.emit('message', { signals: [], doneSeconds: 1, awake: 0 });
  expect(await hub.lamp()).toMatchObject({ state: 'up' });
});
