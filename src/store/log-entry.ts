export const ENTRY_KINDS = ['qso', 'qtc', 'fact', 'shared'] as const;

/** One row of a log as it stood after a write: what the database, the journal and a backup have in common. */
export interface LogEntry {
  /** Counts the log's writes. It orders them, as no clock can be trusted to. A jotted fact has 0. */
  readonly revision: number;
  readonly kind: (typeof ENTRY_KINDS)[number];
  /** A record's id, a fact's name, or a digest of a shared update. */
  readonly id: string;
  readonly deleted: boolean;
  /** A record's fields, a fact's value, or a shared update as a string in base64. */
  readonly json: string;
}

/** What one copy of a log has to give. */
export interface LogCopy {
  /** Tells this log from another that once had its name. Undefined if it could not be read. */
  readonly logId: string | undefined;
  readonly entries: readonly LogEntry[];
}

export const keyOf = ({ kind, id }: LogEntry): string => `${kind} ${id}`;

export function newestRevision(entries: readonly LogEntry[]): number {
  return entries.reduce((newest, { revision }) => Math.max(newest, revision), 0);
}

/** The newest of each, in the order in which they first came. Of two that are as new, the earlier. */
export function newestOfEach(entries: readonly LogEntry[]): Map<string, LogEntry> {
  const newest = new Map<string, LogEntry>();
  for (const entry of entries) {
    const key = keyOf(entry);
    if (entry.revision > (newest.get(key)?.revision ?? -1)) newest.set(key, entry);
  }
  return newest;
}
