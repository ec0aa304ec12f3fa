import { createSocket } from 'node:dgram';
import { isIPv6 } from 'node:net';
import { networkInterfaces } from 'node:os';
import type { Address } from '../core/address.ts';
import { type IsPortOpen, windowsUdpPorts } from './windows-udp-ports.ts';

const LOOK_EVERY_MS = 250;

/**
 * Tells when the program behind a UDP port has gone. Where that cannot be seen, it tells nothing.
 * The function that it returns ends the watch.
 */
export function watchUdpPort(to: Address, knock: Uint8Array, onGone: () => void): () => void {
  // Node on Windows drops the refusal of a datagram unseen.
  return process.platform === 'win32' ? watchList(to, onGone) : watchRefusals(to, knock, onGone);
}

function watchRefusals(to: Address, knock: Uint8Array, onGone: () => void): () => void {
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
    if (!ended) timer = setInterval(() => socket.send(knock, judge), LOOK_EVERY_MS);
  });
  socket.connect(to.port, to.host);
  return end;
}

let windowsList: Promise<IsPortOpen | undefined> | undefined;

function isThisComputer(host: string): boolean {
  const own = Object.values(networkInterfaces()).flatMap((addresses) => addresses ?? []);
  return host.startsWith('127.') || own.some(({ address }) => address === host);
}

function watchList({ host, port }: Address, onGone: () => void): () => void {
  let timer: NodeJS.Timeout | undefined;
  let ended = !isThisComputer(host);
  // A program in a virtual machine may share our address, and never be in the list.
  let wasListed = false;
  const look = (isOpen: IsPortOpen | undefined): void => {
    if (ended || !isOpen) return;
    const listed = isOpen(port);
    if (wasListed && listed === false) return onGone();
    wasListed ||= listed === true;
    timer = setTimeout(look, LOOK_EVERY_MS, isOpen);
  };
  void (windowsList ??= windowsUdpPorts().catch(() => undefined)).then(look);
  return () => {
    ended = true;
    clearTimeout(timer);
  };
}
