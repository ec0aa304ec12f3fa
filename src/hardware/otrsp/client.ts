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
const REPORTS_WITHIN_MS = 300;

export interface Routing {
  readonly transmit: number;
  readonly keyboard: number;
  readonly ears: Ears;
  /** Each radio's, or none if the switch is to get no band data. */
  readonly bands: readonly string[];
}

interface OtrspListener {
  lamp(lamp: Lamp): void;
  /** The box has gone to the other radio by itself, as at its own switch. */
  movedAway(why: string): void;
}

/** A two-radio switch. Its RTS and DTR stay down: some boxes take them for PTT and the key. */
export class Otrsp {
  readonly #link: SerialLink;
  readonly #listener: OtrspListener;
  #routing: Routing;
  #told: string[] = [];
  #settled: Promise<unknown> | undefined;
  /** The radio that the box last said that it transmits on. Some boxes never say. */
  #reported: number | undefined;
  /** It has been told to switch, and has yet to say that it has. */
  #awaited: (() => void) | undefined;
  #name: string | undefined;
  #path = '';
  #problem: string | undefined = 'its port is not open yet.';
  #asking: NodeJS.Timeout | undefined;

  constructor(port: Port, routing: Routing, listener: OtrspListener) {
    this.#routing = routing;
    this.#listener = listener;
    listener.lamp({ state: 'connecting', why: `opening ${port.path}.` });
    const lines = new LineSplitter(LONGEST_LINE);
    this.#link = new SerialLink(port, FRAMING, {
      opened: (path) => this.#opened(path),
      data: (bytes) => lines.push(bytes.replaceAll('\r', '\n')).forEach((line) => this.#read(line)),
      down: (why) => {
        clearInterval(this.#asking);
        this.#problem = why;
        this.#reported = this.#name = undefined;
        listener.lamp({ state: 'failed', why });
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
    const isChecked = switchesOver && this.#reported !== undefined;
    const written = this.#link.write(news + (isChecked ? codec.ASK_TRANSMITTER : ''));
    const reported = isChecked ? this.#awaitReport() : undefined;
    if (switchesOver)
      this.#settled = written.then(() => Promise.all([delay(SETTLES_MS), reported]));
    // A failure comes back as `down`, and to whoever waits to transmit.
    for (const answer of [written, this.#settled]) answer?.catch(() => {});
  }

  /** Resolves when the relays are where they were last sent. */
  async settled(): Promise<void> {
    if (this.#problem) throw new Error(`the two-radio switch cannot be set: ${this.#problem}`);
    // A button on the box yields to a command, though a switch does not.
    if (this.#elsewhere && !this.#awaited) this.#routeAfresh();
    await this.#settled;
    const elsewhere = this.#elsewhere;
    if (elsewhere && !this.#awaited) throw new Error(elsewhere);
  }

  close(): Promise<void> {
    clearInterval(this.#asking);
    this.#problem = 'it was closed.';
    return this.#link.close();
  }

  #opened(path: string): void {
    this.#path = path;
    this.#problem = undefined;
    this.#showLamp();
    const ask = (): void => {
      this.#routeAfresh();
      this.#link.write(codec.ASK_NAME).catch(() => {}); // a failure comes back as `down`
    };
    this.#asking = setInterval(ask, ASK_EVERY_MS);
    ask();
  }

  #read(line: string): void {
    const radio = codec.transmitterIn(line);
    if (radio !== undefined) return this.#hearTransmitter(radio);
    const name = codec.nameIn(line);
    if (name === undefined) return;
    clearInterval(this.#asking);
    this.#name = name || 'a switch';
    this.#showLamp();
    // First, since a simple box may find a TX1 in it.
    this.#link.write(codec.REPORT_CHANGES).catch(() => {}); // a failure comes back as `down`
    this.#routeAfresh();
    this.#link.write(codec.ASK_TRANSMITTER).catch(() => {});
  }

  get #elsewhere(): string | undefined {
    const radio = this.#reported;
    if (radio === undefined || radio === this.#routing.transmit) return undefined;
    return `the two-radio switch is on radio ${radio + 1}. Set its own TX switch to automatic.`;
  }

  #hearTransmitter(radio: number): void {
    this.#reported = radio;
    const elsewhere = this.#elsewhere;
    // While it is switching, a report may be of the moment before.
    if (this.#awaited) return elsewhere ? undefined : this.#awaited();
    this.#showLamp();
    if (elsewhere) this.#listener.movedAway(elsewhere);
  }

  #awaitReport(): Promise<void> {
    const earlier = this.#awaited;
    return new Promise((resolve) => {
      const end = (): void => {
        clearTimeout(timer);
        earlier?.();
        resolve();
        if (this.#awaited !== end) return;
        this.#awaited = undefined;
        this.#showLamp();
      };
      const timer = setTimeout(end, REPORTS_WITHIN_MS);
      this.#awaited = end;
    });
  }

  #showLamp(): void {
    if (this.#problem) return;
    const [name, path, elsewhere] = [this.#name, this.#path, this.#elsewhere];
    const unheard = `nothing has answered on ${path} yet. The commands go to it all the same.`;
    if (elsewhere) this.#listener.lamp({ state: 'failed', why: elsewhere });
    else if (name) this.#listener.lamp({ state: 'up', why: `${name} on ${path}.` });
    else this.#listener.lamp({ state: 'connecting', why: unheard });
  }

  /** An Arduino restarts when its port is opened, and misses what it is told meanwhile. */
  #routeAfresh(): void {
    this.#told = [];
    this.route(this.#routing);
  }
}
