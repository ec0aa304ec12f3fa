import type { Lamp } from '../../core/lamp.ts';
import type { Keyer, KeyerListener, Keying } from '../../core/transmit/keyer.ts';
import { BufferedKeying, type Dialect } from '../buffered/buffered-keying.ts';
import { baudotCharacterMs, command, rttyPieces } from '../buffered/piece.ts';
import { SerialDevice } from '../buffered/serial-device.ts';
import * as codec from './codec.ts';
import type { Job, Reply, WinKeyerSettings } from './codec.ts';

/** Below the 20 at which the K3NG clone says that it is full. Esc waits behind 9 ms for each. */
const MOST_BYTES_AHEAD = 16;
const IDLE = { isFull: false, breakIn: false, busy: false };

interface WinKeyerListener {
  lamp(lamp: Lamp): void;
  potTurned(wpm: number): void;
  /** With no message of its own going out. */
  paddleTouched(): void;
}

/** One WinKeyer 2 or 3, which sends CW and, from version 3.1, RTTY. */
export class WinKeyer {
  readonly cw = this.#keyerFor('cw');
  readonly rtty = this.#keyerFor('rtty');
  readonly #listener: WinKeyerListener;
  readonly #device: SerialDevice;
  #settings: WinKeyerSettings;
  /** Ahead of the settings while the pot is being turned. */
  #wpm: number;
  #version = 0;
  #isK3ng = false;
  #hostOpenAsked: 'never' | 'earlier' | 'now' = 'never';
  #told: string[] = [];
  #status = IDLE;
  #current: { readonly job: Job; readonly keying: BufferedKeying } | undefined;

  constructor(settings: WinKeyerSettings, listener: WinKeyerListener) {
    this.#settings = settings;
    this.#wpm = settings.cw.wpm;
    this.#listener = listener;
    this.#device = new SerialDevice(settings.winkeyer.port, {
      name: 'WinKeyer',
      framing: { baudRate: Number(settings.winkeyer.portBaud), dataBits: 8, stopBits: 2 },
      greetEveryMs: 700,
      greet: () => {
        // One round is left out for a keyer that is slow to answer the opening.
        if (this.#hostOpenAsked === 'now') this.#hostOpenAsked = 'earlier';
        else this.#device.tell(codec.ECHO_TEST);
      },
      data: (bytes) => Array.from(bytes, (byte) => this.#read(byte.charCodeAt(0))),
      lost: (why) => {
        this.#hostOpenAsked = 'never';
        this.#current?.keying.fail(why);
      },
      lamp: (lamp) => listener.lamp(lamp),
    });
  }

  configure(settings: WinKeyerSettings): void {
    if (settings.cw.wpm !== this.#settings.cw.wpm) this.#wpm = settings.cw.wpm;
    this.#settings = settings;
    this.#device.setBaudRate(Number(settings.winkeyer.portBaud));
    this.#setUp();
  }

  async close(): Promise<void> {
    this.#current?.keying.fail('the WinKeyer was closed.');
    if (this.#device.isUp) {
      const toCw = this.#canRtty ? codec.rttyRegisters(this.#settings, 'cw') : '';
      this.#device.tell(codec.stop(this.#job) + toCw + codec.HOST_CLOSE);
    }
    await this.#device.close();
  }

  get #canRtty(): boolean {
    return this.#version >= codec.FIRST_RTTY_VERSION;
  }

