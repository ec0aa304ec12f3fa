import { EventEmitter } from 'node:events';
import { z } from 'zod';
import type { KeyerChoice } from '../../core/settings/keyers.ts';
import { type Patch, patched } from '../../core/settings/patch.ts';
import { type Settings, settingsSchemaFor } from '../../core/settings/settings.ts';
import { validated } from '../../core/validated.ts';
import { diskProblem } from '../../store/disk-problem.ts';
import { readSettings, writeSettings } from '../../store/settings-file.ts';
import type { ReportProblem } from '../base/refusal.ts';

const RETRY_MS = 3000;

/** The settings as the parts of the hub see them. */
export interface FollowedSettings extends EventEmitter<{ change: [] }> {
  readonly current: Settings;
  change(patch: Patch<Settings>): void;
}

export class LiveSettings extends EventEmitter<{ change: [] }> implements FollowedSettings {
  readonly #schema: z.ZodType<Settings>;
  readonly #dataDir: string;
  readonly #report: ReportProblem;
  #stored: Settings;
  /** With the overrides. */
  #untried: Settings;
  /** In force over all the rest, and not saved unless it is kept. */
  #trial: unknown;
  #current: Settings;
  /** Set while the file is behind. */
  #retry: NodeJS.Timeout | undefined;

  constructor(dataDir: string, keyers: readonly KeyerChoice[], report: ReportProblem) {
    super();
    // Many parts follow them, which Node would take for a leak.
    this.setMaxListeners(32);
    this.#schema = settingsSchemaFor(keyers);
    this.#dataDir = dataDir;
    this.#report = report;
    const { settings, problem } = readSettings(dataDir, this.#schema);
    this.#stored = this.#untried = this.#current = settings;
    if (problem) report(problem);
  }

  get current(): Settings {
    return this.#current;
  }

  get stored(): Settings {
    return this.#stored;
  }

  get isOnTrial(): boolean {
    return this.#trial !== undefined;
  }

  /** For this run only: it is never saved. */
  override(patch: Patch<Settings>): void {
    this.#take(this.#after(this.#untried, patch), this.#trial && patched(this.#trial, patch));
  }

  /** The change takes effect even if it cannot be saved: a full disk must not stop the contest. */
  change(patch: Patch<Settings>): void {
    const stored = this.#after(this.#stored, patch);
    this.override(patch);
    this.#stored = stored;
    this.emit('change');
    this.#save();
  }

  /** In place of any earlier one. */
  beginTrial(patch: unknown): void {
    this.#take(this.#untried, patch);
    this.emit('change');
  }

  extendTrial(patch: unknown): void {
    this.beginTrial(patched(this.#trial, patch));
  }

  dropTrial(): void {
    this.beginTrial(undefined);
  }

  keepTrial(): void {
    const trial = this.#trial as Patch<Settings>;
    this.#trial = undefined;
    this.change(trial);
  }

  #after(settings: Settings, patch: unknown): Settings {
    return patch === undefined ? settings : validated(this.#schema, patched(settings, patch));
  }

  #take(untried: Settings, trial: unknown): void {
    this.#current = this.#after(untried, trial);
    [this.#untried, this.#trial] = [untried, trial];
  }

  #save(): void {
    clearTimeout(this.#retry);
    try {
      writeSettings(this.#dataDir, this.#stored);
      this.#retry = undefined;
    } catch (error) {
      if (!this.#retry)
        this.#report(
          `The settings were not saved: ${diskProblem(error)}. They will be when that is mended.`,
        );
      this.#retry = setTimeout(() => this.#save(), RETRY_MS).unref();
    }
  }
}
