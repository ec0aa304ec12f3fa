/** By Hamlib's model number, what plays the first text memory: of the FT-450 to the FTDX101MP, and of the FT-710. */
const PLAY: ReadonlyMap<number, string> = new Map([
  ...[1027, 1028, 1029, 1030, 1032, 1034, 1035, 1036, 1037, 1040, 1042, 1044, 1046, 1050].map(
    (model) => [model, 'KY6;'] as const,
  ),
  [1049, 'KY01;'],
]);
/** Longer than any word takes, so that the memory is not playing by then. */
const PUT_BACK_AFTER_MS = 30_000;

interface Cat {
  tell(command: string): Promise<unknown>;
  /** Gives the radio's own answer. */
  ask(command: string): Promise<string>;
  isOnAir(): Promise<boolean>;
}

/**
 * A Yaesu's keyer takes no text, and only plays its memories. So each word is put into the first and
 * played, and the operator's own text is put back afterwards. Hamlib is of no help: 4.5 plays the
 * memory that the first character names, and later ones do so for a word of one character.
 */
export class YaesuKeyer {
  readonly #play: string;
  readonly #cat: Cat;
  /** The command that writes what the memory held, while it holds ours. */
  #putBack: string | undefined;
  #timer: NodeJS.Timeout | undefined;

  private constructor(play: string, cat: Cat) {
    this.#play = play;
    this.#cat = cat;
  }

  static of(model: number, cat: Cat): YaesuKeyer | undefined {
    const play = PLAY.get(model);
    return play ? new YaesuKeyer(play, cat) : undefined;
  }

  /** `isWanted` is false once Esc has been pressed. */
  async send(word: string, isWanted: () => boolean): Promise<void> {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => void this.close(), PUT_BACK_AFTER_MS).unref();
    this.#putBack ??= /^KM1[^;]+;/.exec(await this.#cat.ask('KM1;'))?.[0] ?? '';
    if (isWanted()) await this.#cat.tell(`KM1${word.trim()};${this.#play}`);
  }

  /** Not in mid-word, or the rest of the operator's text might follow it onto the air. */
  async close(): Promise<void> {
    clearTimeout(this.#timer);
    const timer = this.#timer;
    try {
      if (!this.#putBack || (await this.#cat.isOnAir()) || timer !== this.#timer) return;
      const command = this.#putBack;
      this.#putBack = undefined;
      await this.#cat.tell(command);
    } catch {
      // The radio is off, and its lamp says so.
    }
  }
}
