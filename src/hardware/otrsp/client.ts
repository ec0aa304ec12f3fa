import { setTimeout as delay } from 'node:timers/promises';
import type { Lamp } from '../../core/lamp.ts';
import type { Ears } from '../../core/radio/two-radios.ts';
import type { Port } from '../../core/settings/devices.ts';
import { LineSplitter } from '../../links/line-splitter.ts';
import { SerialLink } from '../../links/serial-link.ts';
import * as codec from './codec.ts';

const FRAMING = { baudRate: 9600, dataBits: 8, stopBits: 1 } as const;
const LONGEST_LINE = 200;
const ASK_EVERY_MS = 1000;
/** The command takes 4 ms to arrive, and a relay some 10 ms to close. */
const SETTLES_MS = 25;

export interface Routing {
  readonly transmit: number;
  readonly keyboard: number;
  readonly ears: Ears;
  /** Each radio's, or none if the switch is to get no band data. */
  readonly bands: readonly string[];
}

/** A two-radio switch. Its RTS and DTR stay down: some boxes take them for PTT and the key. */
export class Otrsp {
  readonly #link: SerialLink;
  readonly #showLamp: (lamp: Lamp) => void;
  #routing: Routing;
  #told: string[] = [];
  #settled: Promise<void> | undefined;
  #path = '';
  #problem: string | undefined = 'its port is not open yet.';
  #asking: NodeJS.Timeout | undefined;

  constructor(port: Port, routing: Routing, showLamp: (lamp: Lamp) => void) {
    this.#routing = routing;
    this.#showLamp = showLamp;
    showLamp({ state: 'connecting', why: `opening ${port.path}.` });
    const lines = new LineSplitter(LONGEST_LINE);
    this.#link = new SerialLink(port, FRAMING, {
      opened: (path) => this.#opened(path),
      data: (bytes) => lines.push(bytes.replaceAll('\r', '\n')).forEach((line) => this.#read(line)),
      down: (why) => {
        clearInterval(this.#asking);
        this.#problem = why;
        showLamp({ state: 'failed', why });
      },
    });
  }

  route(routing: Routing): void {
    this.#routing = routing;
    if (this.#problem) return;
    const { transmit, keyboard, ears, bands } = routing;
    const commands = [
      codec.transmitOn(transmit),
      codec.listenTo(ears, keyboard),
      ...bands.map((band, radio) => codec.bandData(radio, band)),
    ];
    const news = commands.filter((one, index) => one !== this.#told[index]).join('');
    const switchesOver = commands[0] !== this.#told[0];
    this.#told = commands;
    if (news === '') return;
    const written = this.#link.write(news);
    if (switchesOver) this.#settled = written.then(() => delay(SETTLES_MS));
    // A failure comes back as `down`, and to whoever waits to transmit.
    for (const answer of [written, this.#settled]) answer?.catch(() => {});
  }

  /** Resolves when the relays are where they were last sent. */
  async settled(): Promise<void> {
    if (this.#problem) throw new Error(`the two-radio switch cannot be set: ${this.#problem}`);
    await this.#settled;
  }

  close(): Promise<void> {
    clearInterval(this.#asking);
    return this.#link.close();
  }

  #opened(path: string): void {
    this.#path = path;
    this.#problem = undefined;
    const why = `nothing has answered on ${path} yet. The commands go to it all the same.`;
    this.#showLamp({ state: 'connecting', why });
    const ask = (): void => {
      this.#routeAfresh();
      this.#link.write(codec.ASK_NAME).catch(() => {}); // a failure comes back as `down`
    };
    this.#asking = setInterval(ask, ASK_EVERY_MS);
    ask();
  }

  #read(line: string): void {
    const name = codec.nameIn(line);
    if (name === undefined) return;
    clearInterval(this.#asking);
    this.#showLamp({ state: 'up', why: `${name || 'a switch'} on ${this.#path}.` });
    this.#routeAfresh();
  }

  /** An Arduino restarts when its port is opened, and misses what it is told meanwhile. */
  #routeAfresh(): void {
    this.#told = [];
    this.route(this.#routing);
  }
}
