import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { InputError, messageOf } from '../core/input-error.ts';
import type { LogChange } from '../core/log/change.ts';
import { writeFileAtomically } from './atomic-file.ts';
import { namesIn } from './backups.ts';
import { COPIES_ENDING, CopiesFolder } from './copies-folder.ts';
import { diskProblem } from './disk-problem.ts';
import { LogCopies } from './log-copies.ts';
import { Damage, isDamage } from './log-database.ts';
import { keyOf, newestOfEach } from './log-entry.ts';
import { LogFile, type LogHeading } from './log-file.ts';
import { rebuild } from './rebuild.ts';
import { secondCopiesOf } from './second-folder.ts';
import { setAside } from './set-aside.ts';

const EXTENSION = '.sqlite';

export const logsIn = (dataDir: string): string => join(dataDir, 'logs');

/** A log that is open for writing. */
export interface KeptLog {
  readonly name: string;
  readonly file: LogFile;
  readonly copies: LogCopies;
  /** For the operator, if it had to be rebuilt. */
  readonly rebuilt: string | undefined;
}

/** The operator's logs, known by name: each a database, and a folder with its journal and backups. */
export class LogFolder {
  readonly #path: string;

  constructor(dataDir: string) {
    this.#path = logsIn(dataDir);
  }

  /** A log that is damaged, or that lacks something that its journal has, is rebuilt first. */
  open(name: string, secondFolder = ''): KeptLog {
    const [path, folder] = [this.#fileOf(name), this.#copiesOf(name)];
    const secondFolders = (): string[] => secondCopiesOf(secondFolder, name);
    if (!this.#names().includes(name) && secondFolders().length === 0) throw this.#unknown(name);
    try {
      const found = new CopiesFolder(folder);
      const damage = damageTo(path, found);
      const rebuilt = damage && rebuild({ path, damage, folder, secondFolders: secondFolders() });
      const file = LogFile.open(path);
      // Another log has been copied over the one that they are of.
      const areForeign = (found.logId ?? file.logId) !== file.logId;
      if (areForeign) setAside(folder, 'earlier');
      const copies = new LogCopies(file, folder, areForeign ? undefined : found.journal);
      return { name, file, copies, rebuilt };
    } catch (error) {
      throw refusal(path, error);
    }
  }

  /** Looks into a log and changes nothing. */
  read<T>(name: string, read: (file: LogFile) => T): T {
    if (!this.#names().includes(name)) throw this.#unknown(name);
    let file: LogFile | undefined;
    try {
      return read((file = LogFile.look(this.#fileOf(name))));
    } catch (error) {
      if (!isDamage(error)) throw refusal(this.#fileOf(name), error);
      const advice = existsSync(this.#copiesOf(name))
        ? 'Open it, and it is rebuilt from its journal and backups.'
        : 'It has no journal or backup beside it.';
      throw new InputError(`this log ${described(error)}. ${advice}`, { file: this.#fileOf(name) });
    } finally {
      file?.close();
    }
  }

  /** Newest first. One that cannot be read spoils nothing for the others. */
  readEach<T>(
    read: (file: LogFile, name: string) => T,
    open?: Pick<KeptLog, 'name' | 'file'>,
  ): { results: T[]; problems: { name: string; problem: string }[] } {
    const results: T[] = [];
    const problems: { name: string; problem: string }[] = [];
    for (const name of this.#names()) {
      try {
        results.push(
          name === open?.name ? read(open.file, name) : this.read(name, (file) => read(file, name)),
        );
      } catch (error) {
        problems.push({ name, problem: messageOf(error) });
      }
    }
    return { results, problems };
  }

  /** The log appears with all of its first records, or not at all. Returns its name. */
  create(heading: LogHeading, first: readonly LogChange[], now: Date): string {
    const stem = [now.toISOString().slice(0, 10), heading.contestId, heading.station.call]
      .join('_')
      .replace(/[^\w-]/g, '-');
    const traces = (name: string): string[] => [
      this.#fileOf(name),
      `${this.#fileOf(name)}-wal`,
      this.#copiesOf(name),
    ];
    let name = stem;
    for (let copy = 2; traces(name).some(existsSync); copy++) name = `${stem}_${copy}`;
    const file = LogFile.inMemory(heading);
    try {
      file.apply(first);
      writeFileAtomically(this.#fileOf(name), file.image());
    } catch (error) {
      throw new InputError(`The log was not made: ${diskProblem(error)}.`);
    } finally {
      file.close();
    }
    return name;
  }

  #names(): string[] {
    const names = namesIn(this.#path).flatMap((file) =>
      [EXTENSION, COPIES_ENDING].flatMap((ending) =>
        file.endsWith(ending) ? file.slice(0, -ending.length) : [],
      ),
    );
    return [...new Set(names)].sort().reverse();
  }

  #unknown(name: string): InputError {
    return new InputError(`There is no log named ${name} in ${this.#path}.`);
  }

  #fileOf(name: string): string {
    return join(this.#path, name + EXTENSION);
  }

  #copiesOf(name: string): string {
    return join(this.#path, name + COPIES_ENDING);
  }
}

/** SQLite checks its own structure, but notices neither a changed letter nor a lost `-wal`. The journal does. */
function damageTo(path: string, copies: CopiesFolder): string | undefined {
  let file: LogFile | undefined;
  try {
    file = LogFile.look(path);
    const entries = newestOfEach(file.entriesAfter(-1));
    for (const { json } of entries.values()) JSON.parse(json);
    if (!file.fact('heading') || !file.fact('logId')) return 'is damaged';
    if ((copies.logId ?? file.logId) !== file.logId) return undefined;
    if (copies.newestBackupRevision > file.revision) return 'is older than its backup';
    for (const journaled of newestOfEach(copies.journal?.entries ?? []).values()) {
      if (journaled.revision > file.revision) return 'is older than its journal';
      if (journaled.kind === 'shared') continue; // these get merged into one
      const { revision = -1, json, deleted } = entries.get(keyOf(journaled)) ?? {};
      const isSame = json === journaled.json && deleted === journaled.deleted;
      if (!isSame && revision <= journaled.revision && revision !== 0) return 'is damaged';
    }
    return undefined;
  } catch (error) {
    if (isDamage(error)) return described(error);
    throw error;
  } finally {
    file?.close();
  }
}

function described(damage: unknown): string {
  return damage instanceof Damage ? damage.message : 'is damaged';
}

function refusal(file: string, error: unknown): InputError {
  if (error instanceof InputError) return error;
  return new InputError(`this log cannot be opened: ${diskProblem(error)}.`, { file });
}
