import { PtyDevice } from './pty-device.ts';

/** By command; the rest take one. */
const ARGUMENTS = { 4: 2, 5: 3, 7: 0, 8: 0, 0x0a: 0, 0x0f: 15, 0x13: 0, 0x15: 0, 0x1b: 2, 0x1e: 0, 0x1f: 0 }; // prettier-ignore
const ADMIN_ARGUMENTS = { 2: 0, 3: 0, 4: 1, 9: 0, 0x13: 2 };
const KNOWN = [1, 2, 3, 4, 5, 9, 0x0a, 0x0b, 0x0e, 0x15, 0x1b, 0x1c, 0x1e];
const RTTY_BAUDS = [45.45, 50, 75, 100];

/** Prosigns go on its air as `<SK>`, and changes of speed as `{32}`. */
export class StandInWinKeyer extends PtyDevice {
  isOpen = false;
  isTuning = false;
  rttyKeyed = false;
  /** The arguments of the last of each immediate command. */
  settings: Record<number, number[]> = {};
  rttyRegisters = [0, 0];
  /** Real time, since it is the driver's patience that is tested. */
  openingMs = 300;
  /** How many of the first bytes are lost while it starts. */
  deafForBytes = 0;
  /** The K3NG clone says so at 20. */
  fullAt = 85;
  /** Some clones lose an echo now and then. */
  losesEchoEvery = Infinity;
  /** Whether the abort of RTTY is obeyed at once, or only when it comes out of the buffer. */
  abortWaitsItsTurn = false;
  /** K3NG's firmware, as in the Mortty, which differs in its PTT and its buffered speed. */
  isK3ng = false;
  /** How often its PTT has fallen while it had more to send. */
  pttDrops = 0;
  readonly #version: number;
  #command: number[] = [];
  #buffer: number[][] = [];
  #busy = false;
  #breakIn = false;
  #status = 0xc0;
  #bufferedWpm: number | undefined;
  #echoes = 0;

  constructor(version = 23, pace = 40) {
    super(pace);
    this.#version = version;
  }

  get wpm(): number {
    return this.#bufferedWpm ?? this.settings[2]?.[0] ?? 0;
  }

  get keyed(): boolean {
    return this.#busy || this.isTuning || this.rttyKeyed;
  }

  turnPot(stepsUp: number): void {
    this.say(0x80 | stepsUp);
  }

  paddle(down: boolean): void {
    this.#breakIn = down;
    this.#clear();
  }

  protected powerOff(): void {
    this.isOpen = this.isTuning = this.rttyKeyed = this.#busy = false;
    this.#buffer = [];
    this.settings = {};
    this.rttyRegisters = [0, 0];
  }

  protected take(byte: number): void {
    if (this.deafForBytes-- > 0) return;
    const [code, admin] = [...this.#command, byte];
    const count = code === 0 ? 1 + (ADMIN_ARGUMENTS[admin] ?? 0) : (ARGUMENTS[code] ?? 1);
    if (this.#command.push(byte) <= (code < 0x20 ? count : 0)) return;
    const command = this.#command.splice(0);
    if (code === 0) this.#admin(command.slice(1));
    else if (code === 0x13) return;
    else if (!this.isOpen) this.violate(`byte ${code} came before the host opened it`);
    else if (code < 0x20 && !KNOWN.includes(code)) this.violate(`command ${code} came unasked`);
    else if (code >= 0x18) this.#queue(command);
    else this.#immediate(code, command.slice(1));
  }

  get #isRtty(): boolean {
    return (this.rttyRegisters[0] & 0x80) !== 0;
  }

  #admin([code, ...values]: number[]): void {
    if (code === 4) return this.say(values[0]);
    if (code === 9) return this.say(this.isK3ng ? 24 : 0);
    if (code === 3) return void (this.isOpen = false);
    if (code === 2) {
      return void setTimeout(() => {
        this.isOpen = true;
        this.say(this.#version);
      }, this.openingMs);
    }
    if (code !== 0x13 || this.#version < 31) return this.violate(`admin command ${code} came`);
    if (this.rttyKeyed && !(values[0] & 0x80)) this.violate('it left RTTY on the air');
    this.rttyRegisters = values;
  }

  #immediate(code: number, values: number[]): void {
    this.settings[code] = values;
    if (code === 2) this.#bufferedWpm = undefined;
    if (code === 0x0a) this.#clear();
    if (code === 0x0b) this.isTuning = values[0] === 1;
    if (code === 0x15) this.say(this.#status);
  }

  /** It keeps a buffered speed, as the K3NG clone does. */
  #clear(): void {
    this.cancelTimers();
    this.#buffer = [];
    this.#busy = false;
    this.#report();
  }

  #queue(item: number[]): void {
    const text = String.fromCharCode(item[0]);
    if (this.#isRtty && text === '\\' && !this.abortWaitsItsTurn) {
      this.rttyKeyed = false;
      return this.#clear();
    }
    const allowed = this.#isRtty ? /[ -@A-Z[\\\]}]/ : /[A-Z\d .,?/|]/;
    if (item[0] >= 0x20 && !allowed.test(text)) this.violate(`${text} came as text`);
    if (this.#breakIn) return;
    // It judges a cancel as it arrives, and not when its turn comes.
    if (this.isK3ng && item[0] === 0x1e && this.#bufferedWpm === undefined) return;
    if (this.#buffer.push(item) > 128) this.violate('its buffer overflowed');
    if (this.#buffer.length > this.fullAt + 16) this.violate('XOFF was ignored');
    if (!this.#busy) {
      if (!this.#isRtty && item[0] !== 0x1e) this.overs.push('');
      this.#sendNext();
    }
    this.#report();
  }

  #sendNext(): void {
    const item = this.#buffer.shift();
    this.#busy = item !== undefined;
    this.#report();
    if (!item) return;
    const [code, ...values] = item;
    const text = String.fromCharCode(...(code === 0x1b ? values : item));
    if (code === 0x1c || code === 0x1e) {
      const was = this.wpm;
      this.#bufferedWpm = values[0];
      if (this.wpm !== was) this.air(`{${this.wpm}}`);
      return this.#sendNext();
    }
    if (this.#isRtty && '[]\\'.includes(text)) {
      this.rttyKeyed = text === '[';
      if (this.rttyKeyed) this.overs.push('');
      return this.#sendNext();
    }
    if (this.#isRtty && !this.rttyKeyed) this.violate('RTTY text came without [');
    if (this.isK3ng && text === ' ' && !(this.settings[9]?.[0] & 1)) this.pttDrops++;
    const ms = this.#isRtty ? 7500 / RTTY_BAUDS[this.rttyRegisters[0] & 3] : 12_000 / this.wpm;
    this.after(ms, () => {
      this.air(code === 0x1b ? `<${text}>` : text.replace('}', '\n'));
      const echoes = this.#isRtty ? this.rttyRegisters[0] & 8 : this.settings[0x0e]?.[0] & 4;
      if (echoes && ++this.#echoes % this.losesEchoEvery !== 0) this.say(text);
      this.#sendNext();
    });
  }

  #report(): void {
    const isFull = this.#buffer.length > this.fullAt;
    const status = 0xc0 | (isFull ? 1 : 0) | (this.#breakIn ? 2 : 0) | (this.#busy ? 4 : 0);
    if (status !== this.#status) this.say(status);
    this.#status = status;
  }
}
