import { EventEmitter } from 'node:events';
import { networkInterfaces } from 'node:os';
import { z } from 'zod';
import { isLoopback, readAddress } from '../../core/address.ts';
import { partsOf } from '../../core/contest/parties/joint-contest.ts';
import { messageOf } from '../../core/input-error.ts';
import { editsBetween } from '../../core/log/history.ts';
import { type LogCard, meetingOf, takesDetailsOf } from '../../core/sharing/log-card.ts';
import { describeAddress } from '../../links/connection-problem.ts';
import { isLargeLog } from '../logbook/long-work.ts';
import { cardOf, joinLog, takeDetails } from './joining.ts';
import { Mesh } from './mesh.ts';
import type { Peer } from './peer.ts';
import { type Hello, PROTOCOL_VERSION, type Said } from './protocol.ts';
import { Replica } from './replica.ts';
import { SharedLog, type SharingParts } from './shared-log.ts';

const REOPEN_AFTER_MS = 3000;
/** Kept with the log, so that a restart finds the others also when the hub that it joined is gone. */
const ADDRESSES_FACT = 'sharingAddresses';

export interface NetworkOptions {
  readonly share: string;
  readonly join: string;
  readonly key: string;
  /** The others know us by it, so under a new one we meet them afresh. */
  readonly name: string;
}

