import { isSamePort, type Port } from '../core/settings/devices.ts';

const queue: PortTurn[] = [];

/**
 * A place in the queue for a serial port that a process of ours will open. On Unix rigctld takes no
 * lock, and as it ends it puts back the port's old settings, under whoever has opened it since.
 */
export class PortTurn {
  readonly comes: Promise<void>;
  readonly #port: Port;
  #come = (): void => {};

  constructor(port: Port) {
    this.#port = port;
    this.comes = new Promise((resolve) => (this.#come = resolve));
    queue.push(this);
    if (this.hasCome) this.#come();
  }

  get hasCome(): boolean {
    return queue.find((turn) => isSamePort(turn.#port, this.#port)) === this;
  }

  end(): void {
    if (queue.includes(this)) queue.splice(queue.indexOf(this), 1);
    for (const turn of queue) if (turn.hasCome) turn.#come();
  }
}
