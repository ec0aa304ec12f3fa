import { EventEmitter } from 'node:events';
import * as Y from 'yjs';
import type { z } from 'zod';
import type { LogUpdate, RecordChange } from '../../core/log/change.ts';
import { earlierVersions, isWithdrawn, type StoredRecord } from '../../core/log/history.ts';
import { type Qso, type Qtc, sourceOf } from '../../core/log/qso.ts';
import { qsoSchema, qtcSchema } from '../../core/log/record-schemas.ts';
import { knownFromStation, knownQtcs } from '../../core/log/same-qso.ts';
import type { Logbook, WriteOrigin } from '../logbook/logbook.ts';
import { LogDigest } from './log-digest.ts';
import { SharedRecords } from './shared-records.ts';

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
  #isBroken = false;

  constructor(logbook: Logbook) {
    super();
    this.#logbook = logbook;
    const { doc } = this;
    const { file } = logbook.loaded;
    const stored = file.sharedUpdates();
    doc.transact(() => stored.forEach((update) => Y.applyUpdate(doc, update)));
    if (stored.length > MOST_STORED_UPDATES)
      file.keepSharedUpdate(Y.encodeStateAsUpdate(doc), { replacesAll: true });

    const catchUp = (update: Uint8Array): void => file.keepSharedUpdate(update);
    doc.on('update', catchUp);
    doc.transact(() => file.records().forEach((record) => this.#records.write(record)));
    doc.off('update', catchUp);
    this.#records.takeTouched();

    this.digest.update({ ...logbook.log.contents, deletedIds: [] });
    doc.on('update', (update: Uint8Array, origin: unknown) => this.#keep(update, origin));
    logbook.on('updated', this.#onUpdated);
  }

  get doc(): Y.Doc {
    return this.#records.doc;
  }

  close(): void {
    this.#logbook.off('updated', this.#onUpdated);
    this.doc.destroy();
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
        const record = this.#logbook.loaded.file.record(id);
        if (record) this.#records.write(record);
      }
    });
  }

  /** Our own changes have no origin, and are in the log already. */
  #keep(update: Uint8Array, origin: unknown): void {
    const touched = this.#records.takeTouched();
    if (this.#isBroken) return;
    let twins: [twinId: string, id: string][];
    try {
      const records = origin ? [...touched].flatMap((id) => this.#records.read(id) ?? []) : [];
      const changes = records.flatMap((record) => this.#changeTo(record));
      twins = this.#twinsAmong(records.filter(({ id }) => !this.#logbook.hasUsed(id)));
      if (changes.length > 0) this.#logbook.apply(changes, update);
      else this.#logbook.loaded.file.keepSharedUpdate(update);
    } catch (error) {
      this.#isBroken = true;
      return void this.emit('broken', error);
    }
    this.emit('update', update, origin);
    if (twins.length > 0)
      this.doc.transact(
        () =>
          twins.forEach(([twinId, id]) =>
            this.#records.join(twinId, id, this.#logbook.clock.nowMs()),
          ),
        this,
      );
  }

  /**
   * Arrivals that the log has under another id, because one of the two came from a file. That one
   * gives way, or of two such the one with the higher id, so that every station decides alike.
   */
  #twinsAmong(arrivals: readonly StoredRecord[]): [twinId: string, id: string][] {
    if (arrivals.length === 0) return [];
    const { had, hadQtcs } = this.#logbook.loaded;
    const versionsOf = <T>(kind: string, schema: z.ZodType<T>): T[] =>
      arrivals
        .filter((record) => record.kind === kind && !isWithdrawn(record))
        .flatMap(({ fields, history }) => [...earlierVersions(history), fields])
        .flatMap((version) => schema.safeParse(version).data ?? []);
    return [
      ...twinsIn<Qso>(had, versionsOf('qso', qsoSchema), knownFromStation),
      ...twinsIn<Qtc>(hadQtcs, versionsOf('qtc', qtcSchema), knownQtcs),
    ];
  }

  /** Empty for a record that is no QSO or QTC, which must not get into the log. */
  #changeTo({ id, kind, fields, deleted, history }: StoredRecord): RecordChange[] {
    const ours = this.#logbook.loaded.file.record(id);
    if (ours && ours.kind !== kind) return [];
    const removed = Object.fromEntries(Object.keys(ours?.fields ?? {}).map((name) => [name, null]));
    const change = { id, deleted, history };
    const versions = [fields, ...earlierVersions(history)];
    const fit = (schema: z.ZodType<{ id: string }>): boolean =>
      versions.every((version) => schema.safeParse(version).data?.id === id);
    const whole = { ...removed, ...fields };
    if (kind === 'qso' && fit(qsoSchema)) return [{ ...change, kind, fields: whole }];
    return kind === 'qtc' && fit(qtcSchema) ? [{ ...change, kind, fields: whole }] : [];
  }
}

function twinsIn<T extends { readonly id: string }>(
  had: readonly T[],
  arrivals: readonly T[],
  known: (had: readonly T[], arrivals: readonly T[]) => Map<T, string>,
): [twinId: string, id: string][] {
  const isFromFile = ({ id }: { id: string }): boolean => sourceOf(id) === 'file';
  const pairs = [
    ...known(had, arrivals.filter(isFromFile)),
    ...known(
      had.filter(isFromFile),
      arrivals.filter((one) => !isFromFile(one)),
    ),
  ];
  return pairs.map(([{ id: theirs }, ours]) =>
    isFromFile({ id: theirs }) && (!isFromFile({ id: ours }) || theirs > ours)
      ? [theirs, ours]
      : [ours, theirs],
  );
}
