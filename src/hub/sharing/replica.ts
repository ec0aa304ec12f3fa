import { randomUUID } from 'node:crypto';
import { EventEmitter } from 'node:events';
import * as Y from 'yjs';
import type { LogChange, LogUpdate } from '../../core/log/change.ts';
import { qsoSchema, qtcSchema, stationSchema } from '../../core/log/record-schemas.ts';
import { editsBetween } from '../../core/sharing/fields.ts';
import type { LogCard } from '../../core/sharing/log-card.ts';
import type { Logbook, WriteOrigin } from '../log/logbook.ts';
import { LogDigest } from './log-digest.ts';
import { SharedRecords } from './shared-records.ts';

const STATION = 'station';
const MOST_STORED_UPDATES = 500;

interface ReplicaEvents {
  /** It is on our disk, and may go to the others. */
  update: [update: Uint8Array, origin: unknown];
  /** The document is ahead of the disk. Close this replica, and open another later. */
  broken: [error: unknown];
}

/**
 * Keeps the open log and its Yjs document the same. Others' changes reach both in one transaction,
 * so wherever the two differ the log is the newer: it was written here, perhaps with sharing off.
 */
export class Replica extends EventEmitter<ReplicaEvents> {
  readonly digest = new LogDigest();
  readonly #records = new SharedRecords();
  readonly #logbook: Logbook;
  readonly #onUpdated = (update: LogUpdate, origin: WriteOrigin): void =>
    this.#followLog(update, origin);
  readonly #onRescored = (): void => {
    if (this.#records.read(STATION)) this.shareStation();
  };
  #isBroken = false;
  #takingStation = false;

  constructor(logbook: Logbook) {
    super();
    this.#logbook = logbook;
    const { doc } = this;
    const stored = logbook.shared.sharedUpdates();
    doc.transact(() => stored.forEach((update) => Y.applyUpdate(doc, update)));
    if (stored.length > MOST_STORED_UPDATES)
      logbook.shared.keepSharedUpdate(Y.encodeStateAsUpdate(doc), { replacesAll: true });

    const catchUp = (update: Uint8Array): void => logbook.shared.keepSharedUpdate(update);
    doc.on('update', catchUp);
    doc.transact(() =>
      logbook.shared.records().forEach(({ id, ...record }) => this.#records.write(id, record)),
    );
    this.#onRescored();
    doc.off('update', catchUp);
    this.#records.takeTouched();

    this.digest.update({ ...logbook.log.contents, deletedIds: [] });
    doc.on('update', (update: Uint8Array, origin: unknown) => this.#keep(update, origin));
    logbook.on('updated', this.#onUpdated).on('rescored', this.#onRescored);
  }

  get doc(): Y.Doc {
    return this.#records.doc;
  }

  get card(): LogCard {
    const { contestId, station, qsos } = this.#logbook.log.contents;
    const [firstMs, lastMs] = [qsos[0], qsos.at(-1)].map((qso) => qso && Date.parse(qso.time));
    return { contestId, call: station.call, sharedId: this.#sharedId, firstMs, lastMs };
  }

  /** A hub that joins waits with this until it has heard the others' details, which then stand. */
  shareStation(): void {
    if (this.#takingStation) return;
    const fields = {
      ...this.#logbook.log.contents.station,
      sharedId: this.#sharedId ?? randomUUID(),
    };
    this.doc.transact(() =>
      this.#records.write(STATION, { kind: STATION, fields, deleted: false }),
    );
  }

  close(): void {
    this.#logbook.off('updated', this.#onUpdated).off('rescored', this.#onRescored);
    this.doc.destroy();
  }

  get #sharedId(): string | undefined {
    const id: unknown = Reflect.get(this.#records.read(STATION)?.fields ?? {}, 'sharedId');
    return typeof id === 'string' ? id : undefined;
  }

  #followLog(update: LogUpdate, origin: WriteOrigin): void {
    this.digest.update(update);
    if (origin !== 'here') return;
    const ids = new Set([
      ...[...update.qsos, ...update.qtcs].map(({ id }) => id),
      ...update.deletedIds,
    ]);
    this.doc.transact(() => {
      for (const id of ids) {
        const record = this.#logbook.shared.record(id);
        if (record) this.#records.write(id, record);
      }
    });
  }

  /** Our own changes have no origin, and are in the log already. */
  #keep(update: Uint8Array, origin: unknown): void {
    const touched = this.#records.takeTouched();
    if (this.#isBroken) return;
    try {
      if (origin && touched.has(STATION)) this.#takeStation();
      const changes = origin ? [...touched].flatMap((id) => this.#changeTo(id)) : [];
      if (changes.length > 0) this.#logbook.apply(changes, update);
      else this.#logbook.shared.keepSharedUpdate(update);
    } catch (error) {
      this.#isBroken = true;
      return void this.emit('broken', error);
    }
    this.emit('update', update, origin);
  }

  #takeStation(): void {
    const { data: station } = stationSchema.safeParse(this.#records.read(STATION)?.fields);
    if (!station || editsBetween(station, this.#logbook.log.contents.station).size === 0) return;
    this.#takingStation = true;
    try {
      this.#logbook.setStation(station);
    } finally {
      this.#takingStation = false;
    }
  }

  /** Empty for a record that is no QSO or QTC, which must not get into the log. */
  #changeTo(id: string): LogChange[] {
    const shared = this.#records.read(id);
    if (!shared) return [];
    const { kind, deleted } = shared;
    const ours = this.#logbook.shared.record(id);
    if (ours && ours.kind !== kind) return [];
    const removed = Object.fromEntries(Object.keys(ours?.fields ?? {}).map((name) => [name, null]));
    const qso = kind === 'qso' ? qsoSchema.safeParse(shared.fields).data : undefined;
    if (qso?.id === id) return [{ kind: 'qso', id, deleted, fields: { ...removed, ...qso } }];
    const qtc = kind === 'qtc' ? qtcSchema.safeParse(shared.fields).data : undefined;
    return qtc?.id === id ? [{ kind: 'qtc', id, deleted, fields: { ...removed, ...qtc } }] : [];
  }
}
