import { expect, test } from 'vitest';
import { hubHere } from '../../support/hub-here.ts';
import { startHub } from '../../support/hub.ts';
import { fakeRigctld } from '../../support/rigctld.ts';

const TRIED = { radios: { 0: { ptt: { rtty: { leadMs: 77 } } } } };
const leadOf = async (hub: Pick<Awaited<ReturnType<typeof hubHere>>, 'api'>) =>
  (await hub.api('GET', 'settings')).radios[0].ptt.rtty.leadMs;

test('what is tried is in force, and outlives a restart only if it is kept', async () => {
  const hub = await hubHere();
  await hub.api('POST', 'trial', TRIED);
  await hub.api('PATCH', 'settings', { theme: 'light' });
  expect(await leadOf(hub)).toBe(77);
  await hub.close();
  const again = await hubHere({ data: hub.data });
  expect([await leadOf(again), (await again.api('GET', 'settings')).theme]).toEqual([50, 'light']);
  await expect(again.api('POST', 'trial/keep')).rejects.toThrow('has been ended');

  await again.api('POST', 'trial', TRIED);
  await again.api('PATCH', 'settings', { radios: { 0: { ptt: { rtty: { leadMs: 88 } } } } });
  await again.api('POST', 'trial/keep');
  expect(await again.api('GET', 'lamps')).not.toHaveProperty('set-up');
  await again.close();
  expect(await leadOf(await hubHere({ data: hub.data }))).toBe(88);
});

test('settings that are not valid begin no trial', async () => {
  const hub = await hubHere();
  await expect(
    hub.api('POST', 'trial', { radios: { 0: { rttySender: 'smoke' } } }),
  ).rejects.toThrow('rttySender');
  await expect(hub.api('POST', 'trial/proof', { of: 'rtty' })).rejects.toThrow('has been ended');
  expect(hub.overs).toEqual([]);
});

test('a set-up is abandoned when its window has gone, and when practice begins', async () => {
  const hub = await hubHere();
  const page = hub.connect();
  await hub.api('POST', 'trial', TRIED);
  await hub.clock.advance(30_000);
  expect(await leadOf(hub)).toBe(77);
  page.close();
  await hub.clock.advance(30_000);
  expect(await leadOf(hub)).toBe(50);

  await hub.api('POST', 'trial', TRIED);
  await hub.api('POST', 'practice');
  await expect.poll(() => leadOf(hub)).toBe(50);
  await expect(hub.api('POST', 'trial', TRIED)).rejects.toThrow('End practice first');
});

async function onTrial(start = { hz: 14_200_000, mode: 'USB' }) {
  const [daemon, hub] = [await fakeRigctld(start), await startHub()];
  const rig = { kind: 'rigctld', rigctld: `127.0.0.1:${daemon.port}` };
  await hub.api('POST', 'trial', { radios: { 0: { rig, ptt: { rtty: { method: 'cat' } } } } });
  await expect.poll(() => hub.api('GET', 'radio')).toMatchObject({ hz: start.hz });
  const prove = (of = 'ptt') => hub.api('POST', 'trial/proof', { of });
  return { daemon, hub, prove };
}

test('a proof keys the radio where it is, asks it, and puts its mode back', async () => {
  const { daemon, prove } = await onTrial();
  expect(await prove()).toEqual({ transmitted: true });
  expect(
    daemon
      .orders()
      .filter((order) => /^[MT]/.test(order))
      .map((order) => order.split(' ')[1]),
  ).toEqual(['0', 'PKTLSB', '1', '0', 'USB']);
  expect(daemon.radio).toMatchObject({ hz: 14_200_000, mode: 'USB', ptt: 0 });
  daemon.faults.set('t', 'PTT: 0');
  expect(await prove()).toEqual({ transmitted: false });
  daemon.faults.set('t', -11);
  expect(await prove()).toEqual({ transmitted: null });
  daemon.faults.set('t', 'PTT: 1');
  await expect(prove()).rejects.toThrow('stayed on the air');
});

test.each([
  ['Esc', 'POST', 'stop'],
  ['Cancel', 'DELETE', 'trial'],
])('%s ends a proof, with the radio unkeyed and in its own mode', async (_, method, route) => {
  const { daemon, hub, prove } = await onTrial();
  const proof = prove().catch(String);
  await expect.poll(() => daemon.radio.ptt).toBe(1);
  await hub.api(method, route);
  expect(await proof).toContain('The test was stopped.');
  expect(daemon.radio).toMatchObject({ mode: 'USB', ptt: 0 });
});

test('nothing is keyed outside the bands, nor by sound with no card', async () => {
  const { daemon, hub, prove } = await onTrial({ hz: 9_500_000, mode: 'AM' });
  await expect(prove()).rejects.toThrow('no amateur band');
  daemon.radio.hz = 7_100_000;
  await expect.poll(() => hub.api('GET', 'radio')).toMatchObject({ hz: 7_100_000 });
  await expect(prove('rtty')).rejects.toThrow('Not sent');
  expect([daemon.radio.mode, daemon.orders().includes('T 1')]).toEqual(['AM', false]);
});
