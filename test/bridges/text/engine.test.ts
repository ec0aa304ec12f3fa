import { expect, test } from 'vitest';
import { openPlainText } from '../../../src/bridges/text/engine.ts';
import { dribble, eventually, serveTcp } from '../../links/loopback.ts';
import { watch } from './watch.ts';

test('any decoder’s text is copied, with one line break however it is sent', async () => {
  const server = await serveTcp();
  const { text, events, engine } = watch(openPlainText, server.address);
  const startedAt = performance.now() / 1000;
  await dribble(await server.connection(), 'CQ\r\nK1ABC\r\r\n599\rMA\n\nRené\tTU');
  await eventually(text).toBe('CQ\nK1ABC\n599\nMA\n\nRené TU');
  const times = events.map((event) => (event.kind === 'character' ? event.atSeconds : 0));
  expect(times).toEqual(times.toSorted((a, b) => a - b));
  expect(times[0]).toBeGreaterThanOrEqual(startedAt);
  expect(engine.keyer).toBeUndefined();
});

test('control bytes and broken UTF-8 are not printed, and copy goes on after a restart', async () => {
  const server = await serveTcp();
  const { text, lampIs } = watch(openPlainText, server.address);
  (await server.connection()).end(Buffer.from('A\0\x07\x1bB\xff\xfe\xe2\x80\xaeC\xc3', 'latin1'));
  (await server.connection(1)).write('D');
  await eventually(text).toBe('ABCD');
  await lampIs('up');
});
