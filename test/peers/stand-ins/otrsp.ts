import { PtyDevice } from './pty-device.ts';

/** A two-radio switch, as version 0.9 of the protocol describes one. */
export class StandInOtrsp extends PtyDevice {
  relays = { tx: '', rx: '', aux1: '', aux2: '' };
  #line = '';

  constructor() {
    super(1);
  }

  protected powerOff(): void {
    this.relays = { tx: '', rx: '', aux1: '', aux2: '' };
  }

  protected take(byte: number): void {
    if (byte !== 0x0d) return void (this.#line += String.fromCharCode(byte));
    const line = this.#line;
    this.#line = '';
    if (line === '?NAME') return this.say('NAMEStand-in\r');
    const [, name, value] = /^(TX(?=[12]$)|RX(?=[12][SR]?$)|AUX[12](?=\d+$))(.+)/.exec(line) ?? [];
    if (name) this.relays[name.toLowerCase()] = value;
    else this.violate(`${line} is no command`);
  }
}
