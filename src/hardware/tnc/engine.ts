import { charactersOf, TextCleaner } from '../../core/copy/text-cleaner.ts';
import type { EngineListener, TextEngine, Tuning } from '../../core/copy/text-engine.ts';
import type { Lamp } from '../../core/lamp.ts';
import { USUAL_BAUD } from '../../core/settings/modem.ts';
import type { TncSettings } from '../../core/settings/tnc.ts';
import type { Keyer, KeyerListener, Keying } from '../../core/transmit/keyer.ts';
import { type Framing, SerialLink } from '../../links/serial-link.ts';
import { BufferedKeying } from '../buffered/buffered-keying.ts';
import { baudotCharacterMs, command, rttyPieces } from '../buffered/piece.ts';
import { commandBytes, XOFF, XON } from './codec.ts';

const MOST_BYTES_AHEAD = 48;
const LEAD_MS = 200;
/** For its prompts to pass after a command, so that they are taken for neither echo nor copy. */
const SETTLE_MS = 400;

/** A terminal unit on a serial port. It sends, and what it copies fills a pane. */
export class Tnc implements TextEngine, Keyer {
  readonly keyer: Keyer = this;
  readonly #settings: TncSettings;
  readonly #listener: EngineListener;
  readonly #link: SerialLink | undefined;
  readonly #cleaner = new TextCleaner();
  #lamp: Lamp = { state: 'connecting', why: 'starting.' };
  #path = '';
  #baud = USUAL_BAUD;
  #toldBaud: number | undefined;
  #isFull = false;
  #hasSpoken = false;
  #settling: NodeJS.Timeout | undefined;
  #keying: BufferedKeying | undefined;

  constructor(settings: TncSettings, listener: EngineListener) {
    this.#settings = settings;
    this.#listener = listener;
    if (!settings.port.path) {
      this.#show('failed', 'no port is chosen (Shack, Keying).');
      return;
    }
    this.#link = new SerialLink(settings.port, this.#framing, {
      opened: (path) => this.#opened(path),
      data: (bytes) => this.#read(bytes),
      down: (why) => {
        this.#show('failed', why);
        this.#keying?.fail(why);
      },
    });
  }

  get problem(): string | undefined {
    return this.#lamp.state === 'failed' ? `the TNC: ${this.#lamp.why}` : undefined;
  }

  get #framing(): Framing {
    return { baudRate: this.#settings.portBaud, dataBits: 8, stopBits: 1 };
  }

  tune({ baud }: Tuning): void {
    this.#baud = baud;
    this.#setUp();
  }

  begin(listener: KeyerListener): Keying {
    const { echoes } = this.#settings;
    const pieceOf = rttyPieces(this.#baud, '\r');
    let isKeyed = false;
    let expectsEcho = false;
    const keying: BufferedKeying = new BufferedKeying(
      {
        mostBytesAhead: MOST_BYTES_AHEAD,
        piece: (character) => {
          const piece = pieceOf(character);
          expectsEcho ||= echoes && piece.echo !== undefined;
          return echoes ? piece : { ...piece, echo: undefined };
        },
        frame: {
          start: command(this.#bytesOf('transmit'), LEAD_MS),
          end: command(this.#bytesOf('receive'), 2 * baudotCharacterMs(this.#baud)),
        },
        isReady: () => this.#lamp.state === 'up' && !this.#isFull && !this.#settling,
        write: (wires) => {
          isKeyed = true;
          this.#tell(wires.join(''));
        },
        confirm: () => {
          const wasUnheard = expectsEcho && !keying.hasEchoed;
          expectsEcho = false;
          if (wasUnheard) keying.fail('the TNC echoed nothing. Check its speed and its commands.');
          else keying.finished();
        },
        abort: async () => {
          if (!isKeyed) return;
          this.#isFull = false;
          this.#settle();
          await this.#link?.write(this.#bytesOf('abort'));
        },
        unkeyOrder: () => ({
          by: 'serial',
          path: this.#path,
          framing: this.#framing,
          bytes: this.#bytesOf('abort'),
        }),
        silent: () => keying.fail('the TNC takes no more text.'),
        ended: () => {
          this.#keying = undefined;
          this.#setUp();
        },
      },
      listener,
    );
    return (this.#keying = keying);
  }

  async close(): Promise<void> {
    this.#keying?.fail('the TNC was closed.');
    clearTimeout(this.#settling);
    await this.#link?.close();
  }

  #opened(path: string): void {
    this.#path = path;
    this.#isFull = this.#hasSpoken = false;
    this.#toldBaud = this.#baud;
    const up = this.#settings.raisesLines;
    this.#link?.setLines({ rts: up, dtr: up }).catch(() => {}); // a failure comes back as `down`
    this.#show(
      'up',
      `${path} is open, but nothing has come from it. Check the port's speed, or raise RTS and DTR.`,
    );
    // An earlier run may have been killed on the air.
    this.#tell(this.#bytesOf('abort') + this.#bytesOf('setUp'));
    this.#settle();
  }

  #setUp(): void {
    if (this.#lamp.state !== 'up' || this.#keying || this.#toldBaud === this.#baud) return;
    this.#toldBaud = this.#baud;
    this.#tell(this.#bytesOf('setUp'));
    this.#settle();
  }

  #settle(): void {
    clearTimeout(this.#settling);
    this.#settling = setTimeout(() => {
      this.#settling = undefined;
      this.#keying?.resume();
    }, SETTLE_MS);
  }

  /** XON and XOFF are obeyed here and not by the system, which would hold back an abort too. */
  #read(bytes: string): void {
    if (!this.#hasSpoken) this.#show('up', `on ${this.#path}.`);
    this.#hasSpoken = true;
    for (const byte of bytes) {
      if (byte === XON || byte === XOFF) this.#isFull = byte === XOFF;
      else if (!this.#settling) this.#keying?.echoed(byte);
    }
    if (this.#keying) return this.#keying.resume();
    if (this.#settling) return;
    this.#listener.copy(charactersOf(this.#cleaner.clean(bytes), performance.now() / 1000));
  }

  #bytesOf(name: keyof TncSettings['commands']): string {
    return commandBytes(this.#settings.commands[name], this.#baud);
  }

  /** A failure comes back as `down`. */
  #tell(bytes: string): void {
    this.#link?.write(bytes).catch(() => {});
  }

  #show(state: Lamp['state'], why: string): void {
    this.#lamp = { state, why };
    this.#listener.lamp(this.#lamp);
  }
}
