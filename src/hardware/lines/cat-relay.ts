import { createSocket, type RemoteInfo, type Socket as UdpSocket } from 'node:dgram';
import { once } from 'node:events';
import { type AddressInfo, createServer, type Server, type Socket } from 'node:net';

const LOOPBACK = '127.0.0.1';
const BIND_ATTEMPTS = 20;

/**
 * A serial port's data, offered to Hamlib as a radio on the network. Hamlib 4.5 reaches an Icom by
 * UDP and the others by TCP, so both are served, on one port number.
 */
export class CatRelay {
  readonly #tcp: Server;
  readonly #udp: UdpSocket;
  #hamlib: Socket | undefined;
  #lastSender: RemoteInfo | undefined;

  private constructor(tcp: Server, udp: UdpSocket, toRadio: (bytes: string) => void) {
    this.#tcp = tcp;
    this.#udp = udp;
    tcp.maxConnections = 1;
    tcp.on('connection', (socket) => {
      this.#hamlib = socket.setEncoding('latin1').on('data', toRadio);
      socket.on('error', () => {}); // rigctld connects again by itself
    });
    udp.on('message', (bytes, sender) => {
      if (this.#hamlib && !this.#hamlib.destroyed) return;
      this.#lastSender = sender;
      toRadio(bytes.toString('latin1'));
    });
    udp.on('error', () => {}); // Windows reports here that a rigctld has gone
  }

  static async open(
    toRadio: (bytes: string) => void,
    attemptsLeft = BIND_ATTEMPTS,
  ): Promise<CatRelay> {
    const [tcp, udp] = [createServer({ noDelay: true }), createSocket('udp4')];
    try {
      await once(tcp.listen(0, LOOPBACK), 'listening');
      await once(udp.bind((tcp.address() as AddressInfo).port, LOOPBACK), 'listening');
      return new CatRelay(tcp, udp, toRadio);
    } catch (error) {
      tcp.close();
      udp.close();
      if (attemptsLeft > 1) return CatRelay.open(toRadio, attemptsLeft - 1);
      throw error;
    }
  }

  get address(): string {
    return `${LOOPBACK}:${this.#udp.address().port}`;
  }

  /** Each character is one byte. */
  fromRadio(bytes: string): void {
    const data = Buffer.from(bytes, 'latin1');
    if (this.#hamlib?.writable) return void this.#hamlib.write(data);
    if (!this.#lastSender) return;
    // Hamlib reads a byte at a time, and a read throws away the rest of its datagram.
    for (const byte of data) this.#udp.send(Uint8Array.of(byte), this.#lastSender.port, LOOPBACK);
  }

  close(): void {
    this.#hamlib?.destroy();
    this.#tcp.close();
    this.#udp.close();
  }
}
