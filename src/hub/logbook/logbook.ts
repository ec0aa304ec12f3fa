import { EventEmitter } from 'node:events';
import type { OpenLog } from '../../api/page-messages.ts';
import type { Mark } from '../../core/finish/marks.ts';
import { messageOf } from '../../core/input-error.ts';
import type { LogChange, LogUpdate } from '../../core/log/change.ts';
import type { Qso } from '../../core/log/qso.ts';
import type { ScoredLog } from '../../core/log/scored-log.ts';
import { ROLES } from '../../core/settings/sharing.ts';
import { diskProblem } from '../../store/disk-problem.ts';
import type { LogCopies } from '../../store/log-copies.ts';
import { isDamage } from '../../store/log-database.ts';
import { LogFile } from '../../store/log-file.ts';
import { LogFolder } from '../../store/log-folder.ts';
import type { Clock } from '../base/clock.ts';
import { Refusal, type ReportProblem } from '../base/refusal.ts';
import type { Library } from '../lists/library.ts';
import type { FollowedSettings } from '../settings/live-settings.ts';
import { loadLog } from './load-log.ts';
import type { LoadedLog } from './loaded-log.ts';
import { LogShelf } from './log-shelf.ts';
import { type Air, areMany, refuseWhile } from './long-work.ts';
import { COUNTRIES_FACT } from './own-countries.ts';
import { retracing, type Step, taking } from './undo-history.ts';

interface Open {
  readonly name: string;
  readonly file: LogFile;
  readonly copies: LogCopies;
  readonly rebuilt?: string | undefined;
  readonly loaded: LoadedLog;
}

const SCORED_BY = ['heading', COUNTRIES_FACT];

export type WriteOrigin = 'here' | 'anotherStation';

interface LogbookEvents {
  /** Another log, or none, is now open. */
  switched: [];
  /** Follows `switched` when the operator picked the log, and it was not merely resumed. */
  chosen: [];
  /** The same log, under changed rules. */
  rescored: [];
  updated: [LogUpdate, WriteOrigin];
  /** Undo or Redo has taken this step. */
  retraced: [Step];
  marked: [Mark];
  /** The journal or the backups have grown, or `diskProblem` may have changed. */
  disk: [];
}

/** The open log. Every write to it, from any source, goes through `apply`. */
export class Logbook extends EventEmitter<LogbookEvents> {
  /** Where there is a transmitter. */
  air: Air | undefined;
  readonly shelf: LogShelf;
  readonly clock: Clock;
  /** It is thrown away afterwards, and its dates mean nothing. */
  readonly isPractice: boolean;
  readonly #folder: LogFolder;
  readonly #library: Library;
  readonly #settings: FollowedSettings;
  readonly #report: ReportProblem;
  #open: Open | undefined;
  #writeProblem: string | undefined;
  #lent: string | undefined;

  constructor(o: {
    dataDir: string;
    library: Library;
    settings: FollowedSettings;
    clock: Clock;
    report: ReportProblem;
    isPractice?: boolean;
  }) {
    super();
    // Many parts follow it, which Node would take for a leak.
    this.setMaxListeners(32);
    this.clock = o.clock;
    this.isPractice = o.isPractice ?? false;
    this.#folder = new LogFolder(o.dataDir);
    this.shelf = new LogShelf(
      this.#folder,
      () => this.#open,
      (file) => this.#load(file),
      o,
    );
    this.#library = o.library;
    this.#settings = o.settings;
    this.#report = o.report;
    this.resume();
  }

  get isOpen(): boolean {
    return this.#open !== undefined;
  }

  get log(): ScoredLog {
    return this.loaded.log;
  }

  /** For reading. It is written through `apply`. */
  get loaded(): LoadedLog {
    return this.#requireOpen().loaded;
  }

  get name(): string | undefined {
    return this.#open?.name;
  }

