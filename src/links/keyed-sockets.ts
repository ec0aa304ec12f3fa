import { scryptSync } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:https';
import type { AddressInfo } from 'node:net';
import type { ConnectionOptions } from 'node:tls';
import { type ClientOptions, WebSocket, WebSocketServer } from 'ws';
import type { Address } from '../core/address.ts';
import { describeAddress } from './connection-problem.ts';

// WebSockets inside TLS with a pre-shared key. The key itself never travels, each end proves that it
// has it before a byte of ours moves, and no certificate is needed.

const TLS = {
  ciphers: 'ECDHE-PSK-CHACHA20-POLY1305',
  minVersion: 'TLSv1.2',
  maxVersion: 'TLSv1.2',
} as const;
const IDENTITY = 'stuntbox';
const HANDSHAKE_MS = 5000;
const MOST_CONNECTIONS = 100;
/** A log of 100,000 QSOs in one message. */
const LARGEST_MESSAGE_BYTES = 64 * 2 ** 20;

/** Slow on purpose, since operators choose short keys. */
export function secretOf(key: string): Buffer {
  return scryptSync(key.normalize(), 'stuntbox sharing', 32);
}

export interface KeyedServer {
  readonly port: number;
  close(): Promise<void>;
}

export async function listenWithKey(
  { host, port }: Address,
  secret: Buffer,
  accept: (socket: WebSocket, fromHost: string) => void,
): Promise<KeyedServer> {
  const server = createServer(
    { ...TLS, handshakeTimeout: HANDSHAKE_MS, pskCallback: () => secret },
    (_, response) => response.writeHead(404).end(),
  );
  server.maxConnections = MOST_CONNECTIONS;
  await once(server.listen(port, host), 'listening');
  const sockets = new WebSocketServer({ server, maxPayload: LARGEST_MESSAGE_BYTES });
  sockets.on('error', () => {}); // a failed accept; the peer tries again
  sockets.on('connection', (socket, { socket: { remoteAddress = '' } }) =>
    accept(socket, remoteAddress.replace(/^::ffff:/, '')),
  );
  return {
    port: (server.address() as AddressInfo).port,
    async close() {
      for (const socket of sockets.clients) socket.terminate();
      server.close().closeAllConnections();
      // The port is free by the next turn. A stranger's unfinished handshake is not waited for.
      await new Promise(setImmediate);
    },
  };
}

export function dialWithKey(address: Address, secret: Buffer, localAddress?: string): WebSocket {
  const tls: Pick<ConnectionOptions, 'pskCallback'> = {
    pskCallback: () => ({ psk: secret, identity: IDENTITY }),
  };
  const options: ClientOptions = {
    ...TLS,
    ...tls,
    localAddress,
    handshakeTimeout: HANDSHAKE_MS,
    maxPayload: LARGEST_MESSAGE_BYTES,
  };
  // There is no certificate to hold a name: the key is the proof.
  return new WebSocket(
    `wss://${describeAddress(address)}/`,
    Object.assign(options, { checkServerIdentity: () => undefined }),
  );
}

/** What TLS reports when the two keys differ. */
export function isWrongKey(error: Error): boolean {
  return /bad record mac|decrypt/i.test(error.message);
}
