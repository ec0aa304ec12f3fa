import { once } from 'node:events';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { GrittyReader } from '../../../src/bridges/gritty/codec.ts';
import { openGritty } from '../../../src/bridges/gritty/engine.ts';
import { finalText } from '../../../src/core/copy/copy-event.ts';
import { cutAt, dribble, eventually, serveTcp } from '../../links/loopback.ts';
import { watch } from '../text/watch.ts';

const line = (message: object) => `${JSON.stringify(message)}\r\n`;
const printed = (Ch: string, more = {}) =>
  line({ MessageType: 'mtCorrChar', Ch, NewLine: false, Weak: false, DeleteCount: 0, ...more });
const GREETING = line({ MessageType: 'mtSystemInfo', Software: 'GRITTY', Version: '1.3' });

function eventsIn(chunks: string[]) {
  const reader = new GrittyReader();
  const news = chunks.flatMap((chunk) => reader.read(chunk, 0));
  return news.flatMap((item) => (item.kind === 'copy' ? item.events : []));
}

test('corrections take back what they replace, wherever the stream is cut', () => {
  const stream = [
    GREETING,
    printed('CQ'),
    printed('K', { NewLine: true }),
    line({ MessageType: 'mtRawChar', Ch: 'K' }),
    printed('1A8\x07'),
    printed('K1AB', { DeleteCount: 5 }),
    printed('C TOO'),
    printed('599', { DeleteCount: 3 }),
  ].join('');
  fc.assert(
    fc.property(fc.array(fc.nat()), (places) => {
      expect(finalText(eventsIn(cutAt(stream, places)))).toBe('CQ\nK1ABC 599');
    }),
    { seed: 1 },
  );
});

test('a weak character is doubtful, and a correction cannot take back more than it gave', () => {
  const events = eventsIn([printed('A', { Weak: 'True' }), printed('B', { DeleteCount: 999 })]);
  expect(events).toEqual([
    { kind: 'character', text: 'A', atSeconds: 0, confidence: 0.3 },
    { kind: 'takeBack', count: 1 },
    { kind: 'character', text: 'B', atSeconds: 0 },
  ]);
});

test('it subscribes on every connection, and survives rubbish and half a message', async () => {
  const server = await serveTcp();
  const { text, why, lampIs } = watch(openGritty, server.address);
  for (const [index, call] of ['K1ABC ', 'N6RO'].entries()) {
    const socket = await server.connection(index);
    expect(JSON.parse((await once(socket, 'data'))[0])).toEqual({
      Command: 'cmdRequestMessageTypes',
      Arguments: ['mtCorrChar'],
    });
    await dribble(socket, GREETING + printed(call));
    socket.write(`null\n[]\n\0\xff{\n${printed('X'.repeat(2 ** 20))}`);
    socket.write(printed('X', { DeleteCount: -1 }) + printed('X').slice(0, 30));
    if (index === 0) socket.end();
  }
  await eventually(text).toBe('K1ABC N6RO');
  await lampIs('up');
  expect(why()).toContain('version 1.3');
});

test('the lamp tells of a port that is not GRITTY’s, and of GRITTY’s own errors', async () => {
  const server = await serveTcp();
  const { why } = watch(openGritty, server.address);
  await eventually(why).toContain('Is it the right port?');
  (await server.connection()).write(line({ MessageType: 'mtErrorMessage', Text: 'No audio' }));
  await eventually(why).toBe('it reports "No audio".');
});
