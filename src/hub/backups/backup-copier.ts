import type { Lamp } from '../../core/lamp.ts';
import { diskProblem } from '../../store/disk-problem.ts';
import { SecondFolder } from '../../store/second-folder.ts';

const CHECK_EVERY_MS = 3000;
const SLOW_AFTER_MS = 5000;

interface Parts {
  readonly logs: string;
  readonly path: string;
  readonly openLog: () => string | undefined;
  readonly show: (lamp: Lamp) => void;
}

/** Keeps one second folder up to date. However it fails or dawdles, that is only a lamp. */
export class BackupCopier {
  readonly #parts: Parts;
  readonly #folder: SecondFolder;
  readonly #timer = setInterval(() => void this.update(), CHECK_EVERY_MS);
  #due: 'nothing' | 'openLog' | 'everyLog' = 'everyLog';
  #running: Promise<void> | undefined;
  #isClosed = false;

  constructor(parts: Parts) {
    this.#parts = parts;
    this.#folder = new SecondFolder(parts.logs, parts.path);
    parts.show({ state: 'connecting', why: `copying to ${parts.path}.` });
    void this.update();
  }

  /** Resolves when the folder has all that there is now, or has failed. */
  update({ everyLog = false } = {}): Promise<void> {
    if (everyLog) this.#due = 'everyLog';
    else if (this.#due === 'nothing') this.#due = 'openLog';
    return (this.#running ??= this.#run().finally(() => (this.#running = undefined)));
  }

  close(): void {
    this.#isClosed = true;
    clearInterval(this.#timer);
  }

  async #run(): Promise<void> {
    const { path, openLog } = this.#parts;
    while (this.#due !== 'nothing' && !this.#isClosed) {
      const only = this.#due === 'openLog' ? openLog() : undefined;
      this.#due = 'nothing';
      const slow = setTimeout(() => this.#fail('it is slow to answer'), SLOW_AFTER_MS).unref();
      try {
        await this.#folder.update(only);
        this.#show({ state: 'up', why: `${path} has the journal and the backups.` });
      } catch (error) {
        // What comes back may be another drive.
        this.#due = 'everyLog';
        return this.#fail(diskProblem(error));
      } finally {
        clearTimeout(slow);
      }
    }
  }

  #fail(problem: string): void {
    const why = `${this.#parts.path} is behind, since ${problem}. Logging goes on, and it will be caught up.`;
    this.#show({ state: 'failed', why });
  }

  #show(lamp: Lamp): void {
    if (!this.#isClosed) this.#parts.show(lamp);
  }
}
