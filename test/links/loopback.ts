import { once } from 'node:events';
import { type AddressInfo, connect, createServer, type Socket } from 'node:net';
import { setImmediate as turn } from 'node:timers/promises';
import { expect, onTestFinished, vi } from 'vitest';
import { freePort } from '../support/free-port.ts';

const HOST = '127.0.0.1';
const PATIENCE = { timeout: 30_000, interval: 10 };

export const eventually = <T>(read: () => T | Promise<T>) => expect.poll(read, PATIENCE);
export const until = <T>(read: () => T | Promise<T>) => vi.waitUntil(read, PATIENCE);

export async function freeAddress() {
  return { host: HOST, port: await freePort() };
}

/** A TCP server that ends with the test. */
export async function serveTcp(accept: (socket: Socket) => void = () => {}, port = 0) {
  const sockets: Socket[] = [];
  const server = createServer({ noDelay: true }, (socket) => {
    sockets.push(socket.on('error', () => {}));
    accept(socket);
  }).listen(port, HOST);
  await once(server, 'listening');
  const hangUp = () => sockets.forEach((socket) => socket.destroy());
  const close = () => {
    server.close();
    hangUp();
  };
  onTestFinished(close);
  return {
    address: { host: HOST, port: (server.address() as AddressInfo).port },
    /** The connection of that number, from 0, once it is made. */
    connection: (index = 0) => until(() => sockets[index]),
    hangUp,
    close,
  };
}

/** Stands between a client and its server, and can be pulled out. */
export async function cableTo(server: { host: string; port: number }) {
  let isPlugged = true;
  const { address, hangUp } = await serveTcp((near) => {
    if (!isPlugged) return void near.destroy();
    const far = connect({ ...server, noDelay: true }).on('error', () => {});
    near.on('close', () => far.destroy()).pipe(far);
    far.on('close', () => near.destroy()).pipe(near);
  });
  return {
    address,
    pull: () => {
      isPlugged = false;
      hangUp();
    },
    plug: () => (isPlugged = true),
  };
}

/** Writes in pieces of 1 to 7 bytes, each in a turn of its own, so that they arrive apart. */
export async function dribble(socket: Socket, text: string | Uint8Array) {
  const bytes = Buffer.from(text);
  for (let at = 0, size = 1; at < bytes.length; at += size, size = ((size + 2) % 7) + 1) {
    socket.write(bytes.subarray(at, at + size));
    await turn();
    await turn();
  }
}

/** The text cut at those places, for property tests of a framing. */
export function cutAt(text: string, places: readonly number[]): string[] {
  const cuts = [0, ...places.map((place) => place % (text.length + 1)).sort((a, b) => a - b)];
  return cuts.map((from, index) => text.slice(from, cuts[index + 1]));
}
