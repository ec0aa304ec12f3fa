import { randomUUID } from 'node:crypto';
import { EventEmitter } from 'node:events';
import { isIPv4 } from 'node:net';
import type { WebSocket } from 'ws';
import { type Address, isLoopback, readAddress } from '../../core/address.ts';
import { messageOf } from '../../core/input-error.ts';
import { connectionProblem, describeAddress } from '../../links/connection-problem.ts';
import {
  dialWithKey,
  isWrongKey,
  type KeyedServer,
  listenWithKey,
  secretOf,
} from '../../links/keyed-sockets.ts';
import { Peer } from './peer.ts';
import { type Hello, PROTOCOL_VERSION } from './protocol.ts';

const DIAL_EVERY_MS = 500;
const MOST_ADDRESSES = 40;

interface MeshOptions {
  readonly share: string;
  readonly join: string;
  readonly key: string;
  greeting(): Pick<Hello, 'name' | 'log'>;
}

interface Known {
  /** Who answered there last. */
  hubId?: string;
  socket?: WebSocket | undefined;
  problem?: string | undefined;
}

interface MeshEvents {
  /** Hellos have been exchanged. */
  peer: [Peer, Hello];
  change: [];
}

/** A connection to every other hub. Each tells the rest whom it knows, so none is needed by the others. */
export class Mesh extends EventEmitter<MeshEvents> {
  readonly hubId = randomUUID();
  readonly listensOn: Address;
  readonly #options: MeshOptions;
  readonly #secret: Buffer;
  readonly #peers = new Set<Peer>();
  readonly #known = new Map<string, Known>();
  #server: KeyedServer | undefined;
  #listenProblem: string | undefined;
  #ticking: Promise<void>;
  #timer: NodeJS.Timeout | undefined;
  #closed = false;

  constructor(options: MeshOptions) {
    super();
    this.#options = options;
    this.#secret = secretOf(options.key);
    const staysHere = isLoopback(readAddress(options.join)?.host ?? '');
    this.listensOn = readAddress(options.share) ?? {
      host: staysHere ? '127.0.0.1' : '0.0.0.0',
      port: 0,
    };
    if (options.join) this.#known.set(options.join, {});
    this.#ticking = this.#tick();
  }

  get port(): number {
    return this.#server?.port ?? 0;
  }

  /** An address that we only learnt may have moved on, and is no fault. Nor is the one we joined, while others answer. */
  get problems(): string[] {
    const joining =
      this.#peers.size === 0 ? this.#known.get(this.#options.join)?.problem : undefined;
    return [this.#listenProblem, joining].filter((problem) => problem !== undefined);
  }

  /** Of the hubs that we have met, the latest last. */
  get addresses(): string[] {
    return [...this.#known]
      .filter(([, { hubId }]) => hubId && hubId !== this.hubId)
      .map(([address]) => address);
  }

  learn(address: string, hubId?: string): void {
    const known = this.#known.get(address) ?? {};
    if (hubId) {
      known.hubId = hubId;
      this.#known.delete(address);
    }
    this.#known.set(address, known);
    const [oldest] = [...this.#known.keys()].filter((one) => one !== this.#options.join);
    if (oldest && this.#known.size > MOST_ADDRESSES) this.#known.delete(oldest);
  }

  /** Another log is open, so every hello is out of date. */
  greetAfresh(): void {
    for (const peer of this.#peers) peer.drop();
    this.#peers.clear();
    for (const known of this.#known.values()) known.socket = undefined;
    if (this.#server) this.#dialAll();
  }

  async close(): Promise<void> {
    this.#closed = true;
    clearTimeout(this.#timer);
    await this.#ticking;
    for (const { socket } of this.#known.values()) socket?.terminate();
    for (const peer of this.#peers) peer.drop();
    await this.#server?.close();
  }

  async #tick(): Promise<void> {
    if (!this.#server) await this.#listen();
    if (this.#closed) return;
    this.#dialAll();
    this.#timer = setTimeout(() => {
      this.#ticking = this.#tick();
    }, DIAL_EVERY_MS);
  }

  async #listen(): Promise<void> {
    try {
      this.#server = await listenWithKey(this.listensOn, this.#secret, (socket, host) =>
        this.#meet(new Peer(socket, host)),
      );
      this.#listenProblem = undefined;
    } catch (error) {
      const isTaken = (error as NodeJS.ErrnoException).code === 'EADDRINUSE';
      this.#listenProblem = `cannot share on ${describeAddress(this.listensOn)}: ${isTaken ? 'another program has that port' : messageOf(error)}.`;
    }
    this.emit('change');
  }

  #dialAll(): void {
    for (const [text, known] of this.#known) {
      const address = readAddress(text);
      if (address && !known.socket && known.hubId !== this.hubId && !this.#linkTo(known.hubId))
        this.#dial(address, known);
    }
  }

  #linkTo(hubId: string | undefined): Peer | undefined {
    return [...this.#peers].find((peer) => peer.hello && peer.hubId === hubId);
  }

  /** The other end takes the address that we call from for the one that we listen on. */
  #sourceFor({ host }: Address): string | undefined {
    const own = this.listensOn.host;
    const isOneCard = isIPv4(own) && isIPv4(host) && own !== '0.0.0.0';
    return isOneCard && isLoopback(own) === isLoopback(host) ? own : undefined;
  }

  #dial(address: Address, known: Known): void {
    const socket = (known.socket = dialWithKey(address, this.#secret, this.#sourceFor(address)));
    socket.on('error', (error) => {
      known.problem = isWrongKey(error)
        ? `${describeAddress(address)} has a different key.`
        : connectionProblem(error, address, 'Is sharing switched on there?');
      this.emit('change');
    });
    socket.on('close', () => known.socket === socket && (known.socket = undefined));
    socket.on('open', () => {
      known.problem = undefined;
      this.#meet(new Peer(socket, address.host), known);
    });
  }

  #meet(peer: Peer, dialled?: Known): void {
    if (this.#closed) return peer.drop();
    this.#peers.add(peer);
    peer.on('close', () => this.#peers.delete(peer) && this.emit('change'));
    peer.on('message', (message) => {
      if (message.type !== 'hello' || peer.hello) return;
      if (dialled) dialled.hubId = message.hubId;
      if (message.port > 0)
        this.learn(describeAddress({ host: peer.host, port: message.port }), message.hubId);
      // Two hubs may dial each other at once. Only one of them chooses which connection goes.
      const isSpare = this.hubId < message.hubId && this.#linkTo(message.hubId);
      if (isSpare || message.hubId === this.hubId) return peer.drop();
      peer.hello = message;
      this.emit('peer', peer, message);
    });
    peer.ourHello = {
      type: 'hello',
      version: PROTOCOL_VERSION,
      hubId: this.hubId,
      port: this.port,
      ...this.#options.greeting(),
    };
    peer.send(peer.ourHello);
  }
}
