import { expect, test } from 'vitest';
import { hubHere } from '../../support/hub-here.ts';
import { startHub, startRoundup } from '../../support/hub.ts';
import { fakeRigctld } from '../../support/rigctld.ts';

const station = (offsetDegrees: number, card: string) => ({
  rotator: { offsetDegrees },
  twoRadios: { alternateGapSeconds: offsetDegrees },
  radios: { 1: { sound: { output: { id: card, name: card } } } },
});

test('each set-up keeps its own changes through switching and a restart, and the rest is shared', async () => {
  const hub = await startHub();
  await hub.api('PATCH', 'settings', station(10, 'Shack'));
  await hub.api('POST', 'set-ups', { name: 'Portable / 2' });
  await hub.api('PATCH', 'settings', { ...station(20, 'Tent'), theme: 'light' });
  await hub.api('PUT', 'set-up', { name: 'home' });
  expect(await hub.api('GET', 'settings')).toMatchObject({
    ...station(10, 'Shack'),
    radios: [{}, station(10, 'Shack').radios[1]],
    theme: 'light',
  });
  await hub.stop();

  const again = await startHub({ data: hub.data });
  await again.api('PATCH', `set-ups/${encodeURIComponent('Portable / 2')}`, { name: 'Field' });
  expect(await again.api('PUT', 'set-up', { name: 'Field' })).toEqual({
    inUse: 'Field',
    others: ['Home'],
  });
  expect(await again.api('GET', 'settings')).toMatchObject({
    ...station(20, 'Tent'),
    radios: [{}, station(20, 'Tent').radios[1]],
  });
  expect(await again.api('DELETE', 'set-ups/Home')).toEqual({ inUse: 'Field', others: [] });
});

test.each([
  ['POST', 'set-ups', { name: ' HOME ' }, 'already'],
  ['POST', 'set-ups', { name: ' ' }, 'Give the set-up a name'],
  ['PATCH', 'set-ups/Home', { name: 'portable' }, 'already'],
  ['PUT', 'set-up', { name: 'Moon' }, 'no set-up named Moon'],
  ['PATCH', 'settings', { setUpName: 'home' }, 'Two set-ups have this name'],
  ['DELETE', 'set-ups/Portable', undefined, 'is in use'],
])('%s %s with %j is refused', async (method, route, body, why) => {
  const hub = await hubHere();
  await hub.api('POST', 'set-ups', { name: 'Portable' });
  await expect(hub.api(method, route, body)).rejects.toThrow(why);
  expect(await hub.api('GET', 'set-ups')).toEqual({ inUse: 'Portable', others: ['Home'] });
});

test('switching unkeys the radio first, and leaves the other one in its mode', async () => {
  const [home, portable, hub] = [
    await fakeRigctld(),
    await fakeRigctld({ hz: 7_150_000, mode: 'LSB' }),
    await startRoundup(),
  ];
  const radio = ({ port }: typeof home, rttyMode: string) => ({
    radios: {
      0: {
        rig: { kind: 'rigctld', rigctld: `127.0.0.1:${port}`, rttyMode },
        ptt: { rtty: { method: 'cat', tailMs: 2000 } },
      },
    },
  });
  const isOn = (hz: number) =>
    expect.poll(async () => (await hub.api('GET', 'rig')).vfo).toMatchObject({ hz });
  await hub.api('PATCH', 'settings', radio(portable, 'RTTY'));
  await isOn(7_150_000);
  await hub.api('POST', 'set-ups', { name: 'Shack' });
  await hub.api('PATCH', 'settings', radio(home, 'PKTLSB'));
  await isOn(14_025_000);
  await hub.api('PUT', 'radio', { mode: 'RTTY' });
  await hub.api('POST', 'test', { family: 'rtty', ptt: true });
  await expect.poll(() => home.radio.ptt).toBe(1);
  await hub.api('PUT', 'set-up', { name: 'Home' });
  expect(home.radio.ptt).toBe(0);
  await isOn(7_150_000);
  expect(portable.radio).toMatchObject({ mode: 'LSB', ptt: 0 });
});

test('a flag for one run is not saved into a set-up, and a guided set-up is finished first', async () => {
  const hub = await hubHere();
  await hub.api('POST', 'set-ups', { name: 'Portable' });
  expect((await hub.api('GET', 'settings')).otherSetUps[0].radios[0].rttySender).toBe('afsk');
  await hub.api('POST', 'trial', {});
  await expect(hub.api('PUT', 'set-up', { name: 'Home' })).rejects.toThrow('Finish or cancel');
});