  /** What it is set to. In CW the RTTY commands would be sent as text. */
  get #job(): Job {
    return this.#canRtty ? (this.#current?.job ?? this.#settings.restsIn) : 'cw';
  }

  #keyerFor(job: Job): Keyer {
    const problem = (): string | undefined =>
      this.#device.problem ?? (job === 'rtty' ? this.#rttyProblem() : undefined);
    return {
      get problem() {
        return problem();
      },
      begin: (listener) => this.#begin(job, listener),
    };
  }

  #rttyProblem(): string | undefined {
    if (this.#device.isUp && !this.#canRtty)
      return `RTTY needs a WinKeyer 3.1, and this one is version ${this.#version / 10}.`;
    return codec.RTTY_BAUDS.includes(this.#settings.baud)
      ? undefined
      : `a WinKeyer sends RTTY only at ${codec.RTTY_BAUDS.join(', ')} baud.`;
  }

  #begin(job: Job, listener: KeyerListener): Keying {
    let isKeyed = false;
    const keying: BufferedKeying = new BufferedKeying(
      {
        mostBytesAhead: MOST_BYTES_AHEAD,
        // It throws away what it is given while the paddle is in use.
        isReady: () => this.#device.isUp && !this.#status.isFull && !this.#status.breakIn,
        ...(job === 'cw' ? { piece: codec.cwPieces(() => this.#wpm) } : this.#rttyWords()),
        write: (wires) => {
          isKeyed = true;
          this.#device.tell(wires.join(''));
        },
        confirm: () => {
          if (keying.hasEchoed && !this.#status.busy) keying.finished();
          else this.#device.tell(codec.ASK_STATUS);
        },
        abort: async () => {
          if (isKeyed) await this.#device.write(codec.stop(this.#job) + codec.setSpeed(this.#wpm));
        },
        unkeyOrder: () => this.#device.unkeyOrder(codec.NO_OPS + codec.stop(job)),
        silent: () => (this.#status.breakIn ? keying.interrupt() : this.#device.fellSilent()),
        ended: () => {
          if (isKeyed && job === 'cw') this.#device.tell(codec.setSpeed(this.#wpm));
          this.#current = undefined;
          this.#setUp();
        },
      },
      listener,
    );
    this.#current = { job, keying };
    this.#setUp();
    return keying;
  }

  #rttyWords(): Pick<Dialect, 'piece' | 'frame'> {
    const { baud, ptt } = this.#settings;
    return {
      piece: rttyPieces(baud, codec.RTTY.lineBreak),
      frame: {
        start: command(codec.RTTY.start, ptt.rtty.leadMs),
        end: command(codec.RTTY.end, baudotCharacterMs(baud) + ptt.rtty.tailMs),
      },
    };
  }

  /** Only what has changed: every byte delays the message behind it. */
  #setUp(): void {
    if (!this.#device.isUp) return;
    const cw = { ...this.#settings.cw, wpm: this.#wpm };
    const firmware = { version: this.#version, isK3ng: this.#isK3ng };
    const commands = codec.setUp({ ...this.#settings, cw }, this.#job, firmware);
    this.#device.tell(commands.filter((one, index) => one !== this.#told[index]).join(''));
    this.#told = commands;
  }

  #read(byte: number): void {
    if (this.#device.isUp) return this.#obey(codec.readReply(byte));
    if (this.#hostOpenAsked !== 'never' && codec.isVersion(byte)) return this.#opened(byte);
    if (this.#hostOpenAsked === 'now' || !codec.isEchoTestReply(byte)) return;
    this.#hostOpenAsked = 'now';
    this.#device.tell(codec.HOST_OPEN);
  }

  #opened(version: number): void {
    this.#version = version;
    this.#isK3ng = false;
    this.#status = IDLE;
    this.#told = [];
    // An earlier run may have been killed in mid-message.
    const stopRtty =
      this.#canRtty && this.#settings.sendsRtty
        ? codec.rttyRegisters(this.#settings, 'rtty') + codec.stop('rtty')
        : '';
    this.#device.tell(codec.stop('cw') + stopRtty);
    if (version === codec.K3NG_VERSION) this.#device.tell(codec.ASK_CALIBRATION);
    this.#device.answered(`version ${(version / 10).toFixed(1)}`);
    this.#setUp();
    const problem = this.#current?.job === 'rtty' && this.#rttyProblem();
    if (problem) this.#current?.keying.fail(problem);
    else this.#current?.keying.resume();
  }

  #obey(reply: Reply): void {
    const keying = this.#current?.keying;
    if (reply.kind === 'echo' && reply.character === codec.K3NG_CALIBRATION) {
      this.#isK3ng = true;
      return this.#setUp();
    }
    if (reply.kind === 'echo') keying?.echoed(reply.character);
    if (reply.kind === 'pot') this.#followPot(reply.stepsUp);
    if (reply.kind !== 'status') return;
    const touched = reply.breakIn && !this.#status.breakIn;
    this.#status = reply;
    if (touched) return keying ? keying.interrupt() : this.#listener.paddleTouched();
    if (!reply.busy && keying?.isConfirming) keying.finished();
    keying?.resume();
  }

  #followPot(stepsUp: number): void {
    const { usesPot, potLeastWpm, potMostWpm } = this.#settings.winkeyer;
    if (!usesPot) return;
    this.#wpm = Math.min(potLeastWpm + stepsUp, potMostWpm);
    this.#setUp();
    this.#listener.potTurned(this.#wpm);
  }
}
