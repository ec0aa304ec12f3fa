import { InputError } from './input-error.ts';

/** The file cannot be brought to our version. That is not damage, and it must be left exactly as it is. */
export class MigrationRefused extends InputError {}

/** The versions of one kind of file. To change the format, add a step: the first leads from the oldest version to the next. */
export class StoredFormat<Data> {
  readonly #steps: readonly ((data: Data) => Data)[];
  readonly #oldest: number;

  constructor(steps: readonly ((data: Data) => Data)[], { oldest = 1 } = {}) {
    this.#steps = steps;
    this.#oldest = oldest;
  }

  get version(): number {
    return this.#oldest + this.#steps.length;
  }

  refuseOlder(version: number, file: string): void {
    if (version < this.#oldest)
      throw new MigrationRefused(
        'a Stuntbox from before the first release wrote it, so it is left as it is. Export it with that Stuntbox, and import it here.',
        { file },
      );
  }

  refuseNewer(version: number, file: string): void {
    if (version > this.version)
      throw new MigrationRefused(
        'a newer Stuntbox wrote it, so it is left as it is. Please upgrade.',
        { file },
      );
  }

  upgraded(data: Data, version: number): Data {
    return this.#steps.slice(version - this.#oldest).reduce((older, step) => step(older), data);
  }
}
