import type { Lamp } from '../../core/lamp.ts';
import type { Port } from '../../core/settings/devices.ts';
import type { UnkeyOrder } from '../../links/guard.ts';
import { type Framing, SerialLink } from '../../links/serial-link.ts';

/** An Arduino restarts when its port is opened, and takes up to 2 s. */
const ANSWER_WITHIN_MS = 4000;

interface Protocol {
  readonly name: string;
  readonly framing: Framing;
  readonly greetEveryMs: number;
  /** Called again and again until `answered`. */
  greet(): void;
  data(bytes: string): void;
  lost(why: string): void;
  lamp(lamp: Lamp): void;
}

/** The port of a keyer that must answer a greeting before it is used. */
export class SerialDevice {
  readonly #protocol: Protocol;
  readonly #link: SerialLink;
  #path: string;
  #lamp: Lamp;
  #isOpen = false;
  #greeting: NodeJS.Timeout | undefined;
  #patience: NodeJS.Timeout | undefined;

  constructor(port: Port, protocol: Protocol) {
    this.#protocol = protocol;
    this.#path = port.path;
    this.#lamp = { state: 'connecting', why: `opening ${port.path}.` };
    protocol.lamp(this.#lamp);
    this.#link = new SerialLink(port, protocol.framing, {
      opened: (path) => {
        this.#path = path;
        this.#isOpen = true;
        this.#setDtr(true);
        this.#greet();
      },
      data: (bytes) => protocol.data(bytes),
      down: (why) => {
        this.#isOpen = false;
        this.#stopGreeting();
        this.#fail(why);
      },
    });
  }

  get isUp(): boolean {
    return this.#lamp.state === 'up';
  }

  /** None while it is starting: a message given then waits for it. */
  get problem(): string | undefined {
    return this.#lamp.state === 'failed' ? this.#lamp.why : undefined;
  }

  write(bytes: string): Promise<void> {
    return this.#link.write(bytes);
  }

  /** A failure comes back as `lost`. */
  tell(bytes: string): void {
    if (bytes) this.write(bytes).catch(() => {});
  }

  unkeyOrder(bytes: string): UnkeyOrder {
    return { by: 'serial', path: this.#path, framing: this.#protocol.framing, bytes };
  }

  answered(what: string): void {
    this.#stopGreeting();
    this.#setDtr(true);
    this.#show({ state: 'up', why: `${what} on ${this.#path}.` });
  }

  fellSilent(): void {
    this.#fail(`${this.#protocol.name} on ${this.#path} has stopped answering.`);
    if (this.#isOpen) this.#greet();
  }

  close(): Promise<void> {
    this.#stopGreeting();
    this.#isOpen = false;
    return this.#link.close();
  }

  #greet(): void {
    this.#stopGreeting();
    const { name, greetEveryMs } = this.#protocol;
    this.#greeting = setInterval(() => this.#protocol.greet(), greetEveryMs);
    this.#patience = setTimeout(() => {
      // This may be the wrong port, and on a radio's port DTR is the key.
      this.#setDtr(false);
      this.#fail(`no ${name} answers on ${this.#path}. Is that its port, and is it switched on?`);
    }, ANSWER_WITHIN_MS);
    this.#protocol.greet();
  }

  #stopGreeting(): void {
    clearInterval(this.#greeting);
    clearTimeout(this.#patience);
  }

  /** Some keyers draw their power from it. */
  #setDtr(dtr: boolean): void {
    this.#link.setLines({ dtr }).catch(() => {}); // a failure comes back as `down`
  }

  #fail(why: string): void {
    this.#show({ state: 'failed', why });
    this.#protocol.lost(why);
  }

  #show(lamp: Lamp): void {
    this.#lamp = lamp;
    this.#protocol.lamp(lamp);
  }
}
