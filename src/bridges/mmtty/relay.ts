import { once } from 'node:events';
import { type AddressInfo, createServer, type Socket } from 'node:net';
import type { Address } from '../../core/address.ts';
import { LineSplitter } from '../../links/line-splitter.ts';
import {
  ABORT,
  decodeMessage,
  encodeMessages,
  FROM_ENGINE,
  GONE_AFTER_MS,
  HEARTBEAT,
  LONGEST_LINE,
  type Message,
  TO_ENGINE,
} from './codec.ts';
import type { MessageWindow } from './message-window.ts';

const MOST_UNSENT_BYTES = 256 * 1024;
/** The engine's handshake and its life are the relay's business, not a client's. */
const RESERVED: readonly number[] = [TO_ENGINE.handle, TO_ENGINE.exit];
/** MMTTY otherwise answers each click on it by giving the keyboard to our window, which is hidden. */
const KEEP_FOCUS: Message = { w: TO_ENGINE.passFocus, l: 0 };

/** Passes messages between an engine's window and one TCP client, a JSON line for each. */
export class Relay {
  readonly #window: MessageWindow;
  readonly #say: (news: string) => void;
  readonly #server = createServer({ noDelay: true }, (socket) => this.#admit(socket));
  #engine: number | undefined;
  #transmitting = false;
  #client: Socket | undefined;

  constructor(window: MessageWindow, say: (news: string) => void) {
    this.#window = window;
    this.#say = say;
    window.listen((message) => this.#fromEngine(message));
  }

  get hasEngine(): boolean {
    return this.#engine !== undefined;
  }

  async listen({ host, port }: Address): Promise<Address> {
    await once(this.#server.listen(port, host), 'listening');
    return { host, port: (this.#server.address() as AddressInfo).port };
  }

  /** The client is made to connect again, and so to tune the next engine. */
  engineEnded(): void {
    this.#engine = undefined;
    this.#transmitting = false;
    this.#client?.destroy();
  }

  /** Unkeys the engine and asks it to exit. */
  close(): void {
    this.#toEngine([...ABORT, { w: TO_ENGINE.exit, l: 0 }]);
    this.#server.close();
    this.#window.close();
    this.engineEnded();
  }

  #fromEngine(message: Message): void {
    if (message.w === FROM_ENGINE.handle) {
      if (!this.hasEngine) this.#say('The engine is ready.');
      this.#engine = message.l;
    }
    if (message.w === FROM_ENGINE.handle || message.w === FROM_ENGINE.askHandle) {
      return this.#toEngine([{ w: TO_ENGINE.handle, l: this.#window.handle }, KEEP_FOCUS]);
    }
    if (message.w === FROM_ENGINE.ptt) this.#transmitting = message.l !== 0;
    this.#toClient(message);
  }

  #admit(socket: Socket): void {
    // A 'close' follows every error.
    socket.on('error', () => {});
    if (this.#client) return void socket.destroy();
    this.#client = socket;
    this.#say(`Connected to ${socket.remoteAddress}.`);
    const silence = setTimeout(() => socket.destroy(), GONE_AFTER_MS);
    const lines = new LineSplitter(LONGEST_LINE);
    socket.setEncoding('utf8').on('data', (chunk: string) => {
      for (const line of lines.push(chunk)) {
        const message = decodeMessage(line);
        // Any web page can send a request to this port, and its body must never be reached.
        if (!message) return void socket.destroy();
        silence.refresh();
        this.#fromClient(message);
      }
    });
    socket.on('close', () => {
      clearTimeout(silence);
      this.#client = undefined;
      this.#toEngine(ABORT);
      this.#say('The client has gone.');
    });
    if (this.#transmitting) this.#toClient({ w: FROM_ENGINE.ptt, l: 1 });
  }

  #fromClient(message: Message): void {
    if (message.w === HEARTBEAT.w) this.#toClient({ w: FROM_ENGINE.handle, l: this.#engine ?? 0 });
    else if (!RESERVED.includes(message.w)) this.#toEngine([message]);
  }

  #toEngine(messages: readonly Message[]): void {
    if (this.#engine === undefined) return;
    for (const message of messages) this.#window.post(this.#engine, message);
  }

  #toClient(message: Message): void {
    const client = this.#client;
    if (client && client.writableLength > MOST_UNSENT_BYTES) client.destroy();
    else client?.write(encodeMessages([message]));
  }
}
