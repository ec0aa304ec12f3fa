import { EventEmitter } from 'node:events';
import { join } from 'node:path';
import type { NodeStatus } from '../../api/spot-messages.ts';
import { ClusterClient } from '../../bridges/cluster/client.ts';
import { callsSpottedBy, type ClusterSpot, isFarewell } from '../../bridges/cluster/codec.ts';
import { readAddress } from '../../core/address.ts';
import { homeCall } from '../../core/callsign/shape.ts';
import { barredBecause } from '../../core/contest/assistance.ts';
import { InputError, messageOf } from '../../core/input-error.ts';
import type { Lamp } from '../../core/lamp.ts';
import type { ClusterNode } from '../../core/settings/spots.ts';
import { Refusal, type ReportProblem } from '../base/refusal.ts';
import type { Logbook } from '../logbook/logbook.ts';
import type { FollowedSettings } from '../settings/live-settings.ts';
import { Passwords } from '../settings/passwords.ts';

interface Connection {
  /** When this changes, we log in again. */
  readonly credentials: string;
  readonly client: ClusterClient;
  lamp: Lamp;
}

interface NodeEvents {
  status: [];
  spot: [ClusterSpot];
  line: [{ address: string; text: string; sent: boolean }];
}

const WORST_FIRST: readonly Lamp['state'][] = ['failed', 'connecting', 'up', 'off'];

interface Parts {
  readonly dataDir: string;
  readonly settings: FollowedSettings;
  readonly logbook: Logbook;
  readonly report: ReportProblem;
}

/** The cluster nodes that the operator has switched on, connected whenever the open log allows it. */
export class Nodes extends EventEmitter<NodeEvents> {
  readonly #parts: Parts;
  readonly #passwords: Passwords;
  readonly #connections = new Map<string, Connection>();
  #closed = false;

  constructor(parts: Parts) {
    super();
    this.#parts = parts;
    this.#passwords = new Passwords(join(parts.dataDir, 'cluster-passwords.json'), parts.report);
  }

  get statuses(): NodeStatus[] {
    return this.#nodes.map((node) => ({
      address: node.address,
      lamp: this.#lampOf(node),
      hasPassword: this.#passwords.get(node.address) !== '',
    }));
  }

  /** One for all the nodes that are on. */
  get lamp(): Lamp | undefined {
    const lamps = this.#nodes.filter(({ on }) => on).map((node) => this.#lampOf(node));
    const state = WORST_FIRST.find((each) => lamps.some((lamp) => lamp.state === each));
    return state && { state, why: [...new Set(lamps.map(({ why }) => why))].join(' ') };
  }

  /** Connects and disconnects to match the settings and the open log. */
  review(): void {
    const wanted = new Map(
      this.#nodes
        .filter((node) => !this.#closed && !this.#offBecause(node))
        .map((node) => {
          const login = node.login || this.#parts.logbook.log.rules.station.call;
          return [node.address, { login, password: this.#passwords.get(node.address) }];
        }),
    );
    for (const [address, { credentials, client }] of this.#connections) {
      if (credentials === JSON.stringify(wanted.get(address))) continue;
      this.#connections.delete(address);
      void client.close();
    }
    for (const [address, account] of wanted)
      if (!this.#connections.has(address)) this.#connect(address, account);
    this.emit('status');
  }

  setPassword(address: string, password: string): void {
    if (password && !this.#nodes.some((node) => node.address === address))
      throw new Refusal(`There is no node ${address}. Add it first.`, 404);
    this.#passwords.set(address, password);
    this.review();
  }

  /** Gives the node's address. With none named, a skimmer comes last: it takes no spots. */
  command(typed: string, wantedAddress?: string): string {
    const text = typed.trim();
    if (!/^[ -~]+$/.test(text))
      throw new InputError('A command is one line of plain letters and signs.');
    this.#refuseSelfSpot(text);
    const { address, client } = this.#choose(wantedAddress);
    this.emit('line', { address, text: text.replace(/(pass\w*) .*/i, '$1 ••••'), sent: true });
    // Left on, the node would be called again a second later.
    if (isFarewell(text)) this.#switchOff(address);
    else client.send(text);
    return address;
  }

  async close(): Promise<void> {
    this.#closed = true;
    const clients = [...this.#connections.values()].map(({ client }) => client);
    this.#connections.clear();
    await Promise.all(clients.map((client) => client.close()));
  }

  get #nodes(): readonly ClusterNode[] {
    return this.#parts.settings.current.spots.nodes;
  }

  #offBecause({ on, login }: ClusterNode): string | undefined {
    const { logbook } = this.#parts;
    if (!on) return 'switched off.';
    if (logbook.isOpen) return barredBecause(logbook.log.rules, 'spots');
    return login ? undefined : 'waiting for a log, to log in with its call.';
  }

  #lampOf(node: ClusterNode): Lamp {
    const off: Lamp = { state: 'off', why: this.#offBecause(node) ?? '' };
    return this.#connections.get(node.address)?.lamp ?? off;
  }

  #connect(address: string, account: { login: string; password: string }): void {
    const connection: Connection = {
      credentials: JSON.stringify(account),
      lamp: { state: 'connecting', why: `calling ${address}.` },
      client: new ClusterClient(
        { ...account, address: readAddress(address)! },
        {
          lamp: (lamp) => {
            connection.lamp = lamp;
            this.emit('status');
          },
          loggedIn: () => this.#sendLoginCommands(address),
          spot: (spot) => {
            if (this.#connections.get(address) === connection) this.emit('spot', spot);
          },
          line: (text) => this.emit('line', { address, text, sent: false }),
        },
      ),
    };
    this.#connections.set(address, connection);
  }

  #sendLoginCommands(address: string): void {
    for (const text of this.#nodes.find((node) => node.address === address)?.commands ?? []) {
      try {
        this.command(text, address);
      } catch (error) {
        this.#parts.report(`${address}, "${text}": ${messageOf(error)}`);
      }
    }
  }

  #choose(wantedAddress: string | undefined): { address: string; client: ClusterClient } {
    const nodes = this.#nodes.filter(({ address }) => address === (wantedAddress ?? address));
    const [first] = nodes
      .flatMap(({ address }) => {
        const client = this.#connections.get(address)?.client;
        return client?.isLoggedIn ? { address, client } : [];
      })
      .sort((a, b) => Number(a.client.isSkimmer) - Number(b.client.isSkimmer));
    if (first) return first;
    const node = nodes.find(({ on }) => on);
    const why = node ? this.#lampOf(node).why : 'Connect to one under Programs, Cluster.';
    throw new Refusal(`Not sent, as no cluster node is connected. ${why}`);
  }

  #refuseSelfSpot(command: string): void {
    const { logbook } = this.#parts;
    if (!logbook.isOpen) return;
    const { selfSpotting, station, contest } = logbook.log.rules;
    const isOurs = (call: string): boolean => homeCall(call) === homeCall(station.call);
    if (!selfSpotting && callsSpottedBy(command).some(isOurs))
      throw new Refusal(`Not sent: ${contest.name} forbids spotting yourself.`);
  }

  #switchOff(address: string): void {
    const nodes = this.#nodes.map((node) => ({ ...node, on: node.on && node.address !== address }));
    this.#parts.settings.change({ spots: { nodes } });
  }
}
