interface Closable {
  close(): void | Promise<void>;
}

/**
 * Keeps open the devices or connections that are wanted, and no others. Each is named by all that
 * it was opened with, so that a change to any of that reopens it.
 */
export class Supervisor<Device extends Closable> {
  readonly #open = new Map<string, Device>();
  readonly #changed: () => void;
  #wanted: ReadonlyMap<string, () => Device> = new Map();
  #closing: Promise<void> | undefined;

  constructor(changed: () => void = () => {}) {
    this.#changed = changed;
  }

  get open(): ReadonlyMap<string, Device> {
    return this.#open;
  }

  /** Where at most one is ever wanted. */
  get only(): Device | undefined {
    const [device] = this.#open.values();
    return device;
  }

  /** Undefined if nothing is closing. Otherwise it resolves when what is wanted has been opened. */
  get reopening(): Promise<void> | undefined {
    return this.#closing?.then(() => this.reopening);
  }

  keep(wanted: ReadonlyMap<string, () => Device>): void {
    this.#wanted = wanted;
    for (const [name, device] of this.#open)
      if (!wanted.has(name) && this.#open.delete(name)) this.#await(device.close());
    this.#openMissing();
  }

  /** Without a `setup`, none. */
  keepOne<Setup>(setup: Setup | undefined, open: (setup: Setup) => Device): void {
    this.keep(new Map(setup === undefined ? [] : [[JSON.stringify(setup), () => open(setup)]]));
  }

  /** Whether `keepOne` would leave things as they are. */
  isKeeping(setup: unknown): boolean {
    return setup === undefined ? this.#wanted.size === 0 : this.#wanted.has(JSON.stringify(setup));
  }

  async close(): Promise<void> {
    this.keep(new Map());
    await this.reopening;
  }

  #await(closed: void | Promise<void>): void {
    if (!closed) return;
    const closing = Promise.allSettled([this.#closing, closed]).then(() => {
      if (this.#closing !== closing) return;
      this.#closing = undefined;
      this.#openMissing();
    });
    this.#closing = closing;
  }

  /** Not while one is closing, since the next may want its port. */
  #openMissing(): void {
    for (const [name, open] of this.#closing ? [] : this.#wanted)
      if (!this.#open.has(name)) this.#open.set(name, open());
    this.#changed();
  }
}
