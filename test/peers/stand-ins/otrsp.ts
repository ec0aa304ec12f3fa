import { PtyDevice } from './pty-device.ts';

/** A two-radio switch, as version 0.9 of the protocol describes one and the SO2Rduino behaves. */
export class StandInOtrsp extends PtyDevice {
  relays = { tx: '', rx: '', aux1: '', aux2: '' };
  /** A simple box knows no reports, and repeats a question that it does not know. */
  reports = true;
  #line = '';
  #toldTx = '';
  #frontSwitch: string | undefined;
  #reportsChanges = false;

  constructor() {
    super(1);
  }

  /** The TX switch on its front goes before the computer. Without a radio it is at automatic. */
  turnSwitch(radio?: '1' | '2'): void {
    this.#frontSwitch = radio;
    this.#setTx();
  }

  protected powerOff(): void {
    this.relays = { tx: '', rx: '', aux1: '', aux2: '' };
    this.#reportsChanges = false;
  }

  protected take(byte: number): void {
    if (byte !== 0x0d) return void (this.#line += String.fromCharCode(byte));
    const line = this.#line;
    this.#line = '';
    if (line === '?NAME') return this.say('NAMEStand-in\r');
    if (line === '?TX') return this.say(this.reports ? `TX${this.relays.tx}\r` : '?TX\r');
    if (line === 'ETX1') return this.#beginReports();
    const [, name, value] = /^(TX(?=[12]$)|RX(?=[12][SR]?$)|AUX[12](?=\d+$))(.+)/.exec(line) ?? [];
    if (!name) return this.violate(`${line} is no command`);
    if (name !== 'TX') return void (this.relays[name.toLowerCase()] = value);
    this.#toldTx = value;
    this.#setTx();
  }

  #beginReports(): void {
    this.#reportsChanges = this.reports;
    if (this.reports) this.say(`$TX${this.relays.tx}\r`);
  }

  #setTx(): void {
    const tx = this.#frontSwitch ?? this.#toldTx;
    if (tx !== this.relays.tx && this.#reportsChanges) this.say(`$TX${tx}\r`);
    this.relays.tx = tx;
  }
}
