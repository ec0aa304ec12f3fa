import { CW, isMorse, MorseTiming, prosignLetters } from '../../core/codes/morse.ts';
import { messageOf } from '../../core/input-error.ts';
import { type RigKeyers, Unsupported } from '../../core/radio/rig.ts';
import type { KeyerListener, Keying } from '../../core/transmit/keyer.ts';

/** The smallest buffer of the common radios. */
const LONGEST_PIECE = 24;
/** The next piece is handed over this long before the last should end, so that no gap is heard. */
const HAND_OVER_MS = 150;

interface CwRadio {
  readonly keyers: RigKeyers;
  /** If it cannot, it is given a word at a time, so that Esc leaves no more than that to go out. */
  readonly canStop: boolean;
  wpm(): number;
  /** Resolves once it is on the frequency and in the mode that were asked for. */
  settle(): Promise<void>;
  unkey(): Promise<void>;
}

const isSpeedChange = (character: string): boolean =>
  character === CW.faster || character === CW.slower;

/** One transmission by the radio's own keyer, which tells nothing of its progress: that is reckoned. */
export class RadioCwKeying implements Keying {
  readonly #radio: CwRadio;
  readonly #listener: KeyerListener;
  readonly #timing: MorseTiming;
  #unsent = '';
  #inRadio: { character: string; endsAtMs: number }[] = [];
  /** Of the space that ends the last piece, if one does. */
  #lastSpaceMs = 0;
  #radioWpm: number | undefined;
  #timer: NodeJS.Timeout | undefined;
  #isHandingOver = false;
  #holding = false;
  #ended = false;

  constructor(radio: CwRadio, listener: KeyerListener) {
    this.#radio = radio;
    this.#listener = listener;
    this.#timing = new MorseTiming(() => radio.wpm());
  }

  send(text: string): void {
    this.#unsent += text;
    this.#wakeIn(0);
  }

  hold(on: boolean): void {
    this.#holding = on;
    this.#wakeIn(0);
  }

  async abort(): Promise<void> {
    this.#ended = true;
    clearTimeout(this.#timer);
    await this.#radio.keyers.stopMorse().catch((error: unknown) => {
      if (error instanceof Unsupported) return this.#radio.unkey();
      throw error;
    });
  }

  #wakeIn(ms: number): void {
    clearTimeout(this.#timer);
    if (!this.#ended) this.#timer = setTimeout(() => this.#advance(), ms);
  }

  #advance(): void {
    const nowMs = performance.now();
    const done = this.#inRadio.filter(({ endsAtMs }) => endsAtMs <= nowMs);
    this.#inRadio = this.#inRadio.slice(done.length);
    for (const { character } of done) this.#listener.progress(character);
    if (this.#ended) return;

    const leftMs = (this.#inRadio.at(-1)?.endsAtMs ?? nowMs) - nowMs;
    const handOverInMs = leftMs - this.#earlyMs;
    const hasMore = this.#unsent !== '' && !this.#isHandingOver;
    if (hasMore && handOverInMs <= 0) void this.#handOver();
    const [next] = this.#inRadio;
    if (next) {
      const untilHandOverMs = hasMore && handOverInMs > 0 ? handOverInMs : Infinity;
      this.#wakeIn(Math.ceil(Math.min(next.endsAtMs - nowMs, untilHandOverMs)));
    } else if (!this.#isHandingOver && !this.#holding && !this.#ended) {
      this.#ended = true;
      this.#listener.drained(0);
    }
  }

  /** How long before the end of what the radio holds it may be given more. */
  get #earlyMs(): number {
    // A new speed applies to all that the radio holds.
    if (isSpeedChange(this.#unsent.charAt(0))) return 0;
    // One that takes a word at a time may have no buffer, and play each from the same memory.
    return this.#radio.canStop ? HAND_OVER_MS : Math.min(HAND_OVER_MS, this.#lastSpaceMs);
  }

  async #handOver(): Promise<void> {
    this.#isHandingOver = true;
    try {
      const piece = Array.from(this.#takePiece());
      if (piece.includes(CW.carrier))
        throw new Error('the radio cannot be told to hold a carrier. Use its own tune button.');
      const durationsMs = piece.map((character) => this.#timing.durationMs(character));
      await this.#tell(piece.map(spelt).join(''));
      let endsAtMs = Math.max(performance.now(), this.#inRadio.at(-1)?.endsAtMs ?? 0);
      for (const [index, character] of piece.entries()) {
        endsAtMs += durationsMs[index] ?? 0;
        this.#inRadio.push({ character, endsAtMs });
      }
      this.#lastSpaceMs = piece.at(-1) === ' ' ? (durationsMs.at(-1) ?? 0) : 0;
      this.#isHandingOver = false;
      this.#wakeIn(0);
    } catch (error) {
      if (!this.#ended) this.#listener.failed(messageOf(error));
    }
  }

  /** Whole words at one speed. */
  #takePiece(): string {
    const characters = Array.from(this.#unsent.slice(0, 2 * LONGEST_PIECE));
    let [length, wordEnd, letters] = [0, 0, 0];
    for (const character of characters) {
      if (isSpeedChange(character) && letters > 0) break;
      letters += spelt(character).length;
      if (letters > LONGEST_PIECE) {
        length = wordEnd || length;
        break;
      }
      length += character.length;
      if (character !== ' ') continue;
      wordEnd = length;
      if (!this.#radio.canStop) break;
    }
    const piece = this.#unsent.slice(0, length);
    this.#unsent = this.#unsent.slice(length);
    return piece;
  }

  async #tell(text: string): Promise<void> {
    if (text.trim() === '') return;
    const { keyers } = this.#radio;
    const { wpm } = this.#timing;
    await this.#radio.settle();
    if (this.#ended) return;
    if (wpm !== this.#radioWpm) {
      await keyers.setWpm(wpm).catch((error: unknown) => {
        if (!(error instanceof Unsupported)) throw error;
      });
    }
    this.#radioWpm = wpm;
    if (!this.#ended) await keyers.sendMorse(text);
  }
}

/** Radios disagree on which symbols stand for prosigns, so those go as their two letters. */
function spelt(character: string): string {
  const upper = character.toUpperCase();
  return prosignLetters(character) ?? (isMorse(upper) ? upper : '');
}
