import type { Transcript } from './transcript.ts';

export interface Line {
  /** Counts from the first line ever, so it stays the same while old lines are dropped. */
  readonly number: number;
  readonly from: number;
  readonly text: string;
  readonly styles: string;
}

const KEPT_LINES = 2000;
/** Room for `599-1234-1234` or `VP2V/W9XYZ/P`. */
const LONGEST_WORD = 14;

/**
 * Breaks a transcript into lines. A word is never moved to the next line once it has begun to
 * print, so a line ends at the first space from which a long word might not fit.
 */
export class Lines {
  readonly #transcript: Transcript;
  readonly #columns: number;
  #lines: Line[] = [];
  #clearedAt: number;

  constructor(transcript: Transcript, columns: number, clearedAt = 0) {
    this.#transcript = transcript;
    this.#columns = Math.max(columns, 2 * LONGEST_WORD);
    this.#clearedAt = clearedAt;
    this.update(transcript.start);
  }

  /** A new array after every update; lines that did not change are the same objects. */
  get all(): readonly Line[] {
    return this.#lines;
  }

  /** Call after the transcript changed from this position on. */
  update(changedFrom: number): void {
    this.#clearedAt = Math.min(this.#clearedAt, this.#transcript.end);
    const redo = Math.max(
      0,
      this.#lines.findLastIndex((line) => line.from < changedFrom),
    );
    const first = this.#lines[redo];
    const lines = this.#lines.slice(0, redo);
    const { from, text, styles } = this.#transcript.slice(
      Math.max(this.#clearedAt, Math.min(first?.from ?? 0, changedFrom)),
    );
    let number = first?.number ?? 0;
    for (let start = 0; start < text.length;) {
      if (text[start] === '\n' || text[start] === ' ') {
        start++;
        continue;
      }
      const end = this.#endOfLine(text, start);
      lines.push({
        number: number++,
        from: from + start,
        text: text.slice(start, end),
        styles: styles.slice(start, end),
      });
      start = end;
    }
    this.#lines = lines.slice(-KEPT_LINES);
  }

  #endOfLine(text: string, start: number): number {
    const limit = Math.min(text.length, start + this.#columns);
    for (let at = start; at < limit; at++) {
      const late = at - start >= this.#columns - LONGEST_WORD;
      if (text[at] === '\n' || (late && text[at] === ' ')) return at;
    }
    return limit;
  }
}
