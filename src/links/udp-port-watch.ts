import { createSocket } from 'node:dgram';
import { isIPv6 } from 'node:net';
import type { Address } from '../core/address.ts';

const KNOCK_EVERY_MS = 250;

/**
 * Tells when the program behind a UDP port has gone, from its system's refusal of a harmless datagram.
 * Where refusals are not passed on, it tells nothing. The function that it returns ends the watch.
 */
export function watchUdpPort(to: Address, knock: Uint8Array, onGone: () => void): () => void {
  const socket = createSocket(isIPv6(to.host) ? 'udp6' : 'udp4');
  let timer: NodeJS.Timeout | undefined;
  let ended = false;
  const end = (): void => {
    clearInterval(timer);
    if (!ended) socket.close();
    ended = true;
  };
  const judge = (error: NodeJS.ErrnoException | null): void => {
    if (ended || (error?.code !== 'ECONNREFUSED' && error?.code !== 'ECONNRESET')) return;
    end();
    onGone();
  };
  socket.on('error', judge).on('connect', () => {
    if (!ended) timer = setInterval(() => socket.send(knock, judge), KNOCK_EVERY_MS);
  });
  socket.connect(to.port, to.host);
  return end;
}
