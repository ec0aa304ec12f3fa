import { PtyDevice } from './pty-device.ts';

const BAUDS = { 4: 45.45, 5: 50, 7: 75 };

/** Firmware 1.1.0. */
export class StandInTinyFsk extends PtyDevice {
  keyed = false;
  baud = 45.45;
  markIsHigh = true;
  eepromWrites = 0;
  /** It is deaf for this long after the first byte, like an Arduino that an opening has reset. */
  bootMs = 0;
  #booting = false;
  #buffer: string[] = [];
  /** The Arduino's own buffer, which is all there is while the sketch is held up. */
  #held: number[] | undefined;
  #endsWhenEmpty = false;
  #inMenu = false;

  constructor(pace = 20) {
    super(pace);
  }

  /** As a run that was killed would leave it. */
  leaveKeyed(): void {
    this.take('['.charCodeAt(0));
  }

  protected powerOff(): void {
    this.keyed = false;
    this.#buffer = [];
    this.#held = undefined;
  }

  protected take(byte: number): void {
    if (this.bootMs > 0) return this.#boot();
    if (this.#held) {
      if (this.#held.push(byte) > 63) this.violate('its 64-byte input buffer overflowed');
      return;
    }
    const character = String.fromCharCode(byte);
    if (this.#inMenu) return this.#configure(character);
    if (character === '[') this.#keyUp();
    else if (character === ']') this.#endsWhenEmpty = true;
    else if (character === '\\') this.#unkey();
    else if (character === '~') this.#openMenu();
    else if (!/[ -@A-Z\r\n]/.test(character)) this.violate(`byte ${byte} is not text`);
    else if (this.#buffer.push(character) > 255) this.violate('its buffer wrapped round');
  }

  #boot(): void {
    if (this.#booting) return;
    this.#booting = true;
    this.after(this.bootMs * this.pace, () => {
      this.bootMs = 0;
      this.say(`\nTinyFSK 1.1.0\n${this.#settings()}\ncmd:\n`);
    });
  }

  #keyUp(): void {
    if (this.keyed) return this.violate('a second [ corrupted a character');
    this.keyed = true;
    this.#endsWhenEmpty = false;
    this.overs.push('');
    this.#held = [];
    this.after(150, () => {
      const held = this.#held ?? [];
      this.#held = undefined;
      this.after(0, () => this.#sendNext());
      for (const byte of held) this.take(byte);
    });
  }

  #sendNext(): void {
    const character = this.#buffer.shift();
    if (character === undefined && this.#endsWhenEmpty) return this.#unkey();
    if (character !== undefined) {
      this.air(character);
      this.say(character);
    }
    this.after(7500 / this.baud, () => this.#sendNext());
  }

  #unkey(): void {
    this.cancelTimers();
    this.powerOff();
    this.say('\ncmd:\n');
  }

  #openMenu(): void {
    if (this.keyed) this.violate('~ stalled the bit clock');
    this.#inMenu = true;
    this.say('\nChoose: 0 HIGH, 1 LOW, 4 45.45, 5 50, 7 75, ? SHOW\n');
  }

  #configure(choice: string): void {
    this.#inMenu = false;
    if (!'01457?'.includes(choice)) this.violate(`~${choice} is no setting`);
    if (choice !== '?') this.eepromWrites++;
    this.baud = BAUDS[choice] ?? this.baud;
    if ('01'.includes(choice)) this.markIsHigh = choice === '0';
    this.say(this.#settings());
  }

  #settings(): string {
    return `Speed (baud): ${this.baud}\nmark = logical ${this.markIsHigh ? 'HIGH' : 'LOW'}\n`;
  }
}
