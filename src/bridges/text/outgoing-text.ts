import { asAscii } from '../../core/text/ascii.ts';

/** Programs drop or replace white space and punctuation, but echo every letter and digit. */
const ALWAYS_ECHOED = /[A-Z\d]/i;

interface Piece {
  /** What the transmitter is told when this piece has gone out. */
  readonly given: string;
  /** One character, or none where the program cannot be given one. */
  readonly wire: string;
}

/** Text on its way out through a program that echoes each character as it sends it. */
export class OutgoingText {
  #waiting: Piece[] = [];
  #handedOver: Piece[] = [];
  readonly #mostLostEchoes: number;

  /** Where the echo is a decoder's copy of the sound, this many letters in a row may be lost from it. */
  constructor({ mostLostEchoes = 0 } = {}) {
    this.#mostLostEchoes = mostLostEchoes;
  }

  get hasWaiting(): boolean {
    return this.#waiting.some(({ wire }) => wire !== '');
  }

  /** How many characters the program has still to send. */
  get backlog(): number {
    return this.#handedOver.filter(({ wire }) => wire !== '').length;
  }

  /** Whether a program that has stopped did so before the end. */
  get isCutShort(): boolean {
    return this.#handedOver.some(({ wire }) => ALWAYS_ECHOED.test(wire));
  }

  /** `sendable` is given printable ASCII and `\n`, and returns what the program may have of it. */
  add(text: string, sendable: (ascii: string) => string): void {
    for (const given of text) {
      const wires = Array.from(given < ' ' && given !== '\n' ? '' : sendable(asAscii(given)));
      const last = wires.pop() ?? '';
      this.#waiting.push(...wires.map((wire) => ({ given: '', wire })), { given, wire: last });
    }
  }

  /** The characters to give the program now. */
  handOver(): string {
    const pieces = this.#waiting.splice(0);
    this.#handedOver = this.#handedOver.concat(pieces);
    return pieces.map(({ wire }) => wire).join('');
  }

  /** The given text that this echo shows to be out. What the program adds by itself is ignored. */
  echoed(echo: string): string {
    let out = '';
    for (const character of echo.toUpperCase()) {
      const matches = ({ wire }: Piece): boolean => wire.toUpperCase() === character;
      let lost = 0;
      const index = this.#handedOver.findIndex(
        (piece) =>
          matches(piece) || (ALWAYS_ECHOED.test(piece.wire) && ++lost > this.#mostLostEchoes),
      );
      const piece = this.#handedOver[index];
      if (piece && matches(piece)) out += givenIn(this.#handedOver.splice(0, index + 1));
    }
    return out;
  }

  /** The program has finished: the rest of what it had, and what it never could be given. */
  finish(): string {
    if (!this.hasWaiting) this.handOver();
    return givenIn(this.#handedOver.splice(0));
  }
}

function givenIn(pieces: readonly Piece[]): string {
  return pieces.map(({ given }) => given).join('');
}
