import { isInUse } from '../../core/log/admission.ts';
import type { ReportProblem } from '../base/refusal.ts';
import type { CountryFile } from '../lists/country-file.ts';
import type { Edition } from '../lists/edition.ts';
import type { Logbook } from './logbook.ts';
import { carrying, changingTo, COUNTRIES_FACT } from './own-countries.ts';

/**
 * Decides when the open log takes the installed country file: while it is in use, as that file is
 * installed or at its next QSO. Opening a log never changes its score.
 */
export class CountryUpdates {
  readonly #logbook: Logbook;
  readonly #installed: CountryFile;
  readonly #report: ReportProblem;
  #installedId: string;

  constructor(logbook: Logbook, installed: CountryFile, report: ReportProblem) {
    this.#logbook = logbook;
    this.#installed = installed;
    this.#report = report;
    this.#installedId = installed.current().id;
    // Not from inside the key or the switch, whose other listeners have yet to hear of it.
    logbook.on('switched', () => queueMicrotask(() => this.#opened()));
    logbook.on('updated', ({ qsos }, origin) => {
      if (origin === 'here' && qsos.length > 0) queueMicrotask(() => this.#logged());
    });
    quietly(() => installed.keep(logbook.clock.nowMs()));
    this.#opened();
  }

  /** After any change to the lists. Gives what became of the open log, if the country file is another. */
  follow(): string | undefined {
    const { id } = this.#installed.current();
    if (id === this.#installedId) return undefined;
    this.#installedId = id;
    const logbook = this.#logbook;
    const nowMs = logbook.clock.nowMs();
    quietly(() => this.#installed.keep(nowMs));
    if (!logbook.isOpen || logbook.loaded.edition.id === id) return undefined;
    return isInUse(logbook.log, nowMs)
      ? this.#take()
      : 'The open log is finished, and keeps its country file and its score.';
  }

  /** Not a step for Undo, which takes back only what the operator did to the log. */
  #take(): string | undefined {
    const logbook = this.#logbook;
    const changes = changingTo(
      this.#installed.current(),
      logbook.loaded.file,
      logbook.clock.nowMs(),
    );
    return newScoreAfter(logbook, () => logbook.apply(changes));
  }

  get #isBehind(): boolean {
    const logbook = this.#logbook;
    return logbook.isOpen && this.#installed.current().isNewerThan(logbook.loaded.edition);
  }

  #opened(): void {
    const logbook = this.#logbook;
    if (!logbook.isOpen) return;
    const { file, log, edition } = logbook.loaded;
    quietly(() => {
      if (log.qsos.length === 0 && this.#isBehind)
        logbook.apply([carrying(this.#installed.current())]);
      else if (file.fact(COUNTRIES_FACT) === undefined) file.apply([carrying(edition)]);
    });
  }

  #logged(): void {
    if (!this.#isBehind || !isInUse(this.#logbook.log, this.#logbook.clock.nowMs())) return;
    quietly(() => {
      const said = this.#take();
      if (said) this.#report(said);
    });
  }
}

/** At the operator's word, whatever the log's age. Gives what became of the score. */
export function rescoreWith(countries: Edition, logbook: Logbook): string {
  const step = { doing: 'changing the log’s country file', countries };
  const isAnother = countries.id !== logbook.loaded.edition.id;
  return (
    (isAnother && newScoreAfter(logbook, () => logbook.take(step))) || 'The score is the same.'
  );
}

function newScoreAfter(logbook: Logbook, change: () => void): string | undefined {
  const score = (): string => logbook.log.sheet.totals().score.toLocaleString('en-US');
  const before = score();
  change();
  const { date = 'an unknown date' } = logbook.loaded.edition;
  return score() === before
    ? undefined
    : `With the country file of ${date}, the score goes from ${before} to ${score()}.`;
}

function quietly(write: () => void): void {
  try {
    write();
  } catch {
    // It is tried again next time. A failing disk is reported when a QSO is written.
  }
}
