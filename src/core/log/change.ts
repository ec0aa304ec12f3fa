import type { Qso, Qtc } from './qso.ts';

/** Only the fields named are touched, and null removes an optional one. */
export type Fields<T> = { readonly [Name in keyof T]?: T[Name] | null | undefined };

/** The one way a log is written. A change to an id that is new adds the record. */
export type LogChange =
  | { kind: 'qso'; id: string; fields?: Fields<Qso>; deleted?: boolean }
  | { kind: 'qtc'; id: string; fields?: Fields<Qtc>; deleted?: boolean };

/** The records as they stand after some changes. */
export interface LogUpdate {
  readonly qsos: readonly Qso[];
  readonly qtcs: readonly Qtc[];
  readonly deletedIds: readonly string[];
}
