import type { History } from './history.ts';
import type { Qso, Qtc } from './qso.ts';

/** Only the fields named are touched, and null removes an optional one. */
export type Fields<T> = { readonly [Name in keyof T]?: T[Name] | null | undefined };

interface Change<Kind, Record> {
  readonly kind: Kind;
  readonly id: string;
  readonly fields?: Fields<Record & { withdrawn: true }>;
  readonly deleted?: boolean;
  /** Of a record from another copy of the log. Otherwise the change is added to its history. */
  readonly history?: History;
}

/** A change to an id that is new adds the record. */
export type RecordChange = Change<'qso', Qso> | Change<'qtc', Qtc>;

/** The one way a log is written. A fact is anything else that must change with the records, or not at all. */
export type LogChange = RecordChange | { kind: 'fact'; id: string; value: unknown };

/** The records as they stand after some changes. */
export interface LogUpdate {
  readonly qsos: readonly Qso[];
  readonly qtcs: readonly Qtc[];
  readonly deletedIds: readonly string[];
}

/** Also brings back one that was withdrawn. */
export function adding(qso: Qso): RecordChange {
  return { kind: 'qso', id: qso.id, fields: { ...qso, withdrawn: null }, deleted: false };
}

export function restoring(kind: RecordChange['kind'], id: string): RecordChange {
  return { kind, id, fields: { withdrawn: null }, deleted: false };
}
