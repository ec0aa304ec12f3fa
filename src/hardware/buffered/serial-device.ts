import type { Lamp } from '../../core/lamp.ts';
import type { Port } from '../../core/settings/devices.ts';
import type { UnkeyOrder } from '../../links/guard.ts';
import { type Framing, SerialLink } from '../../links/serial-link.ts';

/** An Arduino restarts when its port is opened, and takes up to 2 s. */
const ANSWER_WITHIN_MS = 4000;
/**
 * A board with USB of its own, such as a Leonardo or a Pico, goes into its boot loader when DTR is
 * low at exactly 1200 baud. So a port is opened at another speed, and DTR is lowered at one that a
 * real 1200 baud keyer cannot tell from its own.
 */
const BAUD = { bootLoader: 1200, opening: 9600, nearly: 1199 };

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
  #baudRate: number;
  #portBaudRate = BAUD.opening;
  #lamp: Lamp;
  #isOpen = false;
  #greeting: NodeJS.Timeout | undefined;
  #patience: NodeJS.Timeout | undefined;

  constructor(port: Port, protocol: Protocol) {
    this.#protocol = protocol;
    this.#path = port.path;
    this.#baudRate = protocol.framing.baudRate;
    this.#lamp = { state: 'connecting', why: `opening ${port.path}.` };
    protocol.lamp(this.#lamp);
    this.#link = new SerialLink(
      port,
      { ...protocol.framing, baudRate: BAUD.opening },
      {
        opened: (path) => {
          this.#path = path;
          this.#isOpen = true;
          this.#portBaudRate = BAUD.opening;
          this.#setDtr(true);
          this.#greet();
        },
        data: (bytes) => protocol.data(bytes),
        down: (why) => {
          this.#isOpen = false;
          this.#stopGreeting();
          this.#fail(why);
        },
      },
    );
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
    const framing = { ...this.#protocol.framing, baudRate: this.#baudRate };
    return { by: 'serial', path: this.#path, framing, bytes };
  }

  /** The keyer is greeted afresh. */
  setBaudRate(baudRate: number): void {
    if (baudRate === this.#baudRate) return;
    this.#baudRate = baudRate;
    if (!this.#isOpen) return;
    this.#protocol.lost(`the speed of ${this.#path} was changed.`);
    this.#show({ state: 'connecting', why: `trying ${this.#path} at ${baudRate} baud.` });
    this.#setDtr(true);
    this.#greet();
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
    this.#suitSpeedTo({ dtr: false });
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
    if (!dtr) this.#suitSpeedTo({ dtr });
    this.#link.setLines({ dtr }).catch(() => {}); // a failure comes back as `down`
    if (dtr) this.#suitSpeedTo({ dtr });
  }

  #suitSpeedTo({ dtr }: { dtr: boolean }): void {
    const baudRate = this.#baudRate === BAUD.bootLoader && !dtr ? BAUD.nearly : this.#baudRate;
    if (baudRate !== this.#portBaudRate) this.#link.tryBaudRate(baudRate);
    this.#portBaudRate = baudRate;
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
