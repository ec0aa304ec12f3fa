import { randomUUID } from 'node:crypto';
import { EventEmitter } from 'node:events';
import { type ChatLine, chatLineSchema } from '../../api/sharing.ts';
import { bandOf } from '../../core/log/band.ts';
import { isoTime } from '../base/clock.ts';
import type { ReportProblem } from '../base/refusal.ts';
import type { Library } from '../lists/library.ts';
import type { Air } from '../logbook/long-work.ts';
import { QTC_NUMBERING, type QtcNumbers } from '../logbook/qtc-numbers.ts';
import type { SerialNumbers } from '../logbook/serial-numbers.ts';
import type { Position } from '../operating/position.ts';
import { Arrivals } from './arrivals.ts';
import { YjsExchange } from './exchange.ts';
import { OtherStations, type StandingParts } from './other-stations.ts';
import type { Peer } from './peer.ts';
import type { Replica } from './replica.ts';
import { SerialClaims } from './serial-claims.ts';
import { SharedCountries } from './shared-countries.ts';
import { shareMarks } from './shared-marks.ts';
import { type SharedBandMap, SharedSpots } from './shared-spots.ts';
import type * as Y from 'yjs';

const SHOWN_CHAT_LINES = 200;

export interface SharingParts extends StandingParts {
  readonly positions: readonly (StandingParts['positions'][number] & Pick<Position, 'stop'>)[];
  readonly air: Air;
  readonly serials: SerialNumbers;
  readonly qtcNumbers: QtcNumbers;
  readonly library: Library;
  readonly bandMap: SharedBandMap;
  readonly report: ReportProblem;
}

/** All that stations share while one log is open: the log, serials, how each stands, chat and spots. */
export class SharedLog extends EventEmitter<{ chat: []; roll: [] }> {
  readonly replica: Replica;
  readonly others: OtherStations;
  readonly arrivals: Arrivals;
  readonly #parts: SharingParts;
  readonly #name: string;
  readonly #exchange: YjsExchange;
  readonly #countries: SharedCountries;
  readonly #claims: SerialClaims;
  /** In the document, so that a station that was cut off reads it afterwards. */
  readonly #chat: Y.Array<unknown>;
  /** The names of the stations that have this log, and have not said that they are leaving. */
  readonly #roll: Y.Map<unknown>;
  readonly #spots: SharedSpots;
  readonly #stopSharingMarks: () => void;
  readonly #interlock = (hz: number): string | undefined => this.#whyNotSend(hz);

  constructor(parts: SharingParts, replica: Replica, hubId: string) {
    super();
    const { logbook, qtcNumbers, serials, settings, bandMap, transmitter } = parts;
    this.#parts = parts;
    this.#name = settings.current.sharing.name;
    this.replica = replica;
    this.arrivals = new Arrivals(parts.air, logbook.clock);
    this.#exchange = new YjsExchange(replica, this.arrivals);
    this.#countries = new SharedCountries(
      logbook,
      this.#exchange.peers,
      this.arrivals,
      parts.report,
    );
    this.others = new OtherStations(parts, this.#exchange.awareness, replica.digest);
    this.others.on('change', () => this.#giveWay());
    this.#claims = new SerialClaims(
      hubId,
      (series) => (series === QTC_NUMBERING ? qtcNumbers.highestHere : serials.highestHere(series)),
      () => ({ all: [...this.#roll.keys()], ours: this.#name }),
    );
    this.#roll = replica.doc.getMap(`stations ${logbook.loaded.sharedId}`);
    this.#roll.observe(() => this.#rollChanged());
    this.#chat = replica.doc.getArray('chat');
    this.#chat.observe(() => this.emit('chat'));
    this.#stopSharingMarks = shareMarks(logbook, replica.doc, parts.report);
    serials.arbiter = this.#claims;
    qtcNumbers.others = {
      arbiter: this.#claims,
      stationsInReach: () => this.others.stations.map(({ name }) => name),
    };
    this.#spots = new SharedSpots(bandMap, logbook.clock, (message) => {
      for (const peer of this.peers) peer.send(message);
    });
    transmitter.interlocks.add(this.#interlock);
  }

  get peers(): ReadonlySet<Peer> {
    return this.#exchange.peers;
  }

  get chat(): ChatLine[] {
    const newest = this.#chat.slice(Math.max(0, this.#chat.length - SHOWN_CHAT_LINES));
    return newest.flatMap((line) => chatLineSchema.safeParse(line).data ?? []);
  }

  say(line: Pick<ChatLine, 'text' | 'to' | 'pass'>): void {
    const { name: from } = this.#parts.settings.current.sharing;
    this.#chat.push([
      { ...line, id: randomUUID(), from, time: isoTime(this.#parts.logbook.clock) },
    ]);
  }

  add(peer: Peer): void {
    this.#countries.add(peer);
    this.#exchange.add(peer);
    this.#claims.add(peer);
    peer.on('close', () => {
      this.#claims.remove(peer);
      this.#rollChanged();
    });
    this.#roll.set(this.#name, true);
    this.#rollChanged();
    peer.on('message', (message) => {
      if (message.type === 'claim' || message.type === 'claimed') {
        this.#claims.hear(peer, message);
        this.#parts.serials.emit('change');
      }
      if (message.type === 'spots') this.#spots.hear(message);
    });
  }

  /** Stations whose serials are being left to them. */
  get cutOff(): string[] {
    const { sendsSerial, station } = this.#parts.logbook.log.rules;
    return sendsSerial && station.serials !== 'station' ? this.#claims.cutOff : [];
  }

  /** Of a station that will log no more, so that its serials are used again. Without a name, of ours. */
  leave(name = this.#name): void {
    this.#roll.delete(name);
  }

  #rollChanged(): void {
    this.#parts.serials.emit('change');
    this.emit('roll');
  }

  close(): void {
    const { qtcNumbers, serials, transmitter } = this.#parts;
    this.removeAllListeners();
    this.arrivals.close();
    this.#spots.close();
    this.#stopSharingMarks();
    serials.arbiter = undefined;
    qtcNumbers.others = undefined;
    transmitter.interlocks.delete(this.#interlock);
    this.#countries.close();
    this.others.close();
    this.replica.close();
    for (const peer of this.peers) peer.drop();
  }

  #whyNotSend(hz: number): string | undefined {
    const { settings, report } = this.#parts;
    const band = bandOf(hz);
    const other = this.others.onBand(band);
    if (!other) return undefined;
    const why = `${other.name} is transmitting on ${band}.`;
    if (settings.current.sharing.sameBand === 'lockOut') return why;
    report(`Two signals on one band: ${why}`);
    return undefined;
  }

  /** Two stations may key before either hears of the other. The later one stops. */
  #giveWay(): void {
    const { report, settings, positions } = this.#parts;
    const position = positions.find(({ isOnAir }) => isOnAir);
    if (!position || settings.current.sharing.sameBand !== 'lockOut') return;
    const band = bandOf(position.radio.sendHz);
    const other = this.others.onBand(band, { beforeUs: true });
    if (!other) return;
    position.stop();
    report(`Sending stopped: ${other.name} was first on ${band}.`);
  }
}
