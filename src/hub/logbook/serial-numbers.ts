import { EventEmitter } from 'node:events';
import { bandOf } from '../../core/log/band.ts';
import { seriesOf } from '../../core/log/serials.ts';
import { isoTime } from '../base/clock.ts';
import { Refusal } from '../base/refusal.ts';
import type { FollowedSettings } from '../settings/live-settings.ts';
import { setDetails } from './entrant.ts';
import type { Logbook } from './logbook.ts';

/** The other stations, while we share a series with them. */
export interface SerialArbiter {
  readonly hasOthers: boolean;
  /** The highest that any station has asked for. */
  highest(series: string): number;
  /** The first above this one that no station which is cut off could take. */
  after(serial: number): number;
  /** The series has been set back. */
  forget(series: string): void;
  claim(series: string, reserve: (serial: number) => void): Promise<void>;
  /** For a number that went on the air with no time to ask. */
  announce(series: string, serial: number): void;
}

/** Where and when a QSO is made. Without a time, now. */
interface Moment {
  readonly hz: number;
  readonly time?: string | undefined;
}

interface Reservation {
  readonly holder: object;
  readonly series: string;
  readonly serial: number;
  /** Its QSO was given up. It serves the next, unless a later number has been taken by then. */
  wiped: boolean;
}

/** Gives each QSO in progress, at any radio or station, a number of its own. */
export class SerialNumbers extends EventEmitter<{ change: []; set: [] }> {
  arbiter: SerialArbiter | undefined;
  readonly #logbook: Logbook;
  readonly #settings: FollowedSettings;
  /** By series, the highest in the log when it was last asked for. */
  readonly #logged = new Map<string, number>();
  readonly #claiming = new Map<object, Promise<void>>();
  #reservations: Reservation[] = [];

