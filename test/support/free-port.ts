import { randomInt } from 'node:crypto';
import { createSocket } from 'node:dgram';
import { once } from 'node:events';
import { createServer } from 'node:net';

/** Below those that a system hands out by itself, so that no other socket is given one meanwhile. */
const [LOWEST, HIGHEST] = [14_000, 32_000];
/** Each test process has a share of its own, since a peer may take seconds to open the port that it was given. */
const SHARES = 9;
const SHARE = Number(process.env.VITEST_POOL_ID ?? 0) % SHARES;

/** A port on loopback that is free for TCP and UDP alike. */
export async function freePort(): Promise<number> {
  const port = LOWEST + SHARE + SHARES * randomInt((HIGHEST - LOWEST) / SHARES);
  const sockets = [
    createServer().listen(port, '127.0.0.1'),
    createSocket('udp4').bind(port, '127.0.0.1'),
  ];
  const tries = await Promise.allSettled(sockets.map((socket) => once(socket, 'listening')));
  await Promise.all(sockets.map((socket) => once(socket.close(), 'close')));
  const fault = tries.find((each) => each.status === 'rejected')?.reason;
  if (fault && fault.code !== 'EADDRINUSE') throw fault;
  return fault ? freePort() : port;
}
