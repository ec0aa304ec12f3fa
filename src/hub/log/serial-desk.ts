import { EventEmitter } from 'node:events';
import type { Logbook } from './logbook.ts';

/** The other stations, while we share a series with them. */
export interface SerialArbiter {
  readonly hasCompany: boolean;
  /** The highest that any station has asked for. */
  highest(series: string): number;
  claim(series: string, reserve: (serial: number) => void): Promise<void>;
  /** For a number that went on the air with no time to ask. */
  announce(series: string, serial: number): void;
}

interface Reservation {
  readonly holder: object;
  readonly series: string;
  readonly serial: number;
  /** Its QSO was given up. It serves the next, unless a later number has been taken by then. */
  wiped: boolean;
}

/** Gives each QSO in progress, at any radio or station, a number of its own. */
export class SerialDesk extends EventEmitter<{ change: [] }> {
  arbiter: SerialArbiter | undefined;
  readonly #logbook: Logbook;
  readonly #claiming = new Map<object, Promise<void>>();
  #reservations: Reservation[] = [];

  constructor(logbook: Logbook) {
    super();
    this.#logbook = logbook;
    // First, since the entries then reserve what they had sent in the log that opens.
    logbook.prependListener('switched', () => (this.#reservations = []));
  }

  /** The number that this holder would send now. */
  next(holder: object, hz: number): number {
    const series = this.#logbook.seriesAt(hz);
    return this.#heldBy(holder, series)[0]?.serial ?? this.#highest(series) + 1;
  }

  highestHere(series: string): number {
    // To the other stations a wiped number is still ours, since we may use it without asking again.
    const reserved = this.#reservations.filter(
      (one) => one.series === series && (this.isShared || !one.wiped),
    );
    return Math.max(this.#logbook.highestSerial(series), ...reserved.map(({ serial }) => serial));
  }

  /** Undefined if nothing has to be waited for. Otherwise resolves when the other stations have granted this many. */
  claim(holder: object, hz: number, count = 1): Promise<void> | undefined {
    const again = (): Promise<void> | undefined => this.claim(holder, hz, count);
    const underWay = this.#claiming.get(holder);
    if (underWay) return underWay.then(again);
    const series = this.#logbook.seriesAt(hz);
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
    const series = this.#logbook.seriesAt(hz);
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
  async withFree<T>(hz: number, log: (serial: number) => T): Promise<T> {
    const holder = {};
    const claimed = this.claim(holder, hz);
    if (claimed) await claimed;
    try {
      return log(this.next(holder, hz));
    } finally {
      this.#reservations = this.#reservations.filter((one) => one.holder !== holder);
    }
  }

  get isShared(): boolean {
    if (!this.arbiter?.hasCompany || !this.#logbook.isOpen) return false;
    const { sendsSerial, station } = this.#logbook.log.rules;
    return sendsSerial && station.serials !== 'station';
  }

  #highest(series: string): number {
    return Math.max(this.highestHere(series), this.arbiter?.highest(series) ?? 0);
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
