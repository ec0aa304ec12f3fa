import { randomUUID } from 'node:crypto';
import { EventEmitter } from 'node:events';
import type * as Y from 'yjs';
import { type ChatLine, chatLineSchema } from '../../api/sharing.ts';
import { bandOf } from '../../core/log/band.ts';
import type { Sighting } from '../../core/spots/spot.ts';
import { QTC_NUMBERING } from '../qtc/series-numbers.ts';
import type { Radio } from '../radio/radio.ts';
import type { Shack } from '../service.ts';
import { Company } from './company.ts';
import { YjsExchange } from './exchange.ts';
import type { Peer } from './peer.ts';
import type { Replica } from './replica.ts';
import { SerialClaims } from './serial-claims.ts';

const SHOWN_CHAT_LINES = 200;
const SPOTS_EVERY_MS = 250;
const MOST_SPOTS_AT_ONCE = 2000;

/** All that stations share while one log is open: the log, serials, how each stands, chat and spots. */
export class SharedLog extends EventEmitter<{ chat: []; roll: [] }> {
  readonly replica: Replica;
  readonly company: Company;
  readonly #shack: Shack;
  readonly #name: string;
  readonly #exchange: YjsExchange;
  readonly #claims: SerialClaims;
  /** In the document, so that a station that was cut off reads it afterwards. */
  readonly #chat: Y.Array<unknown>;
  /** The names of the stations that have this log, and have not said that they are leaving. */
  readonly #roll: Y.Map<unknown>;
  readonly #untoldSpots: Sighting[] = [];
  readonly #spotTimer = setInterval(() => this.#tellSpots(), SPOTS_EVERY_MS);
  readonly #onSighting = (spot: Sighting): void => void this.#untoldSpots.push(spot);
  readonly #interlock = (radio: Radio): string | undefined => this.#whyNotSend(radio);

  constructor(shack: Shack, replica: Replica, hubId: string) {
    super();
    const { office } = shack;
    this.#shack = shack;
    this.#name = office.settings.current.sharing.name;
    this.replica = replica;
    this.#exchange = new YjsExchange(replica);
    this.company = new Company(shack, this.#exchange.awareness, replica.digest);
    this.company.on('change', () => this.#giveWay());
    this.#claims = new SerialClaims(
      hubId,
      (series) =>
        series === QTC_NUMBERING
          ? office.qtcNumbers.highestHere
          : office.serials.highestHere(series),
      () => ({ all: [...this.#roll.keys()], ours: this.#name }),
    );
    this.#roll = replica.doc.getMap(`stations ${office.logbook.loaded.sharedId}`);
    this.#roll.observe(() => this.#rollChanged());
    this.#chat = replica.doc.getArray('chat');
    this.#chat.observe(() => this.emit('chat'));
    office.serials.arbiter = this.#claims;
    office.qtcNumbers.others = { arbiter: this.#claims, company: this.company };
    office.sightings.on('ours', this.#onSighting);
    office.interlocks.add(this.#interlock);
  }

  get peers(): ReadonlySet<Peer> {
    return this.#exchange.peers;
  }

  get chat(): ChatLine[] {
    const newest = this.#chat.slice(Math.max(0, this.#chat.length - SHOWN_CHAT_LINES));
    return newest.flatMap((line) => chatLineSchema.safeParse(line).data ?? []);
  }

  say(line: Pick<ChatLine, 'text' | 'to' | 'pass'>): void {
    const { name: from } = this.#shack.office.settings.current.sharing;
    this.#chat.push([{ ...line, id: randomUUID(), from, time: new Date().toISOString() }]);
  }

  add(peer: Peer): void {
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
        this.#shack.office.serials.emit('change');
      }
      if (message.type !== 'spots') return;
      for (const { ageMs, ...spot } of message.spots)
        this.#shack.office.sightings.emit('theirs', { ...spot, timeMs: Date.now() - ageMs });
    });
  }

  /** Stations whose serials are being left to them. */
  get cutOff(): string[] {
    const { sendsSerial, station } = this.#shack.office.logbook.log.rules;
    return sendsSerial && station.serials !== 'station' ? this.#claims.cutOff : [];
  }

  /** Of a station that will log no more, so that its serials are used again. Without a name, of ours. */
  leave(name = this.#name): void {
    this.#roll.delete(name);
  }

  #rollChanged(): void {
    this.#shack.office.serials.emit('change');
    this.emit('roll');
  }

  close(): void {
    const { office } = this.#shack;
    this.removeAllListeners();
    clearInterval(this.#spotTimer);
    office.serials.arbiter = undefined;
    office.qtcNumbers.others = undefined;
    office.sightings.off('ours', this.#onSighting);
    office.interlocks.delete(this.#interlock);
    this.company.close();
    this.replica.close();
    for (const peer of this.peers) peer.drop();
  }

  /** By age and not by time, since the clocks may differ. */
  #tellSpots(): void {
    const spots = this.#untoldSpots
      .splice(0)
      .slice(-MOST_SPOTS_AT_ONCE)
      .map(({ timeMs, ...spot }) => ({ ...spot, ageMs: Math.max(0, Date.now() - timeMs) }));
    for (const peer of spots.length > 0 ? this.peers : []) peer.send({ type: 'spots', spots });
  }

  #whyNotSend(radio: Radio): string | undefined {
    const { settings, report } = this.#shack.office;
    const band = bandOf(radio.signalHz);
    const other = this.company.onBand(band);
    if (!other) return undefined;
    const why = `${other.name} is transmitting on ${band}.`;
    if (settings.current.sharing.sameBand === 'lockOut') return why;
    report(`Two signals on one band: ${why}`);
    return undefined;
  }

  /** Two stations may key before either hears of the other. The later one stops. */
  #giveWay(): void {
    const { office, positions } = this.#shack;
    const position = positions.find(({ isOnAir }) => isOnAir);
    if (!position || office.settings.current.sharing.sameBand !== 'lockOut') return;
    const band = bandOf(position.radio.signalHz);
    const other = this.company.onBand(band, { beforeUs: true });
    if (!other) return;
    position.stop();
    office.report(`Sending stopped: ${other.name} was first on ${band}.`);
  }
}
