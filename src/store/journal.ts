import {
  closeSync,
  existsSync,
  fdatasync,
  fdatasyncSync,
  openSync,
  readFileSync,
  readSync,
  statSync,
  truncateSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { fillFileAtomically } from './atomic-file.ts';
import { renamePath } from './busy-files.ts';
import {
  JOURNAL_FORMAT,
  journalHeader,
  type JournalReading,
  journalText,
  readJournal,
} from './journal-text.ts';
import { newestRevision } from './log-entry.ts';
import type { LogFile } from './log-file.ts';
import { setAside } from './set-aside.ts';

const FIRST_TIME_WITHIN_BYTES = 200;

export const journalIn = (folder: string): string => join(folder, 'journal.txt');

export interface FoundJournal extends JournalReading {
  readonly sizeBytes: number;
}

/** Undefined if there is none that the disk will give us. */
export function findJournal(folder: string): FoundJournal | undefined {
  const path = journalIn(folder);
  let bytes: Buffer;
  try {
    if (!statSync(path).isFile()) return undefined;
    bytes = readFileSync(path);
  } catch {
    return undefined;
  }
  return { ...readJournal(bytes, path), sizeBytes: bytes.length };
}

/** When its first line was written, without reading the rest. */
export function journalStartedAt(folder: string): string | undefined {
  const start = Buffer.alloc(FIRST_TIME_WITHIN_BYTES);
  let file: number | undefined;
  try {
    readSync((file = openSync(journalIn(folder), 'r')), start);
    return /\n(\d{4}-[\dT:.-]+Z)\t/.exec(start.toString())?.[1];
  } catch {
    return undefined;
  } finally {
    if (file !== undefined) closeSync(file);
  }
}

export function isWhole({ logId, damagedLines, isTorn }: JournalReading): boolean {
  return logId !== undefined && damagedLines === 0 && !isTorn;
}

/**
 * Every write to a log, as text that is only ever added to. It follows the database: whatever it has
 * missed, through a kill or a full disk, goes in with the next write.
 */
export class Journal {
  readonly #path: string;
  /** Undefined while the file is not one to add to. */
  #end: { readonly revision: number; readonly sizeBytes: number } | undefined;
  /** Open until the disk has what was written through them. */
  readonly #syncing = new Set<{ readonly file: number }>();

  constructor(folder: string, found: FoundJournal | undefined) {
    this.#path = journalIn(folder);
    if (found && isWhole(found) && found.version === JOURNAL_FORMAT.version)
      this.#end = { revision: newestRevision(found.entries), sizeBytes: found.sizeBytes };
  }

  catchUp(log: LogFile): void {
    const end = this.#end;
    if (!end || statSync(this.#path, { throwIfNoEntry: false })?.size !== end.sizeBytes)
      return this.#startAgain(log);
    if (end.revision === log.revision) return;
    const file = openSync(this.#path, 'a');
    try {
      writeEntries(file, log, end.revision);
    } catch (error) {
      closeSync(file);
      truncateSync(this.#path, end.sizeBytes);
      throw error;
    }
    this.#endAt(log);
    // The database has the write on disk already, so no key waits for this.
    const write = { file };
    this.#syncing.add(write);
    fdatasync(file, () => this.#letGo(write));
  }

  /** At once, since Windows cannot rename a folder while a file in it is open. */
  close(): void {
    for (const write of this.#syncing) this.#letGo(write, fdatasyncSync);
  }

  #letGo(write: { readonly file: number }, first?: (file: number) => void): void {
    if (!this.#syncing.delete(write)) return;
    for (const step of [first, closeSync]) {
      try {
        step?.(write.file);
      } catch {
        // What the disk has lost is written again by the next catching up.
      }
    }
  }

  /** With the whole log as it stands. The old journal is kept for the history that it holds. */
  #startAgain(log: LogFile): void {
    const next = `${this.#path}.next`;
    fillFileAtomically(next, (file) => {
      writeFileSync(file, journalHeader(log.logId));
      writeEntries(file, log, 0);
    });
    if (existsSync(this.#path)) setAside(this.#path, 'earlier');
    renamePath(next, this.#path);
    this.#endAt(log);
  }

  #endAt({ revision }: LogFile): void {
    this.#end = { revision, sizeBytes: statSync(this.#path).size };
  }
}

function writeEntries(file: number, log: LogFile, after: number): void {
  for (const text of journalText(log.entriesAfter(after), log.countAfter(after), new Date()))
    writeFileSync(file, text);
}
