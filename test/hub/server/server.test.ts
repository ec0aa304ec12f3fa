import { once } from 'node:events';
import { get, type IncomingMessage } from 'node:http';
import { expect, test } from 'vitest';
import { WebSocket } from 'ws';
import { startRoundup } from '../../support/hub.ts';

test('a foreign web page can neither read the log nor reach the transmitter', async () => {
  const { url, port } = await startRoundup();
  const status = async (headers: Record<string, string>) => {
    const response = await new Promise<IncomingMessage>((resolve) =>
      get(`${url}api/qsos`, { headers }, resolve),
    );
    response.resume();
    return response.statusCode;
  };
  const host = `localhost:${port}`;
  expect(await status({ host, origin: `http://${host}` })).toBe(200);
  expect(await status({ origin: `http://${host}` })).toBe(403);
  expect(await status({ origin: 'https://example.org' })).toBe(403);
  expect(await status({ origin: 'null' })).toBe(403);
  expect(await status({ origin: 'http://127.0.0.1:1' })).toBe(403);
  expect(await status({ host: `example.org:${port}` })).toBe(403);
  for (const path of ['ws/page', 'ws/audio?radio=0']) {
    const [error] = await once(
      new WebSocket(url + path, { origin: 'https://example.org' }),
      'error',
    );
    expect(error.message).toContain('403');
  }
  expect((await fetch(url)).headers.get('content-security-policy')).toContain(
    "frame-ancestors 'none'",
  );
});

test('a client that talks nonsense is hung up on, and the hub carries on', async () => {
  const { url, api } = await startRoundup();
  for (const path of ['ws/page', 'ws/audio?radio=0']) {
    const socket = new WebSocket(url + path);
    await once(socket, 'open');
    socket.send(Buffer.from([1, 2, 3]));
    socket.send('{"type": "act"');
    expect((await once(socket, 'close'))[0]).toBe(1007);
  }
  expect(await api('GET', 'qsos')).toEqual([]);
});
