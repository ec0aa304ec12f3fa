import { EventEmitter } from 'node:events';
import type { OpenLog } from '../../api/page-messages.ts';
import type { LogSummary } from '../../api/routes.ts';
import type { Contest } from '../../core/contest/contest.ts';
import { messageOf } from '../../core/input-error.ts';
import { bandOf } from '../../core/log/band.ts';
import type { LogChange, LogUpdate } from '../../core/log/change.ts';
import type { Qso, Station } from '../../core/log/qso.ts';
import { ScoredLog } from '../../core/log/scored-log.ts';
import { Serials } from '../../core/log/serials.ts';
import { ROLES } from '../../core/settings/sharing.ts';
import { diskProblem } from '../../store/disk-problem.ts';
import type { LogCopies } from '../../store/log-copies.ts';
import { isDamage } from '../../store/log-database.ts';
import { LogFile } from '../../store/log-file.ts';
import { LogFolder } from '../../store/log-folder.ts';
import type { Library } from '../library/library.ts';
import { Refusal } from '../refusal.ts';
import type { LiveSettings, ReportProblem } from '../settings/live-settings.ts';
import { UndoHistory } from './undo-history.ts';

interface Open {
  readonly name: string;
  readonly practice: boolean;
  readonly file: LogFile;
  /** A practice log has none. */
  readonly copies?: LogCopies;
  readonly rebuilt?: string | undefined;
  readonly log: ScoredLog;
  readonly serials: Serials;
}

export type WriteOrigin = 'here' | 'anotherStation';

interface LogbookEvents {
  /** Another log, or none, is now open. */
  switched: [];
  /** Follows `switched` when the operator picked the log, and it was not merely resumed. */
  chosen: [];
  /** The same log, under changed rules. */
  rescored: [];
  updated: [LogUpdate, WriteOrigin];
  /** The journal or the backups have grown, or `diskProblem` may have changed. */
  disk: [];
}

/** The open log. Every write to it, from any source, goes through `apply`. */
export class Logbook extends EventEmitter<LogbookEvents> {
  /** The operator's own changes to the open log. */
  readonly edits = new UndoHistory(this);
  readonly #folder: LogFolder;
  readonly #library: Library;
  readonly #settings: LiveSettings;
  readonly #report: ReportProblem;
  #open: Open | undefined;
  #writeProblem: string | undefined;

  constructor(o: {
    dataDir: string;
    library: Library;
    settings: LiveSettings;
    report: ReportProblem;
  }) {
    super();
    this.#folder = new LogFolder(o.dataDir);
    this.#library = o.library;
    this.#settings = o.settings;
    this.#report = o.report;
    this.resume();
  }

  get isOpen(): boolean {
    return this.#open !== undefined;
  }

  get isPractice(): boolean {
    return this.#open?.practice ?? false;
  }

  get log(): ScoredLog {
    return this.#need().log;
  }

