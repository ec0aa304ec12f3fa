import { EventEmitter } from 'node:events';
import { statfsSync } from 'node:fs';
import { join } from 'node:path';
import { writeFileInBackground } from './atomic-file.ts';
import { backupPath, backupsAmong, namesIn, spareBackupsAmong } from './backups.ts';
import { removeFile } from './busy-files.ts';
import { diskProblem } from './disk-problem.ts';
import { type FoundJournal, Journal } from './journal.ts';
import type { LogFile } from './log-file.ts';

const BACKUP_EVERY_MS = 10 * 60_000;
const RETRY_MS = 3000;
/** A backup never takes the room that the next QSOs need. */
const RESERVE_MB = 20;

/** Keeps the journal and the backups of a log while it is open. Neither can fail a write to it. */
export class LogCopies extends EventEmitter<{ change: [] }> {
  readonly #log: LogFile;
  readonly #folder: string;
  readonly #journal: Journal;
  readonly #backupTimer = setInterval(
    () => void this.#backUpInBackground(),
    BACKUP_EVERY_MS,
  ).unref();
  #retry: NodeJS.Timeout | undefined;
  #journalProblem: string | undefined;
  #backupProblem: string | undefined;

  constructor(log: LogFile, folder: string, journal: FoundJournal | undefined) {
    super();
    this.#log = log;
    this.#folder = folder;
    this.#journal = new Journal(folder, journal);
    log.on('written', () => this.#writeJournal());
    this.backUp();
  }

  get problem(): string | undefined {
    if (this.#journalProblem)
      return `the journal is behind the log, since ${this.#journalProblem}.`;
    return this.#backupProblem && `the last backup was not made, since ${this.#backupProblem}.`;
  }

  /** Brings both up to date at once. */
  backUp(): void {
    this.#writeJournal();
    this.#backUpNow();
  }

  close(): void {
    clearInterval(this.#backupTimer);
    clearTimeout(this.#retry);
    this.#journal.close();
  }

  #writeJournal(): void {
    clearTimeout(this.#retry);
    try {
      this.#journal.catchUp(this.#log);
      this.#journalProblem = undefined;
    } catch (error) {
      this.#journalProblem = diskProblem(error);
      this.#retry = setTimeout(() => this.#writeJournal(), RETRY_MS).unref();
    }
    this.emit('change');
  }

  #backUpNow(): void {
    try {
      const due = this.#dueBackup();
      if (due) this.#log.copyTo(due);
      this.#afterBackup();
    } catch (error) {
      this.#backupProblem = diskProblem(error);
    }
    this.emit('change');
  }

  async #backUpInBackground(): Promise<void> {
    try {
      const due = this.#dueBackup();
      if (due) await writeFileInBackground(due, this.#log.image());
      this.#afterBackup();
    } catch (error) {
      this.#backupProblem = diskProblem(error);
    }
    this.emit('change');
  }

  /** Its path. */
  #dueBackup(): string | undefined {
    const { revision } = this.#log;
    if (backupsAmong(namesIn(this.#folder))[0]?.revision === revision) return undefined;
    const { bavail, bsize } = statfsSync(this.#folder);
    if (bavail * bsize - this.#log.sizeBytes < RESERVE_MB * 2 ** 20)
      throw new Error(`the disk is nearly full, and its last ${RESERVE_MB} MB are kept for QSOs`);
    return backupPath(this.#folder, revision);
  }

  #afterBackup(): void {
    this.#backupProblem = undefined;
    const names = namesIn(this.#folder);
    const cutShort = names.filter((name) => name.includes('.partial'));
    for (const name of [...spareBackupsAmong(names), ...cutShort])
      removeFile(join(this.#folder, name));
  }
}
