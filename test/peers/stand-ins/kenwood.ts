import { PtyDevice } from './pty-device.ts';

const MODES = ['', 'LSB', 'USB', 'CW', 'FM', 'AM', 'FSK', 'CW-R', '', 'FSK-R'];
const digits = (value: number, width: number) => String(Math.abs(value)).padStart(width, '0');

/** The CAT port of a TS-2000, as far as flrig and Hamlib need one to follow and key it. */
export class StandInKenwood extends PtyDevice {
  hz = { A: 14_025_000, B: 14_025_000 };
  mode = 'CW';
  keyed = false;
  isSplit = false;
  ritHz = 0;
  #command = '';
  /** What was set, and what is asked for at a start, of all that does not matter here. */
  readonly #others: Record<string, string> = {
    ID: '019', PS: '1', AI: '0', FR: '0', SA: '0000000        ', KS: '020', RT: '0', DC: '00',
    AG0: '000', SM0: '0000', SQ0: '000', PC: '100', RG: '255', MG: '050', FW: '0500', SH: '05',
    SL: '03', IS: '+0000', PA: '00', RA: '0000', NT: '0', BC: '0', BP: '000', NB: '0', NR: '0',
    RL: '00', AC: '000', RM: '10000', GT: '010', VX: '0', PR: '0', TY: '000', FV: '1.00',
  }; // prettier-ignore

  constructor() {
    super(1);
    this.overs = [''];
  }

  protected powerOff(): void {
    this.keyed = false;
  }

  protected take(byte: number): void {
    const character = String.fromCharCode(byte);
    if (character !== ';') return void (this.#command += character);
    const command = this.#command;
    this.#command = '';
    const answer = this.#answer(command);
    if (answer !== undefined) this.say(`${command}${answer};`);
    else this.#obey(command.slice(0, 2), command.slice(2));
  }

  #answer(command: string): string | undefined {
    const [mode, split] = [MODES.indexOf(this.mode), Number(this.isSplit)];
    const rit = `${this.ritHz < 0 ? '-' : '+'}${digits(this.ritHz, 4)}${this.#others.RT}`;
    const answers: Record<string, string> = {
      ...this.#others,
      FA: digits(this.hz.A, 11),
      FB: digits(this.hz.B, 11),
      MD: String(mode),
      FT: String(split),
      KY: '0',
      IF: `${digits(this.hz.A, 11)}     ${rit}0000${Number(this.keyed)}${mode}00${split}0000`,
    };
    return answers[command];
  }

  #obey(name: string, value: string): void {
    if (name === 'FA' || name === 'FB') this.hz[name === 'FA' ? 'A' : 'B'] = Number(value);
    else if (name === 'MD') this.mode = MODES[Number(value)]!;
    else if (name === 'TX' || name === 'RX') this.keyed = name === 'TX';
    else if (name === 'FT') this.isSplit = value === '1';
    else if (name === 'KY') this.air(value.slice(1).replace(/ +$/, ' '));
    else if (name === 'EX' && value.length === 7) this.say(`EX${value}0;`);
    else if (name in this.#others && name !== 'FR') this.#others[name] = value;
  }
}
