import { PtyDevice } from './pty-device.ts';

const LETTER_MS = 60;

/** The CAT port of an FT-991, whose keyer takes no text: it only plays its five memories. */
export class StandInYaesu extends PtyDevice {
  memories = ['CQ TEST W9XYZ', '5NN IL', 'TU', 'W9XYZ', '5NN'];
  isPlaying = false;
  #command = '';
  readonly #settings: Record<string, string> = {
    ID: '0570', PS: '1', AI: '0', FA: '014025000', FB: '014025000', MD0: '3', FT: '0', TX: '0',
    KS: '020', SH0: '00', NA0: '0', RT: '0', XT: '0', EX032: '0', VS: '0', ST: '0', PB0: '0',
    IF: '001014025000+000000300000', OI: '001014025000+000000300000',
  }; // prettier-ignore

  constructor() {
    super(1);
    this.overs = [''];
  }

  protected powerOff(): void {
    this.isPlaying = false;
  }

  protected take(byte: number): void {
    if (byte !== 0x3b) return void (this.#command += String.fromCharCode(byte));
    const command = this.#command;
    this.#command = '';
    const [, memory, text] = /^KM([1-5])(.*)/.exec(command) ?? [];
    if (memory) return this.#useMemory(Number(memory) - 1, text);
    if (command.startsWith('KY')) return this.#play(command.slice(2));
    const name = Object.keys(this.#settings).find((one) => command.startsWith(one));
    if (command === 'TX') this.say(`TX${this.isPlaying ? 2 : 0};`);
    else if (name === command) this.say(`${name}${this.#settings[name]};`);
    else if (name) this.#settings[name] = command.slice(name.length);
    else this.say('?;');
  }

  #useMemory(index: number, text: string): void {
    if (!text) return this.say(`KM${index + 1}${this.memories[index]};`);
    if (this.isPlaying) this.violate('a memory was written while one was playing');
    if (text.length > 50) this.violate('a memory holds 50 characters');
    this.memories[index] = text;
  }

  /** 1 to 5 are what was keyed in by paddle, and 6 to A the texts. */
  #play(which: string): void {
    const text = this.memories['6789A'.indexOf(which)];
    if (text === undefined) return this.violate(`KY${which} played no text memory`);
    this.air(`${text} `);
    this.isPlaying = true;
    this.after(text.length * LETTER_MS, () => this.powerOff());
  }
}
