import { expect, test } from 'vitest';
import { hubHere } from '../../support/hub-here.ts';

async function so2r() {
  const hub = await hubHere();
  await hub.api('POST', 'logs', { contest: 'CQ-WPX-RTTY', call: 'W9XYZ' });
  const radios = { 1: { rttySender: 'clockwork' } };
  await hub.api('PATCH', 'settings', { twoRadios: { setup: 'so2r' }, radios });
  const send = (text: string) => hub.api('POST', 'send', { text });
  const onAir = async () => (await hub.api('GET', 'transmitter')).radio;
  return { ...hub, send, onAir, page: hub.connect() };
}

test('{CTRLF1} calls CQ on the other radio when this message is out, and is not passed back', async () => {
  const hub = await so2r();
  await hub.api('PUT', 'messages', {
    rtty: { run: { 0: { text: '{CTRLF1}CQ {FKEY(ONE%TWO)}' } } },
  });
  await hub.send('{F1}');
  expect(await hub.onAir()).toBe(0);
  await hub.clock.advance(1500);
  expect(await hub.onAir()).toBe(1);
  await hub.clock.advance(20_000);
  expect(hub.overs).toEqual(['CQ ONE', 'CQ TWO']);
});

test('after Esc the other radio does not send', async () => {
  const hub = await so2r();
  await hub.send('TU{CTRLF1}');
  await hub.api('POST', 'stop');
  await hub.clock.advance(20_000);
  expect(hub.overs.join('')).toBe('');
});

test('macros move the transmitter, the keyboard and the headphones', async () => {
  const hub = await so2r();
  const focus = () => hub.api('GET', 'focus');
  await hub.send('TU{JUMPRXTX}{OTRSPOTHER RX}');
  expect([await hub.onAir(), (await focus()).ears]).toEqual([0, 1]);
  await hub.clock.advance(2000);
  expect(await focus()).toMatchObject({ transmit: 1 });
  expect(hub.page.heard).toContainEqual({ type: 'moveKeyboard', to: 1, ifIdle: false });
  await hub.send('{OTRSP TX1}{OTRSP RX1S}');
  expect(await focus()).toMatchObject({ transmit: 0, ears: 'both' });
  await hub.api('PUT', 'focus', { keyboard: 1 });
  expect(await focus()).toMatchObject({ ears: 1 });
});

test('{NAME} comes from the call history where the exchange has none', async () => {
  const hub = await so2r();
  await hub.api('POST', 'qsos', { call: 'K1ABC', exchange: '599 1' });
  expect((await hub.send('TU {NAMEANDSPACE}*')).text).toBe('TU W9XYZ');
  // The call history is written off the air.
  await hub.clock.advance(5000);
  await hub.api('POST', 'history?file=names.txt', '!!Order!!,Call,Name\nK1ABC,Joe\n');
  expect((await hub.send('TU {NAMEANDSPACE}*')).text).toBe('TU JOE W9XYZ');
});

test('with no radio connected a CAT command is named once, and its message goes out each time', async () => {
  const hub = await so2r();
  for (const _ of [1, 2]) {
    await hub.send('{CAT1ASC RC;}CQ');
    await hub.clock.advance(5000);
    await hub.clock.advance(5000);
  }
  expect(hub.overs).toEqual(['CQ', 'CQ']);
  expect(hub.told).toEqual([
    expect.stringMatching(/CAT command was not sent.*no radio is connected/),
  ]);
});