  /** What keeps the log, its journal or its backups from being written. */
  get diskProblem(): string | undefined {
    if (!this.#writeProblem) return this.#open?.copies?.problem;
    return `the last change to the log was not written, since ${this.#writeProblem}.`;
  }

  /** How the open log was rebuilt, if it had to be. */
  get rebuilt(): string | undefined {
    return this.#open?.rebuilt;
  }

  /** For keeping the other stations' copies the same. It gives no way to change a QSO. */
  get shared(): Pick<LogFile, 'record' | 'records' | 'sharedUpdates' | 'keepSharedUpdate'> {
    return this.#need().file;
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

  seriesAt(hz: number, time = new Date().toISOString()): string {
    const { name: station } = this.#settings.current.sharing;
    return this.#open?.serials.seriesOf({ band: bandOf(hz), time, station }) ?? '';
  }

  highestSerial(series: string): number {
    return this.#open?.serials.highest(series) ?? 0;
  }

  view(): OpenLog | null {
    if (!this.#open) return null;
    const { name, practice, log } = this.#open;
    return { name, practice, contest: log.rules.contest, contents: log.contents };
  }

  summaries(): LogSummary[] {
    const { results, problems } = this.#folder.readEach((file, name) => {
      const { contestId, station } = file.heading();
      return { name, contestId, call: station.call, qsos: file.qsoCount() };
    }, this.#open);
    return [...results, ...problems];
  }

  everyLog(): { logs: ScoredLog[]; problems: string[] } {
    const { results, problems } = this.#folder.readEach((file) => this.#load(file).log, this.#open);
    return { logs: results, problems: problems.map(({ problem }) => problem) };
  }

  /** Any of the logs, without making it the open one. */
  read(name: string): ScoredLog {
    if (name === this.#open?.name) return this.#open.log;
    return this.#folder.read(name, (file) => this.#load(file).log);
  }

  /** With all of its first records, or not at all. */
  create(contest: Contest, station: Station, first: readonly LogChange[] = []): void {
    this.open(this.#folder.create({ contestId: contest.id, station }, first, new Date()));
  }

  open(name: string): void {
    this.#choose(this.#openKept(name));
  }

  /** A log in memory. The real one is closed meanwhile, so nothing can reach it. */
  openScratch(contest: Contest, station: Station): void {
    const file = LogFile.inMemory({ contestId: contest.id, station });
    this.#choose({ name: 'practice', practice: true, file, ...this.#load(file) });
  }

  /** Back to the log that was last open, if there is one. */
  resume(): void {
    const name = this.#settings.current.openLog;
    let open: Open | undefined;
    try {
      if (name !== null) open = this.#openKept(name);
    } catch (error) {
      this.#report(messageOf(error));
    }
    this.#switchTo(open);
  }

  setStation(station: Station): void {
    this.#write((file) => file.setHeading({ ...file.heading(), station }));
    this.rescore();
  }

  rescore(): void {
    if (!this.#open) return;
    this.#open = { ...this.#open, ...this.#load(this.#open.file) };
    this.emit('rescored');
  }

  /** Returns once the changes are on disk. If it throws, nothing has changed. */
  apply(changes: readonly LogChange[], sharedUpdate?: Uint8Array): LogUpdate {
    const update = this.#write((file) => file.apply(changes, sharedUpdate));
    const open = this.#need();
    open.log.update(update);
    open.serials.note(update.qsos);
    this.emit('updated', update, sharedUpdate ? 'anotherStation' : 'here');
    return update;
  }

  hasUsed(id: string): boolean {
    return this.#need().file.has(id);
  }

  /** Something besides QSOs that should still be there when this log is next opened. */
  remember(name: string, value: unknown): void {
    this.#open?.file.jot(name, value);
  }

  /** As `remember`, for what is seldom written and must outlive a damaged database too. */
  rememberForGood(name: string, value: unknown): void {
    this.#open?.file.setFact(name, value);
  }

  recall(name: string): unknown {
    return this.#open?.file.fact(name);
  }

  backUp(): void {
    this.#open?.copies?.backUp();
  }

  close(): void {
    this.backUp();
    this.#release();
    this.#open = this.#writeProblem = undefined;
  }

  #release(): void {
    this.#open?.copies?.close();
    this.#open?.file.close();
  }

  #write<T>(work: (file: LogFile) => T): T {
    const { file, practice } = this.#need();
    try {
      this.#writeProblem = undefined;
      try {
        return work(file);
      } catch (error) {
        if (practice || !isDamage(error)) throw error;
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
    const { name } = this.#need();
    this.#release();
    this.#open = undefined;
    try {
      this.#open = this.#openKept(name);
    } catch (error) {
      this.#switchTo(undefined);
      throw error;
    }
    this.emit('rescored');
    return this.#open.file;
  }

  #openKept(name: string): Open {
    if (this.#open?.name === name && !this.#open.practice) return this.#open;
    const { file, copies, rebuilt } = this.#folder.open(
      name,
      this.#settings.current.backups.secondFolder,
    );
    if (rebuilt) this.#report(rebuilt);
    copies.on('change', () => this.emit('disk'));
    try {
      return { name, practice: false, file, copies, rebuilt, ...this.#load(file) };
    } catch (error) {
      copies.close();
      file.close();
      throw error;
    }
  }

  #need(): Open {
    if (this.#open) return this.#open;
    throw new Refusal('No log is open. Start one on the page or with `stuntbox new`.');
  }

  #choose(open: Open): void {
    this.#switchTo(open);
    if (!open.practice) this.#settings.change({ openLog: open.name });
    this.emit('chosen');
  }

  #switchTo(open: Open | undefined): void {
    if (open !== this.#open) this.close();
    this.#open = open;
    this.edits.clear();
    this.emit('switched');
  }

  #load(file: LogFile): Pick<Open, 'log' | 'serials'> {
    const contents = file.contents();
    const log = new ScoredLog(contents, {
      contest: this.#contestOrGeneral(contents.contestId),
      countries: this.#library.countries(),
      nowMs: Date.now(),
    });
    const everSent = [...contents.qsos, ...file.deletedQsos()];
    return { log, serials: new Serials(log.rules, everSent) };
  }

  /** A lost contest file must not lock the operator out of the QSOs. */
  #contestOrGeneral(id: string): Contest {
    const contest = this.#library.find(id);
    if (contest) return contest;
    this.#report(
      `The rules of ${id} are missing, so this log is not scored until its file is back.`,
    );
    return this.#library.contest('GENERAL');
  }
}
