import { EventEmitter } from 'node:events';
import type { Sender } from '../../../core/transmit/keyer.ts';
import { transmitterAt, type TransmitterState } from '../../../core/transmit/state.ts';
import type { Hold, Outcome, Transmitter } from './transmitter.ts';

interface RadioTransmitterEvents {
  sent: [text: string];
  unkeyed: [outcome: Outcome];
}

/** The one transmitter as one radio sees it. */
export class RadioTransmitter extends EventEmitter<RadioTransmitterEvents> {
  readonly #shared: Transmitter;
  readonly #radio: number;

  constructor(shared: Transmitter, radio: number) {
    super();
    this.#shared = shared;
    this.#radio = radio;
    shared.on('sent', (by, text) => by === radio && this.emit('sent', text));
    shared.on('unkeyed', (by, outcome) => by === radio && this.emit('unkeyed', outcome));
  }

  get state(): TransmitterState {
    return transmitterAt(this.#shared.state, this.#radio);
  }

  /** The other radio is sending. */
  get isTaken(): boolean {
    return (this.#shared.onAir ?? this.#radio) !== this.#radio;
  }

  send(sender: Sender, text: string, how: { hold?: Hold } = {}): void {
    this.#shared.send({ ...sender, radio: this.#radio }, text, how);
  }

  release(): void {
    if (!this.isTaken) this.#shared.release();
  }

  abort(): void {
    this.#shared.abort(this.#radio);
  }
}
