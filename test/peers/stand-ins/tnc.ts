import { PtyDevice } from './pty-device.ts';

const [CTRL_C, CTRL_D, XON, XOFF] = ['\x03', '\x04', '\x11', '\x13'];
const BUFFER = { resumeAt: 8, pauseAt: 60, most: 128 };

/**
 * A KAM or a PK-232. Both begin at the command prompt, keep unsent text when they are stopped,
 * and echo at once until they are told to echo as they send.
 */
export class StandInTnc extends PtyDevice {
  keyed = false;
  baud = 0;
  buffer: string[] = [];
  readonly #model: 'kam' | 'pk232';
  #atPrompt = true;
  #line = '';
  #afterCtrlC = false;
  #echoesAsSent = false;
  #endsWhenEmpty = false;
  #paused = false;

  constructor(model: 'kam' | 'pk232', pace = 20) {
    super(pace);
    this.#model = model;
  }

  pause(on: boolean): void {
    this.#paused = on;
    this.say(on ? XOFF : XON);
  }

  protected powerOff(): void {
    this.keyed = false;
  }

  protected take(byte: number): void {
    const character = String.fromCharCode(byte);
    const isDirective = this.#afterCtrlC;
    this.#afterCtrlC = false;
    if (character === CTRL_C) {
      this.#line = '';
      if (this.#model === 'pk232') this.#prompt();
      else this.#afterCtrlC = !this.#atPrompt;
    } else if (isDirective) this.#directive(character);
    else if (this.#atPrompt) this.#type(character);
    else if (character === '\r' && !this.keyed) this.say('\r\n');
    else this.#queue(character);
  }

  #prompt(): void {
    this.#atPrompt = true;
    this.say('\r\ncmd:');
  }

  #directive(letter: string): void {
    if (letter === 'T') this.#keyUp();
    else if (letter === 'E') this.#endsWhenEmpty = true;
    else if (letter === 'R') this.#unkey();
    else if (letter === 'X') {
      this.buffer = [];
      this.#prompt();
    } else this.violate(`Ctrl+C ${letter} came`);
  }

  #type(character: string): void {
    this.say(character);
    if (character !== '\r') return void (this.#line += character);
    const [name, value] = this.#line.split(' ');
    this.#line = '';
    const isKam = this.#model === 'kam';
    if (name === (isKam ? 'XMITECHO' : 'EAS')) this.#echoesAsSent = value === 'ON';
    if (name === (isKam ? 'RTTY' : 'RBAUD')) this.baud = Number(value);
    if (!isKam && name === 'R') this.#unkey();
    if (!isKam && name === 'TC') this.buffer = [];
    if (!isKam && name === 'X') this.#keyUp();
    if (name === (isKam ? 'RTTY' : 'X')) this.#atPrompt = false;
    else this.#prompt();
  }

  #queue(character: string): void {
    const isEnd = character === CTRL_D && this.#model === 'pk232';
    if (!isEnd && !/[ -@A-Z\r]/.test(character))
      this.violate(`${JSON.stringify(character)} came as text`);
    if (!this.keyed) this.violate('text came while it was receiving');
    if (this.buffer.push(character) > BUFFER.most) this.violate('its buffer overflowed');
    if (this.buffer.length > BUFFER.pauseAt && !this.#paused) this.pause(true);
    if (!this.#echoesAsSent) this.say(character);
  }

  #keyUp(): void {
    if (this.keyed) return this.violate('it was keyed twice');
    this.keyed = true;
    this.#endsWhenEmpty = false;
    this.overs.push('');
    this.after(200, () => this.#sendNext());
  }

  #sendNext(): void {
    const character = this.buffer.shift();
    if (character === CTRL_D || (!character && this.#endsWhenEmpty)) return this.#unkey();
    if (this.#paused && this.buffer.length === BUFFER.resumeAt) this.pause(false);
    if (character) this.air(character.replace('\r', '\n'));
    if (character && this.#echoesAsSent) this.say(character);
    this.after(7500 / this.baud, () => this.#sendNext());
  }

  #unkey(): void {
    this.cancelTimers();
    this.keyed = false;
  }
}