/** Decides whom the open log is shared with, and follows it when another is opened. */
export class Network extends EventEmitter<{ change: []; chat: [] }> {
  shared: SharedLog | undefined;
  readonly #parts: SharingParts;
  readonly #mesh: Mesh;
  readonly #refusals = new Map<Peer, string>();
  readonly #onSwitched = (): void => {
    this.#isChosen = this.#hasMetOthers && !this.#isJoining;
    this.#openLog();
  };
  readonly #onRescored = (): void => this.#tellDetails();
  #standing: LogCard['standing'];
  #hasMetOthers = false;
  #isChosen = false;
  #isJoining = false;
  /** When the details that the others last had from us were changed. */
  #toldMs: number | undefined;
  #diskProblem: string | undefined;
  #reopen: NodeJS.Timeout | undefined;

  constructor(parts: SharingParts, options: NetworkOptions) {
    super();
    this.#parts = parts;
    this.#standing = options.join === '' ? 'host' : 'newcomer';
    const greeting = (): Pick<Hello, 'name' | 'log'> => ({
      name: options.name,
      log: this.shared ? this.#card : null,
    });
    this.#mesh = new Mesh({ ...options, greeting });
    this.#mesh
      .on('peer', (peer, hello) => this.#meet(peer, hello))
      .on('change', () => this.emit('change'));
    // First, so that nothing of the old log's is written into the new one.
    parts.logbook.prependListener('switched', this.#onSwitched);
    parts.logbook.on('rescored', this.#onRescored);
    this.#openLog();
  }

  get problems(): string[] {
    const waiting = this.shared?.arrivals.problem;
    return [
      ...new Set([
        ...(this.#diskProblem ? [this.#diskProblem] : []),
        ...(waiting ? [waiting] : []),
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

  /** `isLeaving` if we will log no more under this name, so that the others need not leave any serials to us. */
  async close({ isLeaving }: { isLeaving: boolean }): Promise<void> {
    if (isLeaving) this.shared?.leave();
    this.#parts.logbook.off('switched', this.#onSwitched).off('rescored', this.#onRescored);
    this.#closeLog();
    await this.#mesh.close();
  }

  get #card(): LogCard {
    const how = { standing: this.#standing, isChosen: this.#isChosen };
    return cardOf(this.#parts.logbook, how);
  }

  #closeLog(): void {
    clearTimeout(this.#reopen);
    this.shared?.close();
    this.shared = undefined;
  }

  #openLog(): void {
    const { logbook } = this.#parts;
    this.#closeLog();
    this.#diskProblem = undefined;
    try {
      if (logbook.isOpen) this.shared = this.#share(new Replica(logbook));
    } catch (error) {
      this.#pause(error);
    }
    this.#mesh.greetAfresh();
    this.emit('change');
    this.emit('chat');
  }

  #share(replica: Replica): SharedLog {
    const { logbook } = this.#parts;
    // Not from inside the document's own transaction.
    replica.on('broken', (error) =>
      queueMicrotask(() => this.shared?.replica === replica && this.#pause(error)),
    );
    for (const address of z.array(z.string()).catch([]).parse(logbook.recall(ADDRESSES_FACT)))
      this.#mesh.learn(address);
    const shared = new SharedLog(this.#parts, replica, this.#mesh.hubId).on('chat', () =>
      this.emit('chat'),
    );
    shared.on('roll', () => this.emit('change'));
    shared.arrivals.on('change', () => this.emit('change'));
    shared.others.on('change', () => this.emit('change'));
    return shared;
  }

  #pause(error: unknown): void {
    this.#closeLog();
    this.#diskProblem = `paused, because our copy could not be written: ${messageOf(error)}`;
    this.#reopen = setTimeout(() => this.#openLog(), REOPEN_AFTER_MS);
    this.emit('change');
  }

  #meet(peer: Peer, { version, name, hubId, log: theirs }: Hello): void {
    const { shared } = this;
    if (version !== PROTOCOL_VERSION)
      return this.#refuse(peer, `${name} runs another version of Stuntbox. Nothing is merged.`);
    // By the cards as they were sent, so that both ends judge the same two.
    const ours = peer.ourHello?.log;
    if (!shared || !ours) return this.#follow(peer, { afresh: false });
    if (!theirs) return this.#lead(peer);
    const meeting = meetingOf({ ...ours, hubId: this.#mesh.hubId }, { ...theirs, hubId });
    if (meeting.outcome === 'refuse')
      return this.#refuse(peer, `${name} ${meeting.why}. Nothing is merged.`);
    if (meeting.outcome === 'follow') return this.#follow(peer, meeting);
    if (meeting.outcome === 'lead') return this.#lead(peer);

    this.#hasMetOthers = true;
    this.#isChosen = false;
    peer.on('message', (message) => message.type === 'details' && this.#hearDetails(peer, message));
    peer.send(this.#details);
    shared.add(peer);
    peer.on(
      'message',
      (message) => message.type === 'addresses' && this.#learn(peer, message.addresses),
    );
    const { addresses } = this.#mesh;
    for (const other of shared.peers) other.send({ type: 'addresses', addresses });
    this.#parts.logbook.remember(ADDRESSES_FACT, addresses);
    this.emit('change');
  }

  #refuse(peer: Peer, why: string): void {
    if (!this.problems.includes(why)) this.#parts.report(why);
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

  get #details(): Said<'details'> {
    const { station, changedMs = 0 } = this.#parts.logbook.loaded.file.heading();
    return { type: 'details', station, changedMs, standing: this.#standing };
  }

  #tellDetails({ evenIfTold = false } = {}): void {
    if (!this.shared) return;
    const details = this.#details;
    if (details.changedMs === this.#toldMs && !evenIfTold) return;
    this.#toldMs = details.changedMs;
    for (const peer of this.shared.peers) peer.send(details);
  }

  /** Other details mean that the whole log is scored again. */
  #hearDetails(peer: Peer, theirs: Said<'details'>): void {
    if (!this.shared?.peers.has(peer)) return;
    this.shared.arrivals.add({
      from: peer,
      bytes: JSON.stringify(theirs).length,
      isLong: () => isLargeLog(this.#parts.logbook) && theirs.changedMs !== this.#details.changedMs,
      take: () => this.#weighDetails(peer, theirs),
    });
  }

  #weighDetails(peer: Peer, theirs: Said<'details'>): void {
    const { logbook, report } = this.#parts;
    const ours = this.#details;
    const takes = takesDetailsOf(
      { ...ours, hubId: this.#mesh.hubId },
      { ...theirs, hubId: peer.hubId },
    );
    const settles = this.#standing === 'newcomer' && theirs.standing !== 'newcomer';
    const differs = editsBetween(ours.station, theirs.station).size > 0;
    try {
      if (takes && (differs || ours.changedMs !== theirs.changedMs)) {
        if (settles) this.#standing = 'member';
        takeDetails(logbook, theirs.station, theirs.changedMs);
      }
    } catch (error) {
      this.#standing = ours.standing;
      return this.#pause(error);
    }
    if (takes && theirs.station.sent !== ours.station.sent)
      report(`You now send ${theirs.station.sent}, as ${peer.hello?.name} does.`);
    if (!settles) return;
    this.#standing = 'member';
    this.#tellDetails({ evenIfTold: true });
  }

  #lead(peer: Peer): void {
    const { rules, contents } = this.#parts.logbook.log;
    peer.send({
      type: 'newLog',
      contest: { ...partsOf(rules.contest)[0]! },
      station: contents.station,
    });
  }

  /** We take their log for ours, and then meet them again as one of them. */
  #follow(peer: Peer, { afresh }: { afresh: boolean }): void {
    const { logbook, library, report } = this.#parts;
    const { shared } = this;
    const join = ({ contest, station }: Said<'newLog'>, theirs: LogCard): void => {
      const file = `${contest.id.replace(/[^\w-]/g, '_')}.yaml`;
      if (!library.find(contest.id))
        library.addFile(file, Buffer.from(JSON.stringify(contest, undefined, 1)));
      const sentBefore = shared && logbook.log.contents.station.sent;
      const said = joinLog(logbook, theirs, { station, afresh });
      if (this.shared === shared) this.#openLog();
      if (said) report(said);
      else if ((sentBefore ?? station.sent) !== station.sent)
        report(`You now send ${station.sent}, as ${peer.hello?.name} does.`);
    };
    peer.on('message', (message) => {
      const theirs = peer.hello?.log;
      if (message.type !== 'newLog' || !theirs || this.shared !== shared) return;
      if (logbook.isOpen && !shared) return;
      try {
        this.#isJoining = true;
        join(message, theirs);
      } catch (error) {
        this.#refuse(
          peer,
          `${peer.hello?.name}'s log could not be started here: ${messageOf(error)}`,
        );
      } finally {
        this.#isJoining = false;
      }
    });
  }
}
