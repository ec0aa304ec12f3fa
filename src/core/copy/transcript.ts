/**
 * One letter for each character of the text: sent by us, copied without a doubt, or copied by a
 * program that does not say how sure it is. A digit is a rung of `CONFIDENCES`.
 */
export const STYLE = { sent: 's', copied: 'c', unrated: 'u' } as const;

const CONFIDENCES = [0.1, 0.3, 0.45, 0.6, 0.72, 0.82, 0.9, 0.95, 0.98, 0.993, 1];

export function styleOf(confidence: number | undefined): string {
  if (confidence === undefined) return STYLE.unrated;
  const rung = CONFIDENCES.findIndex(
    (each, index) => confidence < (each + (CONFIDENCES[index + 1] ?? -Infinity)) / 2,
  );
  return rung === -1 ? STYLE.copied : String(rung);
}

export function confidenceOf(style: string): number | undefined {
  return style === STYLE.copied ? 1 : CONFIDENCES[Number(style)];
}

/** Everything from position `from` on is replaced. Positions count from the first character ever. */
export interface TranscriptEdit {
  readonly from: number;
  readonly text: string;
  readonly styles: string;
}

/** Several hours of a busy run. */
const KEPT_CHARACTERS = 100_000;

/** What a receive pane shows. The hub writes one, and each page keeps a copy through its edits. */
export class Transcript {
  #start = 0;
  #text = '';
  #styles = '';
  readonly #keptCharacters: number;

  constructor(keptCharacters = KEPT_CHARACTERS) {
    this.#keptCharacters = keptCharacters;
  }

  get start(): number {
    return this.#start;
  }

  get end(): number {
    return this.#start + this.#text.length;
  }

  apply({ from, text, styles }: TranscriptEdit): void {
    if (from < this.#start || from > this.end) this.#start = from;
    const kept = from - this.#start;
    const excess = Math.max(0, kept + text.length - this.#keptCharacters);
    this.#text = (this.#text.slice(0, kept) + text).slice(excess);
    this.#styles = (this.#styles.slice(0, kept) + styles).slice(excess);
    this.#start += excess;
  }

  slice(from: number, to = this.end): TranscriptEdit {
    const [first, last] = [Math.max(0, from - this.#start), Math.max(0, to - this.#start)];
    return {
      from: this.#start + first,
      text: detached(this.#text.slice(first, last)),
      styles: detached(this.#styles.slice(first, last)),
    };
  }
}

/**
 * V8 makes a slice a view that keeps the whole string alive, and every edit makes a new whole.
 * Joining it to something forces a copy, so that a line that is kept holds only itself.
 */
function detached(slice: string): string {
  return ` ${slice}`.slice(1);
}

/** The text with what we sent blanked out, so that positions still hold. */
export function copiedText({ text, styles }: TranscriptEdit): string {
  return text.replace(/./g, (character, at: number) =>
    styles[at] === STYLE.sent ? ' ' : character,
  );
}
