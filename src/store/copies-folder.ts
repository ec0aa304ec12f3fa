import { join } from 'node:path';
import { backupsAmong, namesIn } from './backups.ts';
import { findJournal, type FoundJournal } from './journal.ts';
import type { LogCopy } from './log-entry.ts';
import { salvage } from './salvage.ts';

export const COPIES_ENDING = '.backups';

/** A log's journal and backups, as they are found. */
export class CopiesFolder {
  readonly journal: FoundJournal | undefined;
  readonly #path: string;

  constructor(path: string) {
    this.#path = path;
    this.journal = findJournal(path);
  }

  get logId(): string | undefined {
    if (this.journal?.logId) return this.journal.logId;
    for (const { logId } of this.backups()) if (logId) return logId;
    return undefined;
  }

  get newestBackupRevision(): number {
    return backupsAmong(namesIn(this.#path))[0]?.revision ?? 0;
  }

  /** Newest first, and one at a time, since each may be some megabytes. */
  *backups(): Generator<LogCopy> {
    for (const { name } of backupsAmong(namesIn(this.#path))) yield salvage(join(this.#path, name));
  }
}
