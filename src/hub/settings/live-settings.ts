import { EventEmitter } from 'node:events';
import { type Patch, patched } from '../../core/settings/patch.ts';
import { type Settings, settingsSchema } from '../../core/settings/settings.ts';
import { validated } from '../../core/validated.ts';
import { diskProblem } from '../../store/disk-problem.ts';
import { readSettings, writeSettings } from '../../store/settings-file.ts';

const RETRY_MS = 3000;

export type ReportProblem = (text: string) => void;

export class LiveSettings extends EventEmitter<{ change: [] }> {
  readonly #dataDir: string;
  readonly #report: ReportProblem;
  #stored: Settings;
  #current: Settings;
  /** Set while the file is behind. */
  #retry: NodeJS.Timeout | undefined;

  constructor(dataDir: string, report: ReportProblem) {
    super();
    this.#dataDir = dataDir;
    this.#report = report;
    const { settings, problem } = readSettings(dataDir);
    this.#stored = this.#current = settings;
    if (problem) report(problem);
  }

  get current(): Settings {
    return this.#current;
  }

  /** For this run only: it is never saved. */
  override(patch: Patch<Settings>): void {
    this.#current = validated(settingsSchema, patched(this.#current, patch));
  }

  /** The change takes effect even if it cannot be saved: a full disk must not stop the tuning. */
  change(patch: Patch<Settings>): void {
    const stored = validated(settingsSchema, patched(this.#stored, patch));
    this.override(patch);
    this.#stored = stored;
    this.emit('change');
    this.#save();
  }

  #save(): void {
    clearTimeout(this.#retry);
    try {
      writeSettings(this.#dataDir, this.#stored);
      this.#retry = undefined;
    } catch (error) {
      // Once, or every turn of the dial would cover what the operator has to read.
      if (!this.#retry)
        this.#report(
          `The settings were not saved: ${diskProblem(error)}. They will be when that is mended.`,
        );
      this.#retry = setTimeout(() => this.#save(), RETRY_MS).unref();
    }
  }
}
