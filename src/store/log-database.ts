import { createHash, randomUUID } from 'node:crypto';
import { closeSync, existsSync, openSync, readFileSync, readSync } from 'node:fs';
import { codeOf } from './disk-problem.ts';
import type { LogEntry } from './log-entry.ts';
import { StoredFormat } from '../core/stored-format.ts';
import { Database } from './sqlite.ts';

const FIRST_VERSION = 2;

// A record's fields are JSON because each contest has its own. A deleted record stays, marked, so
// that its serial is not sent again and a merge cannot bring it back.
const FIRST_TABLES = `
  CREATE TABLE records (
    id TEXT PRIMARY KEY,
    kind TEXT NOT NULL,
    fields TEXT NOT NULL,
    deleted INTEGER NOT NULL,
    revision INTEGER NOT NULL
  );
  CREATE TABLE facts (name TEXT PRIMARY KEY, value TEXT NOT NULL, revision INTEGER NOT NULL);
  CREATE TABLE shared_updates (bytes BLOB NOT NULL, revision INTEGER NOT NULL);
  CREATE INDEX records_by_revision ON records (revision);
  CREATE INDEX shared_updates_by_revision ON shared_updates (revision);
  PRAGMA user_version = ${FIRST_VERSION};
`;

export const DATABASE_FORMAT = new StoredFormat<Database>([], { oldest: FIRST_VERSION });

const MAGIC = 'SQLite format 3\0';
const HEADER_BYTES = 100;
const JOURNAL_MODE_AT = 18;

/** The message follows the log's name: `is missing`. */
export class Damage extends Error {}

/** As against a disk that is full, or a file that is locked, where the log itself is sound. */
export function isDamage(error: unknown): boolean {
  return (
    error instanceof Damage ||
    error instanceof SyntaxError ||
    codeOf(error) === 'EIO' ||
    /^SQLITE_(CORRUPT|NOTADB|ERROR|IOERR_(SHORT_)?READ|IOERR_DATA|IOERR_CORRUPTFS)/.test(
      codeOf(error),
    )
  );
}

export function versionOf(db: Database): number {
  return Number(db.pragma('user_version', { simple: true }));
}

/** Every step or none. */
export function migrate(db: Database): Database {
  const version = versionOf(db);
  if (version < DATABASE_FORMAT.version)
    db.transaction(() =>
      DATABASE_FORMAT.upgraded(db, version).pragma(`user_version = ${DATABASE_FORMAT.version}`),
    )();
  return db;
}

/** In memory, or in an empty file that counts only once it is whole and so needs no rollback journal on the disk. */
export function emptyDatabase(path = ':memory:'): Database {
  const db = new Database(path);
  db.pragma('journal_mode = MEMORY');
  db.exec(FIRST_TABLES);
  db.prepare("INSERT INTO facts VALUES ('logId', ?, 1)").run(JSON.stringify(randomUUID()));
  return migrate(db);
}

/** The whole database as one file that needs no `-wal` beside it. */
export function imageOf(db: Database): Buffer {
  return withoutWal(db.serialize());
}

function withoutWal(image: Buffer): Buffer {
  return image.fill(1, JOURNAL_MODE_AT, JOURNAL_MODE_AT + 2);
}

/**
 * Brings what the `-wal` holds into the database itself, which is the one file that people copy.
 * A rollback journal would do the same, but is slower and makes every `jot` wait for the disk.
 */
export function checkpoint(db: Database): void {
  try {
    db.pragma('wal_checkpoint(PASSIVE)');
  } catch {
    // The disk has no room for it. The write is safe in the `-wal`, and goes in with the next one.
  }
}

/** Unlike one that may write, a read-only connection leaves the file as it was when it closes. */
export function connect(path: string, { readonly }: { readonly: boolean }): Database {
  const header = checkedHeader(path);
  const usesNoJournal =
    header.equals(withoutWal(Buffer.from(header))) && !existsSync(`${path}-journal`);
  // SQLite would make a `-wal` and leave it there, which a full or read-only disk does not allow.
  if (readonly && !usesNoJournal && !existsSync(`${path}-wal`))
    return checked(new Database(withoutWal(readFileSync(path))), path);
  try {
    return checked(new Database(path, { fileMustExist: true, readonly }), path);
  } catch (error) {
    if (!codeOf(error).startsWith('SQLITE_IOERR_SHM')) throw error;
    // A full disk has no room for the index that connections share, and one alone needs none.
    const db = new Database(path, { fileMustExist: true });
    db.pragma('locking_mode = EXCLUSIVE');
    return checked(db, path);
  }
}

function checked(db: Database, path: string): Database {
  try {
    const version = versionOf(db);
    DATABASE_FORMAT.refuseNewer(version, path);
    if (version < 1) throw new Damage('is not a Stuntbox database');
    DATABASE_FORMAT.refuseOlder(version, path);
    return db;
  } catch (error) {
    db.close();
    throw error;
  }
}

/** SQLite takes an empty file for a new database, and deletes the `-wal` beside it. */
function checkedHeader(path: string): Buffer {
  if (!existsSync(path)) throw new Damage('is missing');
  const header = Buffer.alloc(HEADER_BYTES);
  const file = openSync(path, 'r');
  try {
    const length = readSync(file, header);
    if (length === 0) throw new Damage('is empty');
    if (length < HEADER_BYTES || header.toString('latin1', 0, MAGIC.length) !== MAGIC)
      throw new Damage('is not a Stuntbox database');
    return header;
  } finally {
    closeSync(file);
  }
}

/** By table: how its rows read as entries. */
export const ENTRY_QUERIES = [
  "SELECT revision, 'fact' AS kind, name AS id, 0 AS deleted, value AS json FROM facts",
  'SELECT revision, kind, id, deleted, fields AS json FROM records',
  "SELECT revision, 'shared' AS kind, '' AS id, 0 AS deleted, bytes AS json FROM shared_updates",
];

export type EntryRow = Omit<LogEntry, 'deleted' | 'json'> & {
  deleted: number;
  json: string | Buffer;
};

export function entryOf({ revision, kind, id, deleted, json }: EntryRow): LogEntry {
  if (!Buffer.isBuffer(json)) return { revision, kind, id, deleted: Boolean(deleted), json };
  const digest = createHash('sha256').update(json).digest('hex').slice(0, 16);
  return { revision, kind, id: digest, deleted: false, json: `"${json.toString('base64')}"` };
}

export function insertEntries(db: Database, entries: Iterable<LogEntry>): void {
  const record = db.prepare('REPLACE INTO records VALUES (?, ?, ?, ?, ?)');
  const fact = db.prepare('REPLACE INTO facts VALUES (?, ?, ?)');
  const shared = db.prepare('INSERT INTO shared_updates VALUES (?, ?)');
  db.transaction(() => {
    for (const { revision, kind, id, deleted, json } of entries) {
      if (kind === 'fact') fact.run(id, json, revision);
      else if (kind === 'shared') shared.run(Buffer.from(json.slice(1, -1), 'base64'), revision);
      else record.run(id, kind, json, Number(deleted), revision);
    }
  })();
}
