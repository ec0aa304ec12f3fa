import { once } from 'node:events';
import { expect, test } from 'vitest';
import { WebSocket } from 'ws';
import { MOST_WRONG_KEYS_PER_MINUTE } from '../../../src/hub/server/access.ts';
import { serveTcp } from '../../links/loopback.ts';
import { stuntbox } from '../../support/command.ts';
import { LISTEN_KEY, startKeyed } from '../../support/keyed-hub.ts';

const bearer = (key: string) => ({ authorization: `Bearer ${key}` });
const basic = (key: string) => ({ authorization: `Basic ${btoa(`anyone:${key}`)}` });

test('another computer gets neither page, API nor socket without the key, and all with it', async () => {
  const { keyedUrl, api } = await startKeyed();
  const status = async (path: string, init?: RequestInit) =>
    (await fetch(keyedUrl + path, init)).status;
  const socket = (path: string, headers = {}) => new WebSocket(keyedUrl + path, { headers });
  const logging = { method: 'POST', body: '{"call": "K1ABC"}' };

  for (const path of ['', 'index.html', 'api/qsos', `api/qsos?key=${LISTEN_KEY}`])
    expect(await status(path)).toBe(401);
  expect(await status('api/qsos', { ...logging, headers: basic(`${LISTEN_KEY}x`) })).toBe(401);
  for (const path of ['ws/page', 'ws/audio?radio=0'])
    expect((await once(socket(path), 'error'))[0].message).toContain('401');
  const foreign = { ...bearer(LISTEN_KEY), origin: 'http://127.0.0.1:1' };
  expect(await status('api/qsos', { ...logging, headers: foreign })).toBe(403);
  expect(await api('GET', 'qsos')).toEqual([]);

  expect(await status('', { headers: basic(LISTEN_KEY) })).toBe(200);
  expect(await status('api/qsos', { ...logging, headers: bearer(LISTEN_KEY) })).toBeLessThan(300);
  const [hello] = await once(socket('ws/page', bearer(LISTEN_KEY)), 'message');
  expect(JSON.parse(hello).type).toBe('hello');

  // Guessing is stopped, and even the right key then tells the guesser nothing.
  for (let guess = 1; guess < MOST_WRONG_KEYS_PER_MINUTE; guess++)
    expect(await status('', { headers: bearer(`guess ${guess}`) })).toBe(401);
  expect(await status('', { headers: bearer(LISTEN_KEY) })).toBe(429);
  expect(await api('GET', 'qsos')).toMatchObject([{ call: 'K1ABC' }]);
});

test('listening needs a long key and a free port', async () => {
  const { address } = await serveTcp();
  const serve = (...args: string[]) =>
    stuntbox('serve', '--no-open', '--port', '0', '--wsjtx', 'off', '--listen', ...args);
  const refusals = await Promise.all([
    serve('127.0.0.1:0'),
    serve('127.0.0.1:0', '--listen-key', 'short'),
    serve(`127.0.0.1:${address.port}`, '--listen-key', LISTEN_KEY),
  ]);
  expect(refusals).toMatchObject([
    { code: 1, stderr: expect.stringContaining('needs a key of at least 12 characters') },
    { code: 1, stderr: expect.stringContaining('needs a key of at least 12 characters') },
    { code: 1, stderr: expect.stringContaining('the port is in use') },
  ]);
});
