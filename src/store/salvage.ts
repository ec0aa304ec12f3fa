import { qsoSchema, qtcSchema, stationSchema } from '../core/log/record-schemas.ts';
import { z } from 'zod';
import {
  connect,
  DATABASE_FORMAT,
  ENTRY_QUERIES,
  entryOf,
  type EntryRow,
  imageOf,
  migrate,
  versionOf,
} from './log-database.ts';
import type { LogCopy, LogEntry } from './log-entry.ts';
import { MigrationRefused } from '../core/stored-format.ts';
import { Database } from './sqlite.ts';

const headingSchema = z.object({ contestId: z.string(), station: stationSchema });

/** What can still be read of a database or a backup, which is left as it is. */
export function salvage(path: string): LogCopy {
  const entries: LogEntry[] = [];
  let db: Database | undefined;
  try {
    db = connect(path, { readonly: true });
    if (versionOf(db) < DATABASE_FORMAT.version) {
      const image = imageOf(db);
      db.close();
      db = migrate(new Database(image));
    }
    for (const query of ENTRY_QUERIES) {
      // From both ends, for what lies on either side of a bad page.
      const first = soundRows(db, `${query} ORDER BY rowid`);
      const last = first.isAll
        ? []
        : soundRows(db, `${query} ORDER BY rowid DESC`).entries.reverse();
      for (const entry of [...first.entries, ...last]) entries.push(entry);
    }
  } catch (error) {
    if (error instanceof MigrationRefused) throw error;
  } finally {
    db?.close();
  }
  const logId = entries.find(({ kind, id }) => kind === 'fact' && id === 'logId');
  return { logId: logId && String(JSON.parse(logId.json)), entries };
}

function soundRows(db: Database, query: string): { entries: LogEntry[]; isAll: boolean } {
  const entries: LogEntry[] = [];
  try {
    for (const row of db.prepare<[], EntryRow>(query).iterate()) {
      const entry = entryOf(row);
      if (isSound(entry)) entries.push(entry);
    }
    return { entries, isAll: true };
  } catch {
    return { entries, isAll: false };
  }
}

function isSound({ revision, kind, id, json }: LogEntry): boolean {
  if (!Number.isSafeInteger(revision) || typeof id !== 'string') return false;
  try {
    const value: unknown = JSON.parse(json);
    if (kind === 'qso') return qsoSchema.parse(value).id === id;
    if (kind === 'qtc') return qtcSchema.parse(value).id === id;
    if (kind === 'fact') return id !== 'heading' || headingSchema.safeParse(value).success;
    return kind === 'shared';
  } catch {
    return false;
  }
}