  constructor(logbook: Logbook, settings: FollowedSettings) {
    super();
    this.#logbook = logbook;
    this.#settings = settings;
    // First, since the entries then reserve what they had sent in the log that opens.
    logbook.prependListener('switched', () => (this.#reservations = []));
    logbook.prependListener('updated', () => this.#followLog());
    logbook.prependListener('rescored', () => this.#followLog());
  }

  /** The number that this holder would send now. */
  next(holder: object, { hz, time }: Moment): number {
    const series = this.seriesAt(hz, time);
    const [held] = this.#heldBy(holder, series);
    if (held) return held.serial;
    const highest = this.#highest(series, time);
    return this.arbiter && this.#isOneSeries ? this.arbiter.after(highest) : highest + 1;
  }

  /** Whether that number is the holder's, and no other radio or station can take it. */
  isReserved(holder: object, hz: number): boolean {
    return this.#heldBy(holder, this.seriesAt(hz)).some(({ wiped }) => !wiped);
  }

  /** As soon as a QSO begins, since by microphone or paddle we never learn when the number is given. */
  reserve(holder: object, hz: number): void {
    if (!this.#logbook.isOpen || !this.#logbook.log.rules.sendsSerial) return;
    if (this.isReserved(holder, hz) || this.#claiming.has(holder)) return;
    if (!this.isShared) return this.hold(holder, hz, this.next(holder, { hz }));
    if (!this.claim(holder, hz)) this.emit('change');
  }

  isUnused(hz: number, serial: number): boolean {
    return !this.#logbook.loaded.serials.has(this.seriesAt(hz), serial);
  }

  /** Up or down, for the series in use on this frequency. */
  setNext(hz: number, next: number): void {
    const series = this.seriesAt(hz);
    const { log, serials } = this.#logbook.loaded;
    if (!log.rules.sendsSerial) throw new Refusal('You send no serial in this contest.');
    const serialStarts = {
      ...log.rules.station.serialStarts,
      [series]: serials.startAt(series, next),
    };
    setDetails(this.#logbook, 'setting the next serial', { serialStarts });
    this.#reservations = this.#reservations.filter((one) => one.series !== series);
    this.arbiter?.forget(series);
    this.emit('set');
    this.emit('change');
  }

  seriesAt(hz: number, time = isoTime(this.#logbook.clock)): string {
    if (!this.#logbook.isOpen) return '';
    const { name: station } = this.#settings.current.sharing;
    return seriesOf(this.#logbook.log.rules, { band: bandOf(hz), time, station });
  }

  highestHere(series: string, time?: string): number {
    // To the other stations a wiped number is still ours, since we may use it without asking again.
    const reserved = this.#reservations.filter(
      (one) => one.series === series && (this.isShared || !one.wiped),
    );
    if (time === undefined) this.#logged.set(series, this.#highestLogged(series));
    return Math.max(this.#highestLogged(series, time), ...reserved.map(({ serial }) => serial));
  }

  /** Undefined if nothing has to be waited for. Otherwise resolves when the other stations have granted this many. */
  claim(holder: object, hz: number, count = 1): Promise<void> | undefined {
    const again = (): Promise<void> | undefined => this.claim(holder, hz, count);
    const underWay = this.#claiming.get(holder);
    if (underWay) return underWay.then(again);
    const series = this.seriesAt(hz);
    const held = this.#heldBy(holder, series);
    if (!this.isShared) return undefined;
    for (const one of held.slice(0, count)) one.wiped = false;
    if (held.length >= count) return undefined;
    const claimed = this.arbiter
      ?.claim(series, (serial) => this.#reserve({ holder, series, serial, wiped: false }))
      .then(() => void this.#claiming.delete(holder));
    if (claimed) this.#claiming.set(holder, claimed);
    return claimed?.then(again);
  }

  /** It is going on the air, or into the log. */
  hold(holder: object, hz: number, serial: number): void {
    const series = this.seriesAt(hz);
    this.#reservations = this.#reservations.filter(
      (one) => one.holder !== holder || one.series !== series || one.serial > serial,
    );
    this.#reserve({ holder, series, serial, wiped: false });
    if (this.isShared) this.arbiter?.announce(series, serial);
  }

  logged(holder: object, serial: number): void {
    this.#reservations = this.#reservations.filter(
      (one) => one.holder !== holder || one.serial !== serial,
    );
    this.emit('change');
  }

  wipe(holder: object): void {
    for (const one of this.#reservations) one.wiped ||= one.holder === holder;
    this.emit('change');
  }

  /** For a QSO that has no entry of its own. */
  async withFree<T>(moment: Moment, log: (serial: number) => T): Promise<T> {
    const holder = {};
    const claimed = this.claim(holder, moment.hz);
    if (claimed) await claimed;
    try {
      return log(this.next(holder, moment));
    } finally {
      this.#reservations = this.#reservations.filter((one) => one.holder !== holder);
    }
  }

  get isShared(): boolean {
    return this.arbiter?.hasOthers === true && this.#isOneSeries;
  }

  get #isOneSeries(): boolean {
    if (!this.#logbook.isOpen) return false;
    const { sendsSerial, station } = this.#logbook.log.rules;
    return sendsSerial && station.serials !== 'station';
  }

  #highestLogged(series: string, time?: string): number {
    const timeMs = time === undefined ? this.#logbook.clock.nowMs() : Date.parse(time);
    return this.#logbook.isOpen ? this.#logbook.loaded.serials.highest(series, timeMs) : 0;
  }

  /** When a number that was too high is corrected, what was asked for above it is forgotten too. */
  #followLog(): void {
    for (const [series, was] of this.#logged) {
      this.#logged.set(series, this.#highestLogged(series));
      if (this.#highestLogged(series) >= was) continue;
      this.#reservations = this.#reservations.filter((one) => one.series !== series || !one.wiped);
      this.arbiter?.forget(series);
    }
  }

  #highest(series: string, time?: string): number {
    return Math.max(this.highestHere(series, time), this.arbiter?.highest(series) ?? 0);
  }

  #heldBy(holder: object, series: string): Reservation[] {
    const highest = this.#highest(series);
    const isOvertaken = ({ wiped, serial }: Reservation): boolean =>
      wiped && (!this.isShared || serial < highest);
    this.#reservations = this.#reservations.filter(
      (one) => one.series !== series || !isOvertaken(one),
    );
    return this.#reservations.filter((one) => one.holder === holder && one.series === series);
  }

  #reserve(reservation: Reservation): void {
    this.#reservations = [...this.#reservations, reservation].sort((a, b) => a.serial - b.serial);
    this.emit('change');
  }
}
