import { accessSync, constants, mkdirSync, readFileSync, statSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { InputError } from '../core/input-error.ts';
import { writeFileAtomically } from './atomic-file.ts';
import { removeFile } from './busy-files.ts';
import { codeOf, diskProblem } from './disk-problem.ts';
import { Database } from './sqlite.ts';

const RETRY_MS = 3000;
const HOLDER_STARTS_WITHIN_MS = 20_000;
const LOOK_EVERY_MS = 100;

const lockFile = (dataDir: string): string => join(dataDir, 'hub.lock');
const addressFile = (dataDir: string): string => join(dataDir, 'hub.url');

/**
 * Makes one process the only writer of a data folder. It is SQLite's lock on an empty database,
 * which the system drops when the process dies, so a crash never leaves the folder locked.
 */
export class FolderLock {
  readonly #dataDir: string;
  readonly #db: Database;
  #retry: NodeJS.Timeout | undefined;

  private constructor(dataDir: string, db: Database) {
    this.#dataDir = dataDir;
    this.#db = db;
  }

  /** Undefined while another process holds it. */
  static take(dataDir: string): FolderLock | undefined {
    const file = lockFile(dataDir);
    let db: Database | undefined;
    try {
      mkdirSync(dataDir, { recursive: true });
      accessSync(dataDir, constants.W_OK);
      // Anything in it is damage, and must not keep the station off the air.
      if (statSync(file, { throwIfNoEntry: false })?.size) truncateSync(file);
      db = new Database(file, { timeout: 0 });
      db.pragma('journal_mode = MEMORY');
      db.exec('BEGIN EXCLUSIVE');
    } catch (error) {
      db?.close();
      if (codeOf(error) === 'SQLITE_BUSY' || FolderLock.isHeld(dataDir)) return undefined;
      throw new InputError(
        `${dataDir} cannot be written: ${diskProblem(error)}. Mend that, or copy the folder elsewhere and name the copy with --data.`,
      );
    }
    removeFile(addressFile(dataDir));
    return new FolderLock(dataDir, db);
  }

  /** The lock, or the address of the hub that has it. A hub that is still starting, or a command, is waited for. */
  static async takeOrFindHub(dataDir: string): Promise<FolderLock | string> {
    const endMs = performance.now() + HOLDER_STARTS_WITHIN_MS;
    while (performance.now() < endMs) {
      const found = FolderLock.take(dataDir) ?? FolderLock.holderUrl(dataDir);
      if (found) return found;
      await sleep(LOOK_EVERY_MS);
    }
    throw new InputError(
      `Another Stuntbox is using ${dataDir}, and has not said where it listens.`,
    );
  }

  /** Needs no right to write, so that a hub whose disk has turned read-only is still found. */
  static isHeld(dataDir: string): boolean {
    let db: Database | undefined;
    try {
      db = new Database(lockFile(dataDir), { readonly: true, timeout: 0 });
      db.pragma('schema_version');
      return false;
    } catch (error) {
      return codeOf(error) === 'SQLITE_BUSY';
    } finally {
      db?.close();
    }
  }

  /** Where the holder listens, if it is a hub and has said so. */
  static holderUrl(dataDir: string): string | undefined {
    try {
      return readFileSync(addressFile(dataDir), 'utf8').trim();
    } catch {
      return undefined;
    }
  }

  /** On a full disk the hub starts all the same, and says where it is once it can. */
  announce(url: string): void {
    try {
      writeFileAtomically(addressFile(this.#dataDir), `${url}\n`);
    } catch {
      this.#retry = setTimeout(() => this.announce(url), RETRY_MS).unref();
    }
  }

  /** The hub is ending, so whoever comes now waits for the lock. */
  withdraw(): void {
    clearTimeout(this.#retry);
    try {
      removeFile(addressFile(this.#dataDir));
    } catch {
      // The disk has turned read-only. Without the lock, nobody believes the address.
    }
  }

  release(): void {
    this.withdraw();
    this.#db.close();
  }
}