  /** What keeps the log, its journal or its backups from being written. */
  get diskProblem(): string | undefined {
    if (!this.#writeProblem) return this.#open?.copies.problem;
    return `the last change to the log was not written, since ${this.#writeProblem}.`;
  }

  /** How the open log was rebuilt, if it had to be. */
  get rebuilt(): string | undefined {
    return this.#open?.rebuilt;
  }

  /** Who is making the QSOs that are logged here. */
  get signature(): Pick<Qso, 'station' | 'operator' | 'transmitter'> {
    const { enabled, name, operator, role } = this.#settings.current.sharing;
    return {
      ...(enabled && { station: name }),
      ...(operator && { operator }),
      ...(role !== 'none' && { transmitter: ROLES[role] }),
    };
  }

  view(): OpenLog | null {
    if (!this.#open) return null;
    const [{ name }, practice] = [this.#open, this.isPractice];
    const { rules, contents, lastEnteredIds: lastEntered } = this.log;
    const { contest, atSecondStation } = rules;
    const { id } = this.loaded.edition;
    const ownCountries = id === this.#library.countryFile.current().id ? undefined : id;
    return { name, practice, contest, contents, lastEntered, ownCountries, atSecondStation };
  }

  /** Returns the name as it is spelt on the disk. */
  rename(name: string, wanted: string): string {
    let newName = name;
    this.#whileClosed(name, () => (newName = this.#folder.rename(name, wanted)));
    return newName;
  }

  remove(name: string): void {
    this.#whileClosed(name, () => {
      this.#folder.remove(name);
      return null;
    });
  }

  /** Another thread may write to this log, until another or none is lent. False for the open one. */
  lend(name: string | undefined): boolean {
    this.#lent = name === this.name ? undefined : name;
    return this.#lent !== undefined;
  }

  #refuseLent(name: string): void {
    if (name === this.#lent)
      throw new Refusal(`An import is adding to ${name}. Try again in a moment.`);
  }

  /** `move` gives the log's name afterwards, or null if it is gone. */
  #whileClosed(name: string, move: () => string | null): void {
    this.#refuseLent(name);
    const wasOpen = name === this.#open?.name;
    if (wasOpen) this.#switchTo(undefined);
    try {
      const openLog = move();
      if (name === this.#settings.current.openLog) this.#settings.change({ openLog });
    } finally {
      if (wasOpen) this.resume();
    }
  }

  open(name: string): void {
    this.#choose(this.#openNamed(name));
  }

  /** Back to the log that was last open, if there is one. */
  resume(): void {
    const name = this.#settings.current.openLog;
    let open: Open | undefined;
    try {
      if (name !== null) open = this.#openNamed(name);
    } catch (error) {
      this.#report(messageOf(error));
    }
    ifDiskAllows(() => open?.loaded.markOpen({ anew: false }));
    this.#switchTo(open);
  }

  rescore(): void {
    if (!this.#open) return;
    this.#open = { ...this.#open, loaded: this.#load(this.#open.file) };
    this.emit('rescored');
  }

  /** Returns once the changes are on disk. If it throws, nothing has changed. */
  apply(changes: readonly LogChange[], sharedUpdate?: Uint8Array): LogUpdate {
    const update = this.#write((file) => file.apply(changes, sharedUpdate));
    this.loaded.follow(changes, update);
    if (changes.some(({ kind }) => kind !== 'fact'))
      this.emit('updated', update, sharedUpdate ? 'anotherStation' : 'here');
    if (changes.some(({ kind, id }) => kind === 'fact' && SCORED_BY.includes(id))) this.rescore();
    return update;
  }

  /** Applies something that Undo can take back. No route can make a large change on the air. */
  take(step: Step): LogUpdate {
    if (areMany(step.changes)) refuseWhile(this.air?.whyBusy);
    return this.apply(this.#write((file) => taking(step, file, this.clock.nowMs())));
  }

  /** The same in any log, without making it the open one. */
  takeIn(name: string, stepFor: (loaded: LoadedLog) => Step): void {
    if (name === this.#open?.name) return void this.take(stepFor(this.loaded));
    const other = this.#openNamed(name);
    try {
      other.file.apply(taking(stepFor(other.loaded), other.file, this.clock.nowMs()));
    } finally {
      release(other);
    }
  }

  retrace(way: 'undo' | 'redo'): Step {
    const { step, writes } = retracing(way, this.#requireOpen().file, this.clock.nowMs());
    this.apply(writes);
    this.emit('retraced', step);
    return step;
  }

  hasUsed(id: string): boolean {
    return this.#requireOpen().file.has(id);
  }

  /** Something besides QSOs that should still be there when this log is next opened. */
  remember(name: string, value: unknown): void {
    ifDiskAllows(() => this.#open?.file.jot(name, value));
  }

  recall(name: string): unknown {
    return this.#open?.file.fact(name);
  }

  backUp(): void {
    this.#open?.copies.backUp();
  }

  close(): void {
    this.backUp();
    release(this.#open);
    this.#open = this.#writeProblem = undefined;
  }

  #write<T>(work: (file: LogFile) => T): T {
    const { file } = this.#requireOpen();
    try {
      this.#writeProblem = undefined;
      try {
        return work(file);
      } catch (error) {
        if (!isDamage(error)) throw error;
        return work(this.#reopen());
      }
    } catch (error) {
      this.#writeProblem = diskProblem(error);
      this.emit('disk');
      throw new Refusal(
        `The log was not written: ${this.#writeProblem}. Mend that and try again; nothing is lost meanwhile.`,
      );
    }
  }

  /** The database went bad while it was open, and opening it rebuilds it. */
  #reopen(): LogFile {
    const { name } = this.#requireOpen();
    release(this.#open);
    this.#open = undefined;
    try {
      this.#open = this.#openNamed(name);
    } catch (error) {
      this.#switchTo(undefined);
      throw error;
    }
    this.emit('rescored');
    return this.#open.file;
  }

  #openNamed(name: string): Open {
    if (this.#open?.name === name) return this.#open;
    this.#refuseLent(name);
    const { file, copies, rebuilt } = this.#folder.open(
      name,
      this.#settings.current.backups.secondFolder,
    );
    if (rebuilt) this.#report(rebuilt);
    copies.on('change', () => this.emit('disk'));
    try {
      return { name, file, copies, rebuilt, loaded: this.#load(file) };
    } catch (error) {
      release({ file, copies });
      throw error;
    }
  }

  #requireOpen(): Open {
    if (this.#open) return this.#open;
    throw new Refusal('No log is open. Start one on the page or with `stuntbox new`.');
  }

  #choose(open: Open): void {
    if (open.name !== this.#settings.current.openLog) {
      ifDiskAllows(() => this.#open?.loaded.markLeft());
      ifDiskAllows(() => open.loaded.markOpen({ anew: true }));
    }
    this.#switchTo(open);
    this.#settings.change({ openLog: open.name });
    this.emit('chosen');
  }

  #switchTo(open: Open | undefined): void {
    if (open !== this.#open) this.close();
    this.#open = open;
    this.emit('switched');
  }

  #load(file: LogFile): LoadedLog {
    return loadLog(file, { library: this.#library, clock: this.clock, report: this.#report });
  }
}

function release(open: Pick<Open, 'file' | 'copies'> | undefined): void {
  open?.copies.close();
  open?.file.close();
}

function ifDiskAllows(write: () => void): void {
  try {
    write();
  } catch {
    // A failing disk is reported when a QSO is written.
  }
}
