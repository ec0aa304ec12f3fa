import { randomUUID } from 'node:crypto';
import { EventEmitter } from 'node:events';
import { type ChatLine, chatLineSchema } from '../../api/sharing.ts';
import { bandOf } from '../../core/log/band.ts';
import type { Sighting } from '../../core/spots/spot.ts';
import { isoTime } from '../base/clock.ts';
import type { ReportProblem } from '../base/refusal.ts';
import type { Library } from '../lists/library.ts';
import { QTC_NUMBERING, type QtcNumbers } from '../logbook/qtc-numbers.ts';
import type { SerialNumbers } from '../logbook/serial-numbers.ts';
import type { Position } from '../operating/position.ts';
import { YjsExchange } from './exchange.ts';
import { OtherStations, type StandingParts } from './other-stations.ts';
import type { Peer } from './peer.ts';
import type { Replica } from './replica.ts';
import { SerialClaims } from './serial-claims.ts';
import { SharedCountries } from './shared-countries.ts';
import type * as Y from 'yjs';

const SHOWN_CHAT_LINES = 200;
const SPOTS_EVERY_MS = 250;
const MOST_SPOTS_AT_ONCE = 2000;

export interface SharingParts extends StandingParts {
  readonly positions: readonly (StandingParts['positions'][number] & Pick<Position, 'stop'>)[];
  readonly serials: SerialNumbers;
  readonly qtcNumbers: QtcNumbers;
  readonly library: Library;
  /** It tells of the spots that we found, and takes those of the others. */
  readonly bandMap: EventEmitter<{ found: [Sighting] }> & { addTheirs(spot: Sighting): void };
  readonly report: ReportProblem;
}

/** All that stations share while one log is open: the log, serials, how each stands, chat and spots. */
export class SharedLog extends EventEmitter<{ chat: []; roll: [] }> {
  readonly replica: Replica;
  readonly others: OtherStations;
  readonly #parts: SharingParts;
  readonly #name: string;
  readonly #exchange: YjsExchange;
  readonly #countries: SharedCountries;
  readonly #claims: SerialClaims;
  /** In the document, so that a station that was cut off reads it afterwards. */
  readonly #chat: Y.Array<unknown>;
  /** The names of the stations that have this log, and have not said that they are leaving. */
  readonly #roll: Y.Map<unknown>;
  readonly #untoldSpots: Sighting[] = [];
  readonly #spotTimer = setInterval(() => this.#tellSpots(), SPOTS_EVERY_MS);
  readonly #onSighting = (spot: Sighting): void => void this.#untoldSpots.push(spot);
  readonly #interlock = (hz: number): string | undefined => this.#whyNotSend(hz);

  constructor(parts: SharingParts, replica: Replica, hubId: string) {
    super();
    const { logbook, qtcNumbers, serials, settings, bandMap, transmitter } = parts;
    this.#parts = parts;
    this.#name = settings.current.sharing.name;
    this.replica = replica;
    this.#exchange = new YjsExchange(replica);
    this.#countries = new SharedCountries(logbook, this.#exchange.peers, parts.report);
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
    serials.arbiter = this.#claims;
    qtcNumbers.others = {
      arbiter: this.#claims,
      stationsInReach: () => this.others.stations.map(({ name }) => name),
    };
    bandMap.on('found', this.#onSighting);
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
      if (message.type !== 'spots') return;
      for (const { ageMs, ...spot } of message.spots)
        this.#parts.bandMap.addTheirs({
          ...spot,
          timeMs: this.#parts.logbook.clock.nowMs() - ageMs,
        });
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
    const { qtcNumbers, serials, bandMap, transmitter } = this.#parts;
    this.removeAllListeners();
    clearInterval(this.#spotTimer);
    serials.arbiter = undefined;
    qtcNumbers.others = undefined;
    bandMap.off('found', this.#onSighting);
    transmitter.interlocks.delete(this.#interlock);
    this.#countries.close();
    this.others.close();
    this.replica.close();
    for (const peer of this.peers) peer.drop();
  }

  /** By age and not by time, since the clocks may differ. */
  #tellSpots(): void {
    const spots = this.#untoldSpots
      .splice(0)
      .slice(-MOST_SPOTS_AT_ONCE)
      .map(({ timeMs, ...spot }) => ({
        ...spot,
        ageMs: Math.max(0, this.#parts.logbook.clock.nowMs() - timeMs),
      }));
    for (const peer of spots.length > 0 ? this.peers : []) peer.send({ type: 'spots', spots });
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
