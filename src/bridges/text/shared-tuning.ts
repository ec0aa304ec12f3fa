import type { Tuning } from '../../core/copy/text-engine.ts';

/** AFC moves the tones less than this between two looks; a click on a waterfall moves them more. */
const DRIFT_HZ = 25;
/** Programs hold whole hertz. */
const ROUNDING_HZ = 1;
const SETTINGS = ['mode', 'baud', 'afc', 'net', 'squelch', 'unshiftOnSpace'] as const;

/**
 * A tuning that both we and the operator, in the program's own window, may change. Neither side is
 * told what it has just said, so the two never fight.
 */
export class SharedTuning {
  #wanted: Tuning | undefined;
  #written: Tuning | undefined;
  #seen: Tuning | undefined;

  get wanted(): Tuning | undefined {
    return this.#wanted;
  }

  want(tuning: Tuning): void {
    this.#wanted = tuning;
  }

  /** The program may have been restarted, and must be told everything. */
  forget(): void {
    this.#written = this.#seen = undefined;
  }

  /** What the program has yet to be told, which the caller now tells it. */
  takeUnwritten(): Partial<Tuning> {
    if (!this.#wanted) return {};
    // A program keeps other settings for each modem.
    const change =
      this.#written?.mode === this.#wanted.mode
        ? difference(this.#written, this.#wanted, 0)
        : this.#wanted;
    this.#written = this.#wanted;
    if (Object.keys(change).length > 0) this.#seen = undefined;
    return change;
  }

  /** What the operator has changed in the program since the last look. */
  observe(seen: Tuning): Partial<Tuning> {
    const [before, wanted, written] = [this.#seen, this.#wanted, this.#written];
    this.#seen = seen;
    if (!before || !wanted || !written) return {};
    const moved = difference(before, seen, seen.afc ? DRIFT_HZ : 0);
    const change = difference(wanted, { ...wanted, ...moved }, ROUNDING_HZ);
    this.#wanted = { ...wanted, ...change };
    this.#written = { ...written, ...change };
    return change;
  }
}

/** The two tones always come as a pair. */
function difference(from: Tuning, to: Tuning, toleranceHz: number): Partial<Tuning> {
  const { markHz, spaceHz } = to;
  const movedHz = Math.max(Math.abs(markHz - from.markHz), Math.abs(spaceHz - from.spaceHz));
  const changed = SETTINGS.filter((name) => from[name] !== to[name]);
  return {
    ...Object.fromEntries(changed.map((name) => [name, to[name]])),
    ...(movedHz > toleranceHz && { markHz, spaceHz }),
  };
}
