import { messageOf } from '../core/input-error.ts';
import type { Line, Port } from '../core/settings/devices.ts';
import { type SerialBinding, serialBinding } from './serial-binding.ts';
import { currentPath, listPorts, portAt, portProblem } from './serial-ports.ts';

const RETRY_MS = 1000;
const PROBE_MS = 1000;
const CALL_WITHIN_MS = 3000;
const LOWERED: Readonly<Record<Line, boolean>> = { rts: false, dtr: false, txd: false };
/** How a pseudo-terminal, or a port across a network, says that it has no lines. */
const NO_LINES = /inappropriate ioctl|invalid argument|not supported/i;

type OpenPort = Awaited<ReturnType<SerialBinding['open']>>;
type Queue = 'main' | 'beside';

export interface Framing {
  readonly baudRate: number;
  readonly dataBits: 5 | 8;
  readonly stopBits: 1 | 1.5 | 2;
}

interface SerialListener {
  /** The port is open, and its lines are down. */
  opened(path: string): void;
  /** One character for each byte. */
  data(bytes: string): void;
  /** Called again for every attempt that fails. */
  down(why: string): void;
}

/** The one owner of a serial port. It keeps the port open until it is closed. */
export class SerialLink {
  readonly #listener: SerialListener;
  #wanted: Port;
  #framing: Framing;
  #path: string;
  #port: OpenPort | undefined;
  #lines = LOWERED;
  #hasLines = false;
  /** The last call of each queue, until it is done. */
  readonly #busy = new Map<Queue, Promise<unknown>>();
  #opening: Promise<void>;
  #timer: NodeJS.Timeout | undefined;
  #closed = false;

  constructor(port: Port, framing: Framing, listener: SerialListener) {
    this.#wanted = port;
    this.#path = port.path;
    this.#framing = framing;
    this.#listener = listener;
    this.#opening = this.#open();
  }

  get hasLines(): boolean {
    return this.#hasLines;
  }

  /** Each character is one byte. Nothing is saved up for the next opening. */
  write(bytes: string): Promise<void> {
    return this.#call((port) => port.write(Buffer.from(bytes, 'latin1')));
  }

  /** No change of a line waits for these bytes. On Windows a write lasts until they have left the port. */
  writeBesideLines(bytes: string): Promise<void> {
    return this.#call((port) => port.write(Buffer.from(bytes, 'latin1')), 'beside');
  }

  /** Does nothing on a port without lines. */
  setLines(change: Partial<Record<Line, boolean>>): Promise<void> {
    const lines = (this.#lines = { ...this.#lines, ...change });
    return this.#call(async (port) => {
      if (this.#hasLines) await setAll(port, lines);
    });
  }

  /** Without opening the port again, which would raise its lines. */
  setBaudRate(baudRate: number): void {
    if (baudRate === this.#framing.baudRate) return;
    this.#framing = { ...this.#framing, baudRate };
    this.#call((port) => port.update({ baudRate })).catch(() => {}); // the next opening has it
  }

  /** Until the port is next opened, and once what was written has left. A driver may refuse it. */
  tryBaudRate(baudRate: number): void {
    const change = (port: OpenPort): Promise<void> =>
      port.drain().then(() => port.update({ baudRate }).catch(() => {}));
    this.#call(change).catch(() => {}); // a failure comes back as `down`
  }

  /** What was written leaves first. */
  async close(): Promise<void> {
    this.#closed = true;
    await this.#opening;
    clearTimeout(this.#timer);
    // A port that has gone has nothing to drain, and no lines to lower.
    await this.#call((port) => port.drain()).catch(() => {});
    await this.setLines(LOWERED).catch(() => {});
    await this.#release();
  }

  async #open(): Promise<void> {
    try {
      const [binding, found] = await Promise.all([serialBinding(), listPorts()]);
      const path = await currentPath(this.#wanted, found);
      const serialNumber = this.#wanted.serialNumber || (await portAt(path, found))?.serialNumber;
      if (this.#closed) return;
      // Unix drops the lines of a process that dies only with hupcl; Windows raises DTR with it.
      const hupcl = process.platform !== 'win32';
      const port = await binding.open({ path, ...this.#framing, hupcl });
      this.#hasLines = await setAll(port, LOWERED).then(
        () => true,
        () => false,
      );
      this.#port = port;
      this.#lines = LOWERED;
      this.#busy.clear();
      this.#path = path;
      this.#wanted = { path, serialNumber: serialNumber ?? '' };
    } catch (error) {
      return this.#retry(portProblem(error, this.#wanted.path));
    }
    if (this.#closed) return;
    this.#timer = setInterval(() => this.#probe(), PROBE_MS);
    this.#listener.opened(this.#path);
    void this.#read(this.#port);
  }

  async #read(port: OpenPort): Promise<void> {
    const buffer = Buffer.alloc(1024);
    while (port === this.#port) {
      const read = await port.read(buffer, 0, buffer.length).catch(() => this.#lose(port));
      if (read && port === this.#port && !this.#closed)
        this.#listener.data(buffer.toString('latin1', 0, read.bytesRead));
    }
  }

  /** Reading does not always notice an unplugged adapter: serialport takes its end of file for silence. */
  #probe(): void {
    const port = this.#port;
    port?.get().catch((error: unknown) => NO_LINES.test(messageOf(error)) || this.#lose(port));
  }

  /** In order, and never for long. A port that fails a call is opened afresh, which lowers its lines. */
  #call(work: (port: OpenPort) => Promise<void>, queue: Queue = 'main'): Promise<void> {
    const port = this.#port;
    if (!port) return Promise.reject(new Error(`${this.#path} is not open.`));
    const done = new Promise<void>((resolve, reject) => {
      const fail = (): void => {
        this.#lose(port);
        reject(new Error(`${this.#path} has stopped working.`));
      };
      const deadline = setTimeout(fail, CALL_WITHIN_MS);
      void (this.#busy.get(queue)?.then(() => work(port)) ?? work(port))
        .then(resolve, fail)
        .finally(() => clearTimeout(deadline));
    });
    const busy: Promise<unknown> = done
      .catch(() => {})
      .then(() => this.#busy.get(queue) === busy && this.#busy.delete(queue));
    this.#busy.set(queue, busy);
    return done;
  }

  #lose(port: OpenPort): void {
    if (port !== this.#port) return;
    void this.#release();
    this.#retry(`${this.#path} has stopped working. Is it plugged in?`);
  }

  async #release(): Promise<void> {
    const port = this.#port;
    this.#port = undefined;
    await port?.close().catch(() => {}); // it has gone already
  }

  #retry(why: string): void {
    clearTimeout(this.#timer);
    if (this.#closed) return;
    this.#timer = setTimeout(() => {
      this.#opening = this.#open();
    }, RETRY_MS);
    this.#listener.down(why);
  }
}

/** serialport raises any line that it is not told about. */
function setAll(port: OpenPort, { rts, dtr, txd }: Record<Line, boolean>): Promise<void> {
  return port.set({ rts, dtr, brk: txd, cts: false, dsr: false });
}
