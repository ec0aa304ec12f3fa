import { randomUUID } from 'node:crypto';
import { expect, test } from 'vitest';
import { blankDraft } from '../../../src/core/entry/draft.ts';
import { hubHere } from '../../support/hub-here.ts';
import { cabrillo } from '../../support/log-files.ts';

async function repeatingCq() {
  const hub = await hubHere();
  await hub.api('POST', 'logs', { contest: 'ARRL-RTTY', call: 'W9XYZ', sent: 'IL' });
  const page = hub.connect();
  for (const kind of ['toggleRepeat', 'enter'] as const)
    page.say({ type: 'act', radio: 0, draft: blankDraft(randomUUID()), action: { kind } });
  const cqsIn = async (seconds: number) => {
    const before = hub.overs.length;
    await hub.clock.advance(seconds * 1000);
    return hub.overs.length - before;
  };
  expect(await cqsIn(90)).toBe(10);
  return { ...hub, page, cqsIn };
}

test('repeat CQ ends when its window loses the network, though another is open', async () => {
  const { connect, page, cqsIn } = await repeatingCq();
  connect();
  page.cutOff();
  await cqsIn(6);
  expect(await cqsIn(90)).toBe(0);
});

test('repeat CQ ends with the last window, though a script listens, and a script cannot start it', async () => {
  const { api, connect, page, cqsIn } = await repeatingCq();
  connect({ isOperator: false });
  page.close();
  expect(await cqsIn(90)).toBe(0);
  await api('POST', 'send', { text: '{F1}' });
  expect(await cqsIn(90)).toBe(0);
});

test('a script that comes and goes does not end it', async () => {
  const { connect, cqsIn } = await repeatingCq();
  connect({ isOperator: false }).close();
  expect(await cqsIn(90)).toBe(10);
});

test('turning the dial writes no settings, and the radio is there after a restart', async () => {
  const hub = await hubHere();
  const { heard } = hub.connect();
  const types = () =>
    heard.map(({ type }) => type).filter((type) => /^(settings|radio)$/.test(type));
  await expect.poll(types).toContain('radio');
  heard.length = 0;
  await hub.api('PUT', 'radio', { hz: 14_091_000 });
  await hub.api('PATCH', 'settings', { radios: { 0: { modem: { markHz: 1500 } } } });
  await expect.poll(types).toEqual(['radio', 'radio']);
  await hub.close();
  const { radios } = await (await hubHere({ data: hub.data })).api('GET', 'settings');
  expect(radios[0]).toMatchObject({ hz: 14_091_000, modem: { markHz: 1500, homeHz: 2125 } });
});

test('a keyer is its driver and nothing more: it has settings, fields and a lamp', async () => {
  const { api } = await hubHere();
  const change = (loud: unknown) =>
    api('PATCH', 'settings', {
      radios: { 0: { hz: 7_050_000, devices: { clockwork: { loud } } } },
    });
  await expect(change('very')).rejects.toThrow(/clockwork.loud/);
  expect(await api('GET', 'radio')).toMatchObject({ hz: 14_080_000 });
  expect((await change(true)).radios[0].devices.clockwork).toEqual({ loud: true });
  expect(await api('GET', 'keyers')).toMatchObject([{ fields: [[{ label: 'Loud' }]] }]);
  expect(await api('GET', 'lamps')).toMatchObject({ Clockwork: { state: 'up' } });
});

test('after practice the real station is as it was, and nothing has reached it', async () => {
  const hub = await hubHere();
  await hub.api('POST', 'logs', { contest: 'ARRL-RTTY', call: 'W9XYZ', sent: 'IL' });
  await hub.api('POST', 'spots', { call: 'K1ABC', hz: 14_090_000 });
  const real = () =>
    Promise.all(['settings', 'spots', 'qsos', 'logs'].map((path) => hub.api('GET', path)));
  const before = await real();
  for (const mode of ['CW', 'RTTY']) {
    await hub.api('POST', 'practice', { mode });
    await hub.api('PUT', 'radio', { band: '40m' });
    await hub.api('PATCH', 'settings', {
      radios: { 0: { cw: { wpm: 40 }, modem: { markHz: 915 } } },
    });
    await hub.api('POST', 'send', { text: 'CQ *' });
    await hub.api('POST', 'qsos', { call: 'N6RO' });
    expect(await hub.api('GET', 'spots')).toEqual([]);
  }
  await expect(hub.api('PUT', 'rotator', { degrees: 90 })).rejects.toThrow('End practice first');
  await hub.api('DELETE', 'practice');
  expect([await real(), hub.overs]).toEqual([before, []]);
});

test('opening a log ends practice, but a look at a file does not', async () => {
  const hub = await hubHere();
  const isOn = async () => (await hub.api('GET', 'practice')).active;
  await hub.api('POST', 'practice');
  await expect(hub.api('PUT', 'log', { name: 'none' })).rejects.toThrow('none');
  await hub.api(
    'POST',
    'import?new&preview',
    cabrillo('ARRL-RTTY', 'QSO: 14085 RY 2024-01-06 1801 W9XYZ 599 IL K1ABC 599 MA'),
  );
  expect(await isOn()).toBe(true);
  await hub.api('POST', 'logs', { contest: 'GENERAL', call: 'W9XYZ' });
  expect(await isOn()).toBe(false);
});
