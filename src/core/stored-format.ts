import { InputError } from './input-error.ts';

/** The file cannot be brought to our version. That is not damage, and it must be left exactly as it is. */
export class MigrationRefused extends InputError {}

/** The versions of one kind of file. To change the format, add a step: the first leads from version 1 to 2. */
export class StoredFormat<Data> {
  readonly #steps: readonly ((data: Data) => Data)[];

  constructor(steps: readonly ((data: Data) => Data)[]) {
    this.#steps = steps;
  }

  get version(): number {
    return this.#steps.length + 1;
  }

  refuseNewer(version: number, file: string): void {
    if (version > this.version)
      throw new MigrationRefused(
        'a newer Stuntbox wrote it, so it is left as it is. Please upgrade.',
        { file },
      );
  }

  upgraded(data: Data, version: number): Data {
    return this.#steps.slice(version - 1).reduce((older, step) => step(older), data);
  }
}
