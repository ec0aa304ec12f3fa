import type { TranscriptEdit } from '../../core/copy/transcript.ts';

/** Holds a pane's newest text back until the decoder can no longer correct it. */
export class SettledText {
  #from = 0;
  #text = '';
  /** How much of it was already there at the last `take`, and has not changed since. */
  #settled = 0;

  apply({ from, text }: TranscriptEdit): void {
    if (this.#text === '' || from > this.#from + this.#text.length)
      this.#from = from - this.#text.length;
    const kept = from - this.#from;
    this.#text = this.#text.slice(0, Math.max(0, kept)) + text;
    this.#from = Math.min(this.#from, from);
    this.#settled = Math.min(this.#settled, Math.max(0, kept));
  }

  take(): string {
    const settled = this.#text.slice(0, this.#settled);
    this.#from += settled.length;
    this.#text = this.#text.slice(settled.length);
    this.#settled = this.#text.length;
    return settled;
  }
}
