import { text as textOf } from 'node:stream/consumers';
import { expect, onTestFinished, test } from 'vitest';
import { TcpLink } from '../../src/links/tcp-link.ts';
import { dribble, eventually, freeAddress, serveTcp } from './loopback.ts';

function linkTo(address, options = {}) {
  const connections: string[] = [];
  const problems: string[] = [];
  const link = new TcpLink(address, {
    hint: 'Is it running?',
    connected: () => {
      const index = connections.push('') - 1;
      return (text) => (connections[index] += text);
    },
    down: (why) => problems.push(why),
    ...options,
  });
  onTestFinished(() => link.close());
  return { link, connections, problems };
}

test('a peer that starts late, and later restarts, is found each time', async () => {
  const address = await freeAddress();
  const { connections, problems } = linkTo(address);
  await eventually(() => problems[0]).toBe(
    `nothing listens on 127.0.0.1:${address.port}. Is it running?`,
  );
  const server = await serveTcp(undefined, address.port);
  await dribble(await server.connection(), 'René Jürgen');
  await eventually(() => connections).toEqual(['René Jürgen']);
  server.hangUp();
  (await server.connection(1)).write('again');
  await eventually(() => connections).toEqual(['René Jürgen', 'again']);
  expect(problems.at(-1)).toContain('closed the connection');
});

test('nothing written while it is down goes out later, and closing delivers the rest', async () => {
  const server = await serveTcp();
  const { link, connections } = linkTo(server.address);
  link.write('stale');
  const received = textOf(await server.connection());
  await eventually(() => connections).toHaveLength(1);
  link.write('last words');
  await link.close();
  expect(await received).toBe('last words');
});

test('a peer that should speak and falls silent is dropped and tried again', async () => {
  const server = await serveTcp();
  const { problems } = linkTo(server.address, { silenceMs: 50 });
  await server.connection(1);
  expect(problems[0]).toContain('does not answer');
});

test('a peer that reads nothing is dropped before our memory fills', async () => {
  const server = await serveTcp((socket) => socket.pause());
  const { link, connections, problems } = linkTo(server.address);
  await eventually(() => connections).toHaveLength(1);
  for (let count = 0; count < 64; count++) link.write('x'.repeat(2 ** 20));
  await eventually(() => problems[0]).toContain('does not answer');
});

test('a flood that is slow to deal with arrives whole, and other work goes on between its pieces', async () => {
  const server = await serveTcp();
  const flood = Array.from({ length: 8000 }, (_, line) => `spot ${line}\n`).join('');
  let [received, sinceOtherWork, mostAtOnce] = ['', 0, 0];
  const otherWork = setInterval(() => (sinceOtherWork = 0));
  onTestFinished(() => clearInterval(otherWork));
  const { problems } = linkTo(server.address, {
    connected: () => (text: string) => {
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 3);
      received += text;
      mostAtOnce = Math.max(mostAtOnce, (sinceOtherWork += text.length));
    },
    down: () => problems.push(`after ${received.length}`),
  });
  (await server.connection()).end(flood);
  await eventually(() => problems[0]).toBe(`after ${flood.length}`);
  expect(received).toBe(flood);
  expect(mostAtOnce).toBeLessThanOrEqual(1024);
});
