import { EventEmitter } from 'node:events';
import { networkInterfaces } from 'node:os';
import { z } from 'zod';
import { isLoopback, readAddress } from '../../core/address.ts';
import { messageOf } from '../../core/input-error.ts';
import { whyNotMerge } from '../../core/sharing/log-card.ts';
import { describeAddress } from '../../links/connection-problem.ts';
import type { Shack } from '../service.ts';
import { Mesh } from './mesh.ts';
import type { Peer } from './peer.ts';
import { type Hello, PROTOCOL_VERSION, type Said } from './protocol.ts';
import { Replica } from './replica.ts';
import { SharedLog } from './shared-log.ts';

const REOPEN_AFTER_MS = 3000;
/** Kept with the log, so that a restart finds the others also when the hub that it joined is gone. */
const ADDRESSES_FACT = 'sharingAddresses';

export interface NetworkOptions {
  readonly share: string;
  readonly join: string;
  readonly key: string;
}

/** Decides whom the open log is shared with, and follows it when another is opened. */
export class Network extends EventEmitter<{ change: []; chat: [] }> {
  shared: SharedLog | undefined;
  readonly #shack: Shack;
  readonly #mesh: Mesh;
  readonly #joins: boolean;
  readonly #refusals = new Map<Peer, string>();
  readonly #onSwitched = (): void => this.#openLog();
  #diskProblem: string | undefined;
  #reopen: NodeJS.Timeout | undefined;

  constructor(shack: Shack, options: NetworkOptions) {
    super();
    this.#shack = shack;
    this.#joins = options.join !== '';
    const greeting = (): Pick<Hello, 'name' | 'log'> => ({
      name: shack.office.settings.current.sharing.name,
      log: this.shared?.replica.card ?? null,
    });
    this.#mesh = new Mesh({ ...options, greeting });
    this.#mesh
      .on('peer', (peer, hello) => this.#meet(peer, hello))
      .on('change', () => this.emit('change'));
    // First, so that nothing of the old log's is written into the new one.
    shack.office.logbook.prependListener('switched', this.#onSwitched);
    this.#openLog();
  }

  get problems(): string[] {
    return [
      ...new Set([
        ...(this.#diskProblem ? [this.#diskProblem] : []),
        ...this.#refusals.values(),
        ...this.#mesh.problems,
      ]),
    ];
  }

  get ownAddresses(): string[] {
    const { port, listensOn } = this.#mesh;
    const cards = Object.values(networkInterfaces()).flatMap((addresses) => addresses ?? []);
    const hosts = /^(0\.0\.0\.0|::)$/.test(listensOn.host)
      ? cards
          .filter(({ internal, family }) => !internal && family === 'IPv4')
          .map(({ address }) => address)
      : [listensOn.host];
    return port > 0 ? hosts.map((host) => describeAddress({ host, port })) : [];
  }

  async close(): Promise<void> {
    this.#shack.office.logbook.off('switched', this.#onSwitched);
    this.#closeLog();
    await this.#mesh.close();
  }

  #closeLog(): void {
    clearTimeout(this.#reopen);
    this.shared?.close();
    this.shared = undefined;
  }

  #openLog(): void {
    const { logbook } = this.#shack.office;
    this.#closeLog();
    this.#diskProblem = undefined;
    try {
      if (logbook.isOpen && !logbook.isPractice) this.shared = this.#share(new Replica(logbook));
    } catch (error) {
      this.#pause(error);
    }
    this.#mesh.greetAfresh();
    this.emit('change');
    this.emit('chat');
  }

  #share(replica: Replica): SharedLog {
    const { logbook } = this.#shack.office;
    // Not from inside the document's own transaction.
    replica.on('broken', (error) =>
      queueMicrotask(() => this.shared?.replica === replica && this.#pause(error)),
    );
    if (!this.#joins) replica.shareStation();
    for (const address of z.array(z.string()).catch([]).parse(logbook.recall(ADDRESSES_FACT)))
      this.#mesh.learn(address);
    const shared = new SharedLog(this.#shack, replica, this.#mesh.hubId).on('chat', () =>
      this.emit('chat'),
    );
    shared.company.on('change', () => this.emit('change'));
    return shared;
  }

  #pause(error: unknown): void {
    this.#closeLog();
    this.#diskProblem = `paused, because our copy could not be written: ${messageOf(error)}`;
    this.#reopen = setTimeout(() => this.#openLog(), REOPEN_AFTER_MS);
    this.emit('change');
  }

  #meet(peer: Peer, { version, name, log: theirs }: Hello): void {
    const { shared } = this;
    const { logbook } = this.#shack.office;
    const why =
      version === PROTOCOL_VERSION
        ? shared && theirs && whyNotMerge(shared.replica.card, theirs)
        : 'runs another version of Stuntbox';
    if (why) return this.#refuse(peer, `${name} ${why}. Nothing is merged.`);
    if (!shared)
      return void peer.on(
        'message',
        (message) => message.type === 'newLog' && this.#adopt(peer, message),
      );
    if (!theirs)
      return peer.send({
        type: 'newLog',
        contest: { ...logbook.log.rules.contest },
        station: logbook.log.contents.station,
      });

    shared.add(peer);
    peer.on(
      'message',
      (message) => message.type === 'addresses' && this.#learn(peer, message.addresses),
    );
    const { addresses } = this.#mesh;
    for (const other of shared.peers) other.send({ type: 'addresses', addresses });
    this.#rememberAddresses();
    this.emit('change');
  }

  #refuse(peer: Peer, why: string): void {
    if (!this.problems.includes(why)) this.#shack.office.report(why);
    this.#refusals.set(peer, why);
    peer.on('close', () => this.#refusals.delete(peer) && this.emit('change'));
    this.emit('change');
  }

  /** What is loopback to the peer is the peer's own computer to us. */
  #learn(peer: Peer, addresses: readonly string[]): void {
    for (const { host, port } of addresses.flatMap((text) => readAddress(text) ?? [])) {
      const isThere = isLoopback(host) && !isLoopback(peer.host);
      this.#mesh.learn(describeAddress({ host: isThere ? peer.host : host, port }));
    }
  }

  #rememberAddresses(): void {
    try {
      this.#shack.office.logbook.remember(ADDRESSES_FACT, this.#mesh.addresses);
    } catch {
      // A failing disk is reported when a QSO is written.
    }
  }

  /** A blank spare starts the log that the others have, and then meets them again as one of them. */
  #adopt(peer: Peer, { contest, station }: Said<'newLog'>): void {
    const { logbook, library } = this.#shack.office;
    if (logbook.isOpen) return;
    try {
      const file = `${contest.id.replace(/[^\w-]/g, '_')}.yaml`;
      const rules =
        library.find(contest.id) ??
        library.addFile(file, Buffer.from(JSON.stringify(contest, undefined, 1)));
      if (rules) logbook.create(rules, station);
    } catch (error) {
      this.#refuse(
        peer,
        `${peer.hello?.name}'s log could not be started here: ${messageOf(error)}`,
      );
    }
  }
}
