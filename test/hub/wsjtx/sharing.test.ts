import { expect, test } from 'vitest';
import { decodeMessage, encodeMessage } from '../../../src/bridges/wsjtx/codec.ts';
import { startHub } from '../../support/hub.ts';
import {
  eventually,
  fakeWsjtx,
  lampOf,
  startListening,
  udpPort,
  WW_DIGI,
} from '../../support/wsjtx.ts';

test('a taken port is a lamp with a hint, and is taken over once it is free', async () => {
  const other = await udpPort();
  const hub = await startHub({ args: ['--wsjtx', `127.0.0.1:${other.port}`] });
  const lamp = () => lampOf(hub);
  await eventually(lamp).toEqual({
    state: 'failed',
    why: expect.stringMatching(`port ${other.port}.*multicast`),
  });
  await other.close();
  await eventually(lamp).toMatchObject({ state: 'connecting' });
  const wsjtx = await fakeWsjtx({ udp: other.port });
  await wsjtx.heartbeat();
  expect(wsjtx.requests('Heartbeat')).toMatchObject([{ schema: 3 }]);
  expect(await lamp()).toMatchObject({ state: 'up' });
  await wsjtx.send({ type: 'Close' });
  await eventually(lamp).toMatchObject({ state: 'connecting' });
});

async function forwarding() {
  const [hub, map] = [await startListening(WW_DIGI), await udpPort()];
  await hub.api('PATCH', 'settings', { wsjtx: { forwardTo: [`127.0.0.1:${map.port}`] } });
  await eventually(async () => (await lampOf(hub)).why).toMatch(/^listening/);
  const heard = () => map.received.map(({ bytes }) => decodeMessage(bytes)?.type);
  return { hub, map, heard };
}

test('a forwarded program hears every instance, and its reply reaches the right one', async () => {
  const { hub, map, heard } = await forwarding();
  const [first, second] = [await fakeWsjtx(hub), await fakeWsjtx(hub, 'WSJT-X - radio2')];
  await first.status();
  await eventually(heard).toEqual(['Status']);
  await second.status();
  await eventually(heard).toEqual(['Status', 'Status']);
  const reply = encodeMessage({ type: 'Location', location: 'EN61', schema: 2, id: 'any' });
  await map.send(reply, map.received[1]!.port);
  await eventually(() => second.requests('Location')).toMatchObject([{ location: 'EN61' }]);
  expect(first.requests('Location')).toEqual([]);
  await first.send({ type: 'Close' });
  await eventually(heard).toEqual(['Status', 'Status', 'Close']);
});

test('a program that forwards back to us makes no loop and no second QSO', async () => {
  const { hub, map, heard } = await forwarding();
  map.echoTo(hub.udp);
  const wsjtx = await fakeWsjtx(hub);
  await wsjtx.log('K1ABC');
  await eventually(heard).toEqual(['QSOLogged']);
  await wsjtx.heartbeat();
  await eventually(heard).toEqual(['QSOLogged', 'Heartbeat']);
  await hub.api('POST', 'stop');
  await eventually(() => wsjtx.requests('HaltTx')).toHaveLength(1);
  expect(await hub.calls()).toEqual(['K1ABC']);
});

test("a QSO passed on by another program does not take WSJT-X's place", async () => {
  const hub = await startListening(WW_DIGI);
  const [wsjtx, relay] = [await fakeWsjtx(hub), await fakeWsjtx(hub)];
  await wsjtx.heartbeat();
  await relay.log('K1ABC');
  await eventually(hub.calls).toEqual(['K1ABC']);
  await hub.api('POST', 'stop');
  await eventually(() => wsjtx.requests('HaltTx')).toHaveLength(1);
});

test('rubbish, huge messages and a crowd of instances do no harm', async () => {
  const hub = await startListening(WW_DIGI);
  const wsjtx = await fakeWsjtx(hub);
  await wsjtx.heartbeat();
  await wsjtx.sendBytes(Buffer.alloc(8000, 0xad));
  await wsjtx.sendBytes(Buffer.alloc(0));
  await wsjtx.status({ dialFrequency: 2 ** 60, mode: null, deCall: null, txEnabled: true });
  await wsjtx.decode('<b>'.repeat(2500), { timeMs: 0xffffffff, deltaTime: NaN });
  await wsjtx.send({ type: 'LoggedADIF', adif: '<call:99999>K1'.repeat(500) });
  await wsjtx.log('', { timeOff: null });
  for (let number = 0; number < 40; number++) {
    await wsjtx.sendBytes(encodeMessage({ type: 'Clear', schema: 2, id: `crowd ${number}` }));
  }
  await wsjtx.log('K1ABC');
  await eventually(hub.calls).toEqual(['K1ABC']);
  const view = await hub.view();
  expect(view.instances).toHaveLength(16);
  expect(JSON.stringify(view).length).toBeLessThan(6000);
  expect(hub.stderr()).toBe('');
});
